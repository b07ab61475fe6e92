package org.kronca.jobs.sweep;

import java.util.List;
import java.util.Map;
import org.kronca.internal.space.RuleSpace;
import org.kronca.jobs.format.RuleSyntax;
import org.kronca.jobs.format.Words;
import org.kronca.jobs.results.Table;

/** A sweep and its settings from the text of their flags. */
public final class SweepFlags {
    private static final long MOST = 1_000_000_000_000_000_000L;

    private SweepFlags() {}

    public static Sweep sweep(Map<String, String> flags) {
        List<Table> tables = Table.parse(flags.getOrDefault("tables", "verdicts,eigenvalues,summary"));
        Sweep.Only only =
                Words.choose(flags.getOrDefault("only", "all"), "value of --only", List.of(Sweep.Only.values()));
        RuleSpace space = RuleSyntax.space(flags);
        return new Sweep(space, RuleSyntax.flags(space), tables, only);
    }

    public static Plan.Settings settings(Map<String, String> flags) {
        return new Plan.Settings(
                number(flags, "partitions", 0, 1_000_000_000),
                number(flags, "commit-every", 0, 100_000),
                number(flags, "max-rows", 10_000_000_000L, MOST),
                number(flags, "max-inverse-entries", 100_000_000, MOST));
    }

    private static long number(Map<String, String> flags, String key, long usual, long most) {
        String text = flags.get(key);
        return text == null ? usual : Words.integer(text, "--" + key, 1, most);
    }
}
