package org.kronca.jobs.sweep;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.apache.spark.util.CollectionAccumulator;
import org.kronca.internal.space.Classifier;
import org.kronca.internal.space.Family;
import org.kronca.internal.space.RuleSource;
import org.kronca.internal.space.Tally;

/** One partition's work: it runs the engine over a stretch of families and streams their rows. */
record Task(int index, Stage stage, Sweep.Only only, RuleSource.Part part) implements Serializable {
    /** What the driver needs to know about a finished task. Every attempt at a task gives the same report. */
    record Report(int index, long rows, Tally tally) implements Serializable {}

    /** The rows, computed as they are read. The report is sent when the last has been. */
    Iterator<Row> rows(CollectionAccumulator<Report> reports) {
        Classifier classifier = new Classifier();
        Iterator<Family> families = part.families();
        return new Iterator<>() {
            private Iterator<Row> current = Collections.emptyIterator();
            private long count;
            private boolean reported;

            @Override
            public boolean hasNext() {
                while (!current.hasNext() && families.hasNext()) {
                    current = rows(families.next(), classifier);
                }
                if (!current.hasNext() && !reported) {
                    reported = true;
                    reports.add(new Report(index, count, stage == Stage.INVERSES ? new Tally() : classifier.tally()));
                }
                return !reported;
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                count++;
                return current.next();
            }
        };
    }

    private Iterator<Row> rows(Family family, Classifier classifier) {
        return switch (stage) {
            case VERDICTS -> Rows.verdicts(family, classifier.verdicts(family), only);
            case EIGENVALUES -> Rows.eigenvalues(family, classifier.divisors(family));
            case INVERSES -> Rows.inverses(family, classifier.verdicts(family));
            case COUNTS -> {
                classifier.count(family);
                yield Collections.emptyIterator();
            }
        };
    }
}
