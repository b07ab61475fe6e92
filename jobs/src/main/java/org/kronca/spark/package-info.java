/** Kronca inside users' own Spark programs. */
package org.kronca.spark;
