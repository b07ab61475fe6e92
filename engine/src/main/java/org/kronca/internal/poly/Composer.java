package org.kronca.internal.poly;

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
            result = quotient.ring()
                    .add(
                            quotient.multiply(result, giant),
                            quotient.ring().combination(powers, g, from, quotient.degree()));
        }
        return result;
    }
}
