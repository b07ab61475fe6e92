package org.kronca.jobs.spark;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** Starts Spark. Under spark-submit, the master and every setting given there stand. */
public final class Sessions {
    private static final String LOOPBACK = "127.0.0.1";

    private Sessions() {}

    /** Silences Spark and Hadoop, or lets them log. It must come before either is used. */
    public static void configureLogging(boolean verbose) {
        if (System.getProperty("spark.master") == null && System.getProperty("log4j2.configurationFile") == null) {
            System.setProperty("log4j2.configurationFile", "org/kronca/jobs/log4j2.properties");
        }
        Configurator.setAllLevels("", verbose ? Level.INFO : Level.OFF);
    }

    public static SparkSession start(String name) {
        SparkConf conf =
                new SparkConf().setIfMissing("spark.master", "local[*]").setIfMissing("spark.app.name", name);
        if (conf.get("spark.master").matches("local(\\[.*)?")) {
            conf.setIfMissing("spark.driver.bindAddress", LOOPBACK)
                    .setIfMissing("spark.driver.host", LOOPBACK)
                    .setIfMissing("spark.ui.enabled", "false");
        }
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        // The manifest counts on one file for each task.
        conf.set("spark.sql.files.maxRecordsPerFile", "0");
        return SparkSession.builder().config(conf).getOrCreate();
    }

    /** The cores to plan for. Executors may still be joining, so what was asked for counts too. */
    public static int cores(SparkSession spark) {
        SparkConf conf = spark.sparkContext().getConf();
        int executors = conf.getBoolean("spark.dynamicAllocation.enabled", false)
                ? conf.getInt("spark.dynamicAllocation.maxExecutors", 0)
                : conf.getInt("spark.executor.instances", 0);
        long asked =
                Math.max(conf.getInt("spark.cores.max", 0), (long) executors * conf.getInt("spark.executor.cores", 1));
        return (int) Math.max(
                spark.sparkContext().defaultParallelism(),
                spark.sparkContext().isLocal() ? 1 : Math.min(asked, 100_000));
    }
}
