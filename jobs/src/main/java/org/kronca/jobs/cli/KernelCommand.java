package org.kronca.jobs.cli;

import java.io.IOException;
import org.kronca.internal.inverse.Dynamics;
import org.kronca.internal.limit.Limits;
import org.kronca.jobs.format.OutputFile;
import org.kronca.jobs.format.Words;
import org.kronca.jobs.state.Layout;
import org.kronca.jobs.state.StateFiles;
import org.kronca.rule.Rule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "kernel",
        description = "Write a basis of the states that step to 0.",
        footer = "  kronca kernel --rule data/lights-out.json --out results/quiet.txt")
final class KernelCommand extends RuleCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Text, or .npy with a first index for the vector (default: standard output).")
    private String file = "-";

    @Option(
            names = "--max-entries",
            paramLabel = "N",
            description = "The most numbers that the basis may come to (default 1000000000).")
    private long maxEntries = 1_000_000_000;

    @Override
    int run() throws IOException {
        Rule rule = rule();
        OutputFile.requireWritable(file);
        Dynamics dynamics = new Dynamics(rule);
        int nullity = dynamics.nullity();
        Limits.require(
                rule.cells().longValue() * nullity,
                maxEntries,
                "The basis has " + Words.count(nullity, "vector", "vectors") + ", which is %s numbers",
                "Raise --max-entries.");
        StateFiles.write(file, Layout.of(rule), dynamics.kernel(), nullity);
        remarks(file)
                .println("The kernel has dimension " + nullity
                        + (nullity == 0 ? ", so its basis is empty: the rule is reversible." : "."));
        return 0;
    }
}
