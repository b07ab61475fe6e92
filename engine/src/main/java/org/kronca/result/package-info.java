/** The engine's answers. All values are immutable. */
package org.kronca.result;
