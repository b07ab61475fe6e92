package org.kronca.internal.poly;

import org.kronca.internal.kernel.Dispatch;

/** Euclid's algorithm over F_2 with 64 coefficients to a word. Word 0 of an array is a zero guard for shifts. */
final class BinaryPolys {
    /** BinaryBenchmark: the quadratic algorithm on words is ahead of the half-gcd up to about this length. */
    static final int MAX_GCD_LENGTH = 1 << 20;

    private BinaryPolys() {}

    static boolean suitsGcd(int length) {
        return length <= MAX_GCD_LENGTH;
    }

    static int[] gcd(int[] a, int[] b) {
        int words = Math.max(a.length, b.length) / Long.SIZE + 4;
        long[] u = pack(a, words);
        long[] v = pack(b, words);
        int uDegree = Polys.degree(a);
        int vDegree = Polys.degree(b);
        while (vDegree >= 0) {
            while (uDegree >= vDegree) {
                int shift = uDegree - vDegree;
                Dispatch.BITS.kernels(vDegree >> 6).xorShifted(u, 1 + (shift >> 6), v, (vDegree >> 6) + 2, shift & 63);
                uDegree = degree(u, 1 + (uDegree >> 6));
            }
            long[] poly = u;
            u = v;
            v = poly;
            int degree = uDegree;
            uDegree = vDegree;
            vDegree = degree;
        }
        int[] gcd = new int[uDegree + 1];
        for (int i = 0; i < gcd.length; i++) {
            gcd[i] = (int) (u[1 + (i >> 6)] >>> i) & 1;
        }
        return gcd;
    }

    private static long[] pack(int[] a, int words) {
        long[] packed = new long[words];
        for (int from = 0; from < a.length; from += Long.SIZE) {
            long word = 0;
            for (int i = Math.min(a.length, from + Long.SIZE) - 1; i >= from; i--) {
                word = word << 1 | a[i];
            }
            packed[1 + (from >> 6)] = word;
        }
        return packed;
    }

    private static int degree(long[] a, int topWord) {
        int word = topWord;
        while (word > 0 && a[word] == 0) {
            word--;
        }
        return word == 0 ? -1 : word * Long.SIZE - 1 - Long.numberOfLeadingZeros(a[word]);
    }
}
