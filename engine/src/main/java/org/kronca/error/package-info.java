/** How the engine refuses a question. */
package org.kronca.error;
