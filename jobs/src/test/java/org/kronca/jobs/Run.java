package org.kronca.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.kronca.jobs.cli.Main;

/** One command, run in this JVM. */
public record Run(int status, String out, String err) {
    /** Splits the first argument at spaces, and takes the others whole. */
    public static Run of(String words, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" ")), Arrays.stream(more).map(Object::toString))
                .toArray(String[]::new);
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), args), out.toString(), err.toString());
    }

    /** The output of a command that must succeed. */
    public static String ok(String words, Object... more) {
        Run run = of(words, more);
        assertEquals(0, run.status, run.toString());
        return run.out;
    }

    /** Expects that status, and a message with those words and no stack trace. */
    public void fails(int expected, String words) {
        assertEquals(expected, status, toString());
        assertTrue((out + err).contains(words), toString());
        assertFalse(err.contains("\tat "), err);
    }
}
