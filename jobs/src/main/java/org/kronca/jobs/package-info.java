/** The command line and the Spark jobs. Their flags, JSON and tables are the interface; their classes are not. */
package org.kronca.jobs;
