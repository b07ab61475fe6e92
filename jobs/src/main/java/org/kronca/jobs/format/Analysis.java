package org.kronca.jobs.format;

import java.util.ArrayList;
import java.util.stream.Collectors;
import org.kronca.result.Eigenvalue;
import java.io.IOException;
import org.kronca.result.JordanBlocks;
import com.fasterxml.jackson.core.JsonGenerator;
import org.kronca.internal.limit.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.io.PrintWriter;
import org.kronca.rule.Rule;
import org.kronca.result.Spectrum;
import org.kronca.result.Verdict;

/** What analyze says about one rule, for people and as JSON. */
public record Analysis(Rule rule, Verdict verdict, @Nullable Spectrum spectrum) {
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeNumberField("cells", verdict.cells());
        json.writeBooleanField("reversible", verdict.reversible());
        json.writeNumberField("nullity", verdict.nullity());
        json.writeNumberField("rank", verdict.rank());
        json.writeNumberField("determinant", verdict.determinant());
        if (spectrum != null) {
            json.writeArrayFieldStart("eigenvalues");
            for (Eigenvalue eigenvalue : spectrum.eigenvalues()) {
                writeJson(json, eigenvalue);
            }
            json.writeEndArray();
            json.writeBooleanField("diagonalizable", spectrum.diagonalizable());
        }
    }

    private static void writeJson(JsonGenerator json, Eigenvalue eigenvalue) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("min_poly");
        for (int coefficient : eigenvalue.minimalPolynomial()) {
            json.writeNumber(coefficient);
        }
        json.writeEndArray();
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

    public void print(PrintWriter out) {
        out.println(verdict.reversible()
                ? "Reversible: every state has exactly one predecessor."
                : "Irreversible: a state has either no predecessor or " + rule.p() + "^" + verdict.nullity() + " of them.");
        out.println("  rule            " + RuleSyntax.line(rule));
        out.println("  cells           " + Limits.format(verdict.cells()));
        out.println("  rank            " + Limits.format(verdict.rank()));
        out.println("  nullity         " + Limits.format(verdict.nullity()));
        out.println("  determinant     " + verdict.determinant());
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
                Limits.format(eigenvalue.multiplicity()),
                eigenvalue.blocks().stream().map(b -> Limits.format(b.count()) + " of size " + b.size()).collect(Collectors.joining(", ")),
                eigenvalue.degree() == 1 ? String.valueOf(Math.floorMod(-poly.get(0), rule.p())) : "each root of " + PolyText.of(poly, "x"));
    }
}
