package org.kronca.jobs.show;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.kronca.internal.limit.Limits;
import org.kronca.internal.real.RealRule;
import org.kronca.jobs.format.TextTable;

/** What analyze says about a rule with real weights. The verdict is exact; the listed eigenvalues are rounded. */
public record RealAnalysis(RealRule rule, BigInteger nullity, boolean listed) implements Answer {
    private static final int ALWAYS_LISTED = 256;
    private static final int MAX_LISTED = 1_000_000;

    public static RealAnalysis of(RealRule rule, boolean withEigenvalues) {
        if (withEigenvalues) {
            Limits.require(
                    rule.cells(),
                    MAX_LISTED,
                    "There are %s eigenvalues to list",
                    "Leave out --with; the formula gives them all.");
        }
        return new RealAnalysis(
                rule, rule.nullity(), withEigenvalues || rule.cells().doubleValue() <= ALWAYS_LISTED);
    }

    private String formula() {
        StringBuilder text = new StringBuilder(rule.center().toString());
        for (int k = 0; k < rule.sides().size(); k++) {
            text.append(" + 2*sqrt(")
                    .append(rule.product(k))
                    .append(")*cos(j")
                    .append(k + 1)
                    .append("*pi/")
                    .append(rule.sides().get(k) + 1)
                    .append(')');
        }
        return text.toString();
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        Analysis.writeRank(json, rule.cells(), nullity);
        json.writeStringField("eigenvalue_formula", formula());
        if (listed) {
            json.writeArrayFieldStart("eigenvalues");
            for (long i = 0; i < rule.cells().longValue(); i++) {
                json.writeArray(rule.eigenvalue(i), 0, 2);
            }
            json.writeEndArray();
        }
    }

    @Override
    public void print(PrintWriter out) {
        out.println(
                nullity.signum() == 0
                        ? "Reversible over the reals: no eigenvalue is 0."
                        : "Irreversible over the reals: 0 is an eigenvalue.");
        Analysis.printRank(out, rule.cells(), nullity);
        out.println("  eigenvalues     " + formula() + ", each j from 1 to its side");
        if (listed) {
            out.println();
            List<double[]> values = LongStream.range(0, rule.cells().longValue())
                    .mapToObj(rule::eigenvalue)
                    .sorted(Arrays::compare)
                    .toList();
            double largest = values.stream()
                    .mapToDouble(z -> Math.hypot(z[0], z[1]))
                    .max()
                    .orElseThrow();
            int places = largest == 0 ? 0 : 9 - (int) Math.floor(Math.log10(largest));
            Map<String, Integer> counts = new LinkedHashMap<>();
            values.forEach(z -> counts.merge(text(z, places), 1, Integer::sum));
            List<List<String>> rows = new ArrayList<>(List.of(List.of("multiplicity", "eigenvalue, rounded")));
            counts.forEach((value, count) -> rows.add(List.of(Limits.format(count), value)));
            TextTable.print(out, "  ", rows);
        }
    }

    private static String text(double[] z, int places) {
        String real = rounded(z[0], places);
        String imaginary = rounded(Math.abs(z[1]), places);
        return imaginary.equals("0") ? real : real + (z[1] < 0 ? " - " : " + ") + imaginary + "i";
    }

    private static String rounded(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
