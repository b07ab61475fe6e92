package org.kronca.jobs.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Rows of text in aligned columns. */
public final class TextTable {
    private static final Pattern NUMBER = Pattern.compile("[-<>0-9.,%Ee+]*|NULL");

    private final int[] widths;
    private final boolean[] numeric;

    /** Sized by these rows, of which the first is the heading. Columns that hold only numbers align to the right. */
    public TextTable(List<List<String>> rows) {
        widths = new int[rows.get(0).size()];
        numeric = new boolean[widths.length];
        for (int i = 0; i < widths.length; i++) {
            int column = i;
            widths[i] = rows.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElseThrow();
            numeric[i] = rows.stream()
                    .skip(1)
                    .allMatch(row -> NUMBER.matcher(row.get(column)).matches());
        }
    }

    public static void print(PrintWriter out, String indent, List<List<String>> rows) {
        TextTable table = new TextTable(rows);
        rows.forEach(row -> out.println(indent + table.line(row)));
    }

    public String line(List<String> row) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
            line.add(numeric[i] ? padding + row.get(i) : row.get(i) + padding);
        }
        return line.toString().stripTrailing();
    }
}
