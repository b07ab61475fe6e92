/** What a question is about: rules, their axes and their states. All values are immutable. */
package org.kronca.rule;
