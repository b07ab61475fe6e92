package org.kronca.jobs.show;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kronca.internal.limit.Limits;
import org.kronca.jobs.format.JsonLine;
import org.kronca.jobs.format.PolyText;
import org.kronca.jobs.format.RuleSyntax;
import org.kronca.jobs.format.TextTable;
import org.kronca.result.Eigenvalue;
import org.kronca.result.JordanBlocks;
import org.kronca.result.Period;
import org.kronca.result.Spectrum;
import org.kronca.result.Verdict;
import org.kronca.rule.Rule;

/** What analyze says about one rule, for people and as JSON. */
public record Analysis(
        Rule rule,
        Verdict verdict,
        @Nullable Spectrum spectrum,
        @Nullable Period period) implements Answer {
    static void writeRank(JsonGenerator json, BigInteger cells, BigInteger nullity) throws IOException {
        json.writeNumberField("cells", cells);
        json.writeBooleanField("reversible", nullity.signum() == 0);
        json.writeNumberField("nullity", nullity);
        json.writeNumberField("rank", cells.subtract(nullity));
    }

    static void printRank(PrintWriter out, BigInteger cells, BigInteger nullity) {
        out.println("  cells           " + Limits.exactly(cells));
        out.println("  rank            " + Limits.exactly(cells.subtract(nullity)));
        out.println("  nullity         " + Limits.exactly(nullity));
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        writeRank(json, verdict.cells(), verdict.nullity());
        json.writeNumberField("determinant", verdict.determinant());
        if (spectrum != null) {
            json.writeArrayFieldStart("eigenvalues");
            for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
                writeJson(json, eigenvalue);
            }
            json.writeEndArray();
            json.writeBooleanField("diagonalizable", spectrum.diagonalizable());
        }
        if (period != null) {
            json.writeStringField(
                    "period", period.period().map(BigInteger::toString).orElse(null));
            if (period.period().isEmpty()) {
                json.writeStringField("period_reason", period.reason());
            }
            json.writeNumberField("transient", period.transientSteps());
        }
    }

    private static void writeJson(JsonGenerator json, Eigenvalue eigenvalue) throws IOException {
        json.writeStartObject();
        JsonLine.writeInts(
                json,
                "min_poly",
                eigenvalue.minimalPolynomial().stream().mapToInt(c -> c).toArray());
        json.writeNumberField("multiplicity", eigenvalue.multiplicity());
        json.writeArrayFieldStart("blocks");
        for (JordanBlocks blocks : eigenvalue.blocks()) {
            json.writeStartArray();
            json.writeNumber(blocks.size());
            json.writeNumber(blocks.count());
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    @Override
    public void print(PrintWriter out) {
        out.println(
                verdict.reversible()
                        ? "Reversible: every state has exactly one predecessor."
                        : "Irreversible: a state has either no predecessor or " + rule.p() + "^" + verdict.nullity()
                                + " of them.");
        out.println("  rule            " + RuleSyntax.line(rule));
        printRank(out, verdict.cells(), verdict.nullity());
        out.println("  determinant     " + verdict.determinant());
        if (period != null) {
            out.println("  period          "
                    + period.period().map(Limits::exactly).orElse("out of reach. " + period.reason()));
            out.println("  transient       " + Limits.format(period.transientSteps()));
        }
        if (spectrum != null) {
            out.println("  diagonalizable  " + (spectrum.diagonalizable() ? "yes" : "no"));
            out.println();
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("multiplicity", "Jordan blocks", "eigenvalue"));
            spectrum.eigenvalues().forEach(eigenvalue -> rows.add(row(eigenvalue)));
            TextTable.print(out, "  ", rows);
        }
    }

    private List<String> row(Eigenvalue eigenvalue) {
        List<Integer> poly = eigenvalue.minimalPolynomial();
        return List.of(
                Limits.exactly(eigenvalue.multiplicity()),
                eigenvalue.blocks().stream()
                        .map(b -> Limits.exactly(b.count()) + " of size " + b.size())
                        .collect(Collectors.joining(", ")),
                eigenvalue.degree() == 1
                        ? String.valueOf(Math.floorMod(-poly.get(0), rule.p()))
                        : "each root of " + PolyText.of(poly, "x"));
    }
}
