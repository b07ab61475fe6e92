package org.kronca.internal.poly;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The form that polynomials take here: an int array of residues, constant term first, with no zero on top. The zero
 * polynomial is empty. An array is never changed once it has been passed on.
 */
public final class Polys {
    /** By degree, and then by coefficients from the constant term up. */
    public static final Comparator<int[]> ORDER =
            (a, b) -> a.length != b.length ? a.length - b.length : Arrays.compare(a, b);

    private Polys() {}

    public static int[] zero() {
        return new int[0];
    }

    public static int[] one() {
        return new int[] {1};
    }

    public static int[] constant(int c) {
        return c == 0 ? zero() : new int[] {c};
    }

    /** x^n. */
    public static int[] monomial(int n) {
        int[] a = new int[n + 1];
        a[n] = 1;
        return a;
    }

    /** The degree, which is -1 for zero. */
    public static int degree(int[] a) {
        return a.length - 1;
    }

    public static int leading(int[] a) {
        return a[a.length - 1];
    }

    public static int coefficient(int[] a, int i) {
        return i < a.length ? a[i] : 0;
    }

    public static int[] trim(int[] a) {
        return slice(a, 0, a.length);
    }

    /** The polynomial whose coefficients are a[from, to). */
    public static int[] slice(int[] a, int from, int to) {
        int end = Math.min(to, a.length);
        while (end > from && a[end - 1] == 0) {
            end--;
        }
        if (from == 0 && end == a.length) {
            return a;
        }
        return end <= from ? zero() : Arrays.copyOfRange(a, from, end);
    }

    /** The first count coefficients of x^(n - 1) a(1/x). */
    public static int[] reverse(int[] a, int n, int count) {
        int[] out = new int[Math.min(n, count)];
        for (int i = Math.max(0, n - a.length); i < out.length; i++) {
            out[i] = a[n - 1 - i];
        }
        return trim(out);
    }

    /** a * x^n. */
    public static int[] shiftUp(int[] a, int n) {
        if (a.length == 0) {
            return a;
        }
        int[] out = new int[a.length + n];
        System.arraycopy(a, 0, out, n, a.length);
        return out;
    }
}
