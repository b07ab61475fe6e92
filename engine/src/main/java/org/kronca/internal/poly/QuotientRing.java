package org.kronca.internal.poly;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** F_p[x]/(f) for a monic f of positive degree, which is a field when f is irreducible. Immutable. */
public final class QuotientRing {
    /** KernelBenchmark.divide: from this degree a stored reciprocal beats long division. */
    static final int RECIPROCAL_DEGREE = 128;

    private final PolyRing ring;
    private final int[] modulus;
    private final @Nullable Reciprocal reciprocal;

    private record Reciprocal(Convolver wide, double[][] inverse, Convolver narrow, double[][] modulus) {}

    public QuotientRing(PolyRing ring, int[] modulus) {
        this.ring = ring;
        this.modulus = modulus;
        int n = Polys.degree(modulus);
        if (n < RECIPROCAL_DEGREE) {
            reciprocal = null;
        } else {
            Convolver wide = new Convolver(ring.p(), 2 * n - 1, n);
            Convolver narrow = new Convolver(ring.p(), n, n + 1);
            int[] inverse = Division.inverseSeries(ring, Polys.reverse(modulus, n + 1, n), n);
            reciprocal = new Reciprocal(wide, wide.image(inverse), narrow, narrow.image(modulus));
        }
    }

    public PolyRing ring() {
        return ring;
    }

    public int[] modulus() {
        return modulus;
    }

    public int degree() {
        return Polys.degree(modulus);
    }

    /** The class of x. */
    public int[] x() {
        return reduce(Polys.monomial(1));
    }

    public int[] reduce(int[] a) {
        int count = a.length - degree();
        if (reciprocal == null || count < RECIPROCAL_DEGREE / 2 || count > degree()) {
            return ring.remainder(a, modulus);
        }
        Convolver wide = reciprocal.wide;
        double[][] product = wide.multiply(wide.image(Polys.reverse(a, a.length, count)), reciprocal.inverse);
        int[] quotient = Polys.reverse(wide.ints(product, 0, count), count, count);
        return Division.remainder(ring, a, quotient, reciprocal.modulus, degree(), reciprocal.narrow);
    }

    public int[] multiply(int[] a, int[] b) {
        return reduce(ring.multiply(a, b));
    }

    public int[] pow(int[] base, long exponent) {
        return pow(base, BigInteger.valueOf(exponent));
    }

    public int[] pow(int[] base, BigInteger exponent) {
        int[] result = Polys.one();
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = multiply(result, result);
            result = exponent.testBit(bit) ? multiply(result, base) : result;
        }
        return result;
    }

    /** The inverse of a reduced unit. */
    public int[] inverse(int[] a) {
        int[] cofactor = Euclid.eliminator(ring, modulus, a).b();
        int[] gcd = multiply(cofactor, a);
        if (gcd.length != 1) {
            throw new ArithmeticException("not a unit");
        }
        return ring.scale(cofactor, ring.field().inverse(gcd[0]));
    }
}
