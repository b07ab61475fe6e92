package org.kronca.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.kronca.jobs.format.OutputFile;
import org.kronca.jobs.state.Layout;
import org.kronca.jobs.state.StateFiles;
import picocli.CommandLine.Option;

/** The state that a command reads, and the file that it writes. */
final class StateOptions {
    @Option(
            names = "--state",
            required = true,
            paramLabel = "FILE",
            description = "The state, as text or .npy (- is standard input).")
    String file;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Where the result goes (default: standard output). A state is text unless the name ends in .npy.")
    String out = "-";

    /** It first makes sure that the result can be written. */
    int[] read(Layout layout, PrintWriter err) throws IOException {
        OutputFile.requireWritable(out);
        return StateFiles.read(file, layout, warning -> err.println("kronca: WARNING: " + warning));
    }
}
