package org.kronca.jobs.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kronca.Kronca;
import org.kronca.error.BadInputException;
import org.kronca.jobs.format.RuleJson;
import org.kronca.jobs.format.RuleSyntax;
import org.kronca.jobs.format.TextInput;
import org.kronca.rule.Rule;
import picocli.CommandLine.Option;

/** A command on one rule. None of them starts Spark. */
@SuppressWarnings("UnusedVariable") // The rule's flags are read by name.
abstract class RuleCommand extends BaseCommand {
    @Option(names = "--p", paramLabel = "PRIME", description = "A prime below 2^31.")
    private @Nullable String p;

    @Option(names = "--shape", paramLabel = "SIDES", description = "The sides, such as 4x4x4 or 4^3.")
    private @Nullable String shape;

    @Option(
            names = "--left",
            paramLabel = "WEIGHTS",
            description =
                    "The weights of the cells before. Commas separate axes, and colons separate distances: 1:2,0:1. One entry serves all axes.")
    private @Nullable String left;

    @Option(names = "--right", paramLabel = "WEIGHTS", description = "The weights of the cells after.")
    private @Nullable String right;

    @Option(names = "--symmetric", description = "The right weights are the left ones.")
    private boolean symmetric;

    @Option(names = "--center", paramLabel = "WEIGHT", description = "The cell's own weight (default 0).")
    private @Nullable String center;

    @Option(
            names = "--boundary",
            paramLabel = "KIND",
            description = "null (default) or periodic; one word, or one for each axis.")
    private @Nullable String boundary;

    @Option(names = "--rule", paramLabel = "FILE", description = "The rule as JSON, in place of the flags above.")
    private @Nullable String ruleFile;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for one big rule (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Does the work, with the threads at the engine's disposal, and returns the exit status. */
    abstract int run() throws IOException;

    @Override
    public Integer call() {
        return Kronca.withThreads(threads, () -> {
            try {
                return run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    Rule rule() throws IOException {
        return rule(RuleSyntax::rule);
    }

    /** What a syntax makes of the flags or the rule's file. */
    <T> T rule(Function<Map<String, String>, T> syntax) throws IOException {
        if (ruleFile == null) {
            return syntax.apply(given(RuleSyntax.KEYS));
        }
        requireNoFlags("--rule");
        return readRule(ruleFile, syntax);
    }

    static <T> T readRule(String name, Function<Map<String, String>, T> syntax) throws IOException {
        String json = TextInput.readAll(name);
        try {
            return syntax.apply(RuleJson.flags(json));
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage());
        }
    }

    /** Refuses any other way of giving the rule. */
    void requireNoFlags(String source) {
        for (String name : given(Stream.concat(RuleSyntax.KEYS.stream(), Stream.of("rule"))
                        .toList())
                .keySet()) {
            if (!source.equals("--" + name)) {
                throw new BadInputException(source + " gives the whole rule, so leave out --" + name + ".");
            }
        }
    }
}
