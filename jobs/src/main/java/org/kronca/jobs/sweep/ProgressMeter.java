package org.kronca.jobs.sweep;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.kronca.internal.limit.Limits;
import org.kronca.jobs.format.Words;

/** Prints how far a stage has come and how long the rest will take, less often as time goes on. */
final class ProgressMeter implements AutoCloseable {
    private final Stage stage;
    private final long tasks;
    private final PrintWriter log;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("kronca-progress", true);
    private LongSupplier finished = () -> 0;
    private double nextPrint = 2;
    private long lastCount;

    ProgressMeter(Stage stage, long tasks, PrintWriter log) {
        this.stage = stage;
        this.tasks = tasks;
        this.log = log;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                500,
                500);
    }

    /** From now on, this counts the finished tasks. */
    synchronized void watch(LongSupplier count) {
        finished = count;
    }

    private double elapsed() {
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** Tasks cost about the same, so their rate gives the estimate. It is best just after one has finished. */
    private synchronized void tick() {
        long done = Math.min(tasks, finished.getAsLong());
        if (done < tasks && elapsed() >= nextPrint + (done > lastCount ? 0 : 60)) {
            String left = done == 0
                    ? ""
                    : ", about " + Words.duration(elapsed() * (double) (tasks - done) / (double) done) + " left";
            log.println(stage + ": " + Limits.format(done) + " of " + Limits.format(tasks) + " tasks after "
                    + Words.duration(elapsed()) + left);
            log.flush();
            nextPrint = elapsed() + Math.min(60, 2 + elapsed() / 10);
        }
        lastCount = done;
    }

    synchronized void done() {
        log.println(stage + ": done in " + Words.duration(elapsed()));
        log.flush();
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
