/** Nothing under this package is API. It may change in any release. */
package org.kronca.internal;
