package org.kronca.internal.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.kronca.internal.poly.LinearSystem;
import org.kronca.internal.poly.Polys;
import org.kronca.internal.poly.QuotientRing;
import org.kronca.internal.poly.Tower;

/**
 * h v = r modulo a monic g, for polynomials in y over K = F_p[x]/(f). Euclid's algorithm runs while leading
 * coefficients are units, which over a field is to the end. What remains is solved as a matrix over K.
 */
final class Congruence {
    private final Tower tower;
    /** The remainder sequence from g and h, and for each divisor in it, its leading inverse and the quotient by it. */
    private final List<int[][]> remainders = new ArrayList<>();

    private final List<int[]> inverses = new ArrayList<>();
    private final List<int[][]> quotients = new ArrayList<>();
    private final int[][] lastModulus;
    private final int[][] lastFactor;
    private final LinearSystem rest;

    Congruence(QuotientRing base, int[][] h, int[][] g) {
        this.tower = new Tower(base);
        int[][] modulus = g;
        int[][] factor = h;
        while (factor.length > 0 && base.ring().gcd(base.modulus(), factor[factor.length - 1]).length == 1) {
            int[] inverse = base.inverse(factor[factor.length - 1]);
            Tower.Divided division = tower.divide(modulus, factor, inverse);
            remainders.add(factor);
            inverses.add(inverse);
            quotients.add(division.quotient());
            modulus = factor;
            factor = division.remainder();
        }
        this.lastModulus = modulus;
        this.lastFactor = factor;
        int n = modulus.length - 1;
        int[][][] matrix = new int[n][n][];
        int[][] column = factor;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                matrix[i][j] = i < column.length ? column[i] : Polys.zero();
            }
            column = byLastModulus(tower.multiply(Tower.lift(Polys.monomial(1)), column))
                    .remainder();
        }
        this.rest = new LinearSystem(base, matrix);
    }

    private Tower.Divided byLastModulus(int[][] a) {
        return tower.divide(a, lastModulus, inverses.isEmpty() ? Polys.one() : inverses.get(inverses.size() - 1));
    }

    /** Roughly the memory, in ints. */
    long weight() {
        long n = (long) remainders.size() + lastModulus.length;
        return 256 + n * n * (tower.base().degree() + 16);
    }

    int nullity() {
        return rest.nullity();
    }

    /** As {@link LinearSystem#solve}. Each level keeps the s of the exact equation h v + g s = r. */
    int @Nullable [][] solve(int[][] r, IntSupplier parameters) {
        List<int[][]> parts = new ArrayList<>();
        int[][] right = r;
        for (int i = 0; i < remainders.size(); i++) {
            Tower.Divided division = tower.divide(right, remainders.get(i), inverses.get(i));
            parts.add(division.quotient());
            right = division.remainder();
        }
        int[][] solution = rest.solve(Tower.padded(right, lastModulus.length - 1), parameters);
        if (solution == null) {
            return null;
        }
        int[][] v = Tower.trim(solution);
        int[][] s = byLastModulus(tower.subtract(right, tower.multiply(lastFactor, v)))
                .quotient();
        for (int i = remainders.size() - 1; i >= 0; i--) {
            int[][] outer = tower.subtract(tower.addMultiple(parts.get(i), 1, s), tower.multiply(quotients.get(i), v));
            s = v;
            v = outer;
        }
        return v;
    }
}
