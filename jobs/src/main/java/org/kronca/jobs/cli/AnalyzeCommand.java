package org.kronca.jobs.cli;

import org.kronca.jobs.format.Analysis;
import java.util.ArrayList;
import org.kronca.error.BadInputException;
import picocli.CommandLine.Command;
import java.io.IOException;
import org.kronca.jobs.format.JsonLine;
import org.kronca.Kronca;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import org.kronca.rule.Rule;
import org.kronca.jobs.format.RuleJson;
import org.kronca.result.Spectrum;
import org.kronca.jobs.format.TextInput;
import org.kronca.jobs.format.Words;

@Command(
        name = "analyze",
        description = "Say whether one rule is reversible, with its nullity, rank and determinant.",
        footer = "  kronca analyze --p 5 --shape 4x4x4 --left 1,1,4 --right 1,1,4 --with eigenvalues")
final class AnalyzeCommand extends RuleCommand {
    private static final List<String> EXTRAS = List.of("eigenvalues");

    @Option(names = "--with", split = ",", paramLabel = "EXTRA", description = "More answers: eigenvalues.")
    private List<String> with = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--batch", paramLabel = "FILE", description = "Read one JSON rule on each line (- is standard input), and print one object for each.")
    private @Nullable String batch;

    @Override
    int run() throws IOException {
        with.replaceAll(extra -> Words.choose(extra, "value of --with", EXTRAS));
        if (batch != null) {
            requireNoFlags("--batch");
            return runBatch(batch);
        }
        Analysis analysis = analyze(rule());
        if (json) {
            JsonLine.print(out(), analysis::writeJson);
        } else {
            analysis.print(out());
        }
        return 0;
    }

    private Analysis analyze(Rule rule) {
        Spectrum spectrum = with.contains("eigenvalues") ? Kronca.spectrum(rule) : null;
        return new Analysis(rule, Kronca.verdict(rule), spectrum);
    }

    private int runBatch(String name) throws IOException {
        long refused = 0;
        try (TextInput in = TextInput.open(name)) {
            while (!out().checkError()) {
                long number = in.line();
                try {
                    String line = in.readLine();
                    if (line == null) {
                        break;
                    }
                    if (!line.isBlank()) {
                        JsonLine.print(out(), analyze(RuleJson.parse(line))::writeJson);
                    }
                } catch (BadInputException e) {
                    refused++;
                    JsonLine.print(out(), fields -> {
                        fields.writeStringField("error", e.getMessage());
                        fields.writeNumberField("line", number);
                    });
                }
            }
        }
        if (refused > 0) {
            throw new BadInputException(Words.count(refused, "line", "lines") + " of " + name + " could not be answered. Each has an \"error\" in its place.");
        }
        return 0;
    }
}
