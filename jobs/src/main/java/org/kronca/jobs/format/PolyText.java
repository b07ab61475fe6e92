package org.kronca.jobs.format;

import java.util.List;

/** A polynomial as text such as x^2 + 3x + 1. */
public final class PolyText {
    private PolyText() {}

    /** From coefficients with the constant term first. */
    public static String of(List<Integer> coefficients, String variable) {
        StringBuilder text = new StringBuilder();
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            int c = coefficients.get(i);
            if (c != 0) {
                text.append(text.isEmpty() ? "" : " + ")
                        .append(c == 1 && i > 0 ? "" : c)
                        .append(i > 0 ? variable : "");
                if (i > 1) {
                    text.append('^').append(i);
                }
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
