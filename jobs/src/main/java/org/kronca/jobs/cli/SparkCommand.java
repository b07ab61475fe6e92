package org.kronca.jobs.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.kronca.jobs.spark.Sessions;
import picocli.CommandLine.Option;

/** A command that works on Hadoop's storage and may start Spark. */
abstract class SparkCommand extends BaseCommand {
    @Option(
            names = "--conf",
            paramLabel = "KEY=VALUE",
            description = "A Spark setting, such as spark.master=local[4]. Hadoop's start with spark.hadoop.")
    private Map<String, String> conf = new LinkedHashMap<>();

    private @Nullable SparkSession session;

    /** Does the work, and returns the exit status. */
    abstract int run() throws IOException;

    @Override
    public Integer call() throws IOException {
        Sessions.configureLogging(verbose());
        conf.forEach(System::setProperty);
        boolean borrowed = SparkSession.getDefaultSession().isDefined();
        try {
            return run();
        } finally {
            if (session != null && !borrowed) {
                session.stop();
            }
        }
    }

    /** Starts Spark when it is first needed. */
    SparkSession spark() {
        if (session == null) {
            session = Sessions.start(spec.qualifiedName());
        }
        return session;
    }
}
