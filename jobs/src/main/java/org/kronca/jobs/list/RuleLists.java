package org.kronca.jobs.list;

import java.io.IOException;
import java.io.InputStream;
import org.kronca.internal.space.RuleList;
import org.kronca.jobs.format.Inputs;
import org.kronca.jobs.format.TextInput;

/** Reads the file of --rules, whose content shows its format. */
public final class RuleLists {
    private RuleLists() {}

    /** The list, not yet sealed. */
    public static RuleList read(String name) throws IOException {
        RuleList list = new RuleList();
        if (!Inputs.isFolder(name)) {
            try (InputStream in = Inputs.open(name)) {
                if (!Inputs.startsWith(in, "PAR1")) {
                    new TextRules(new TextInput(name, in)).readInto(list);
                    return list;
                }
            }
        }
        ParquetRules.readInto(list, Inputs.storage(name));
        return list;
    }
}
