package org.kronca.internal.poly;

import org.kronca.internal.kernel.Kernels;

/** g(h) modulo f for one h and many g, by Brent and Kung's baby steps and giant steps. */
final class Composer {
    private final QuotientRing quotient;
    private final int[][] powers;
    private final int[] giant;

    Composer(QuotientRing quotient, int[] h) {
        this.quotient = quotient;
        this.powers = new int[(int) Math.sqrt(quotient.degree()) + 1][];
        int[] power = Polys.one();
        for (int i = 0; i < powers.length; i++) {
            powers[i] = power;
            power = quotient.multiply(power, h);
        }
        this.giant = power;
    }

    int[] compose(int[] g) {
        int[] result = Polys.zero();
        for (int from = Polys.degree(g) / powers.length * powers.length; from >= 0; from -= powers.length) {
            result = quotient.ring().add(quotient.multiply(result, giant), combination(g, from));
        }
        return result;
    }

    private int[] combination(int[] g, int from) {
        PolyRing ring = quotient.ring();
        int[] sum = new int[quotient.degree()];
        boolean lazy = powers.length <= ring.field().lazyTerms();
        for (int i = 0; i < powers.length && from + i < g.length; i++) {
            if (lazy) {
                Kernels.BEST.accumulate(sum, 0, powers[i], 0, powers[i].length, g[from + i]);
            } else {
                ring.addMultiple(sum, 0, powers[i], 0, powers[i].length, g[from + i]);
            }
        }
        Kernels.BEST.reduce(sum, 0, sum.length, ring.p());
        return sum;
    }
}
