package org.kronca.internal.real;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kronca.internal.field.Primes;
import org.kronca.internal.limit.Limits;
import org.kronca.internal.spectrum.Analyzer;
import org.kronca.rule.Axis;
import org.kronca.rule.Boundary;

/** A rule of radius 1 with a null boundary and rational weights, acting on real numbers. */
public record RealRule(List<Long> sides, Fraction center, List<Fraction> left, List<Fraction> right) {
    /** Primes times the degree of each verdict. This much is about a minute. */
    static final double MAX_WORK = 1e8;

    /** Each of the primes just below 2^31 adds more than this many bits. */
    private static final int BITS_PER_PRIME = 30;

    public BigInteger cells() {
        return sides.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /**
     * The exact nullity. With the denominators cleared, the rank modulo a prime is never above the true rank, and is
     * below it only if the prime divides a largest non-zero minor. Hadamard's bound limits how many primes can.
     */
    public BigInteger nullity() {
        List<Fraction> weights =
                Stream.of(List.of(center), left, right).flatMap(List::stream).toList();
        BigInteger scale = weights.stream()
                .map(Fraction::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
        List<BigInteger> integers = weights.stream()
                .map(w -> w.numerator().multiply(scale.divide(w.denominator())))
                .toList();
        int squaredNormBits = integers.stream()
                .map(w -> w.pow(2))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .bitLength();
        double primes = Math.floor(cells().doubleValue() * squaredNormBits / 2 / BITS_PER_PRIME) + 2;
        double degree = 100
                + (sides.size() == 1
                        ? 0
                        : Math.pow(cells().doubleValue(), Math.ceil(sides.size() / 2.0) / sides.size()));
        BigInteger least = cells();
        int p = Integer.MAX_VALUE;
        for (int tried = 0; tried < primes && least.signum() > 0; tried++, p--) {
            if (tried == 3) {
                Limits.require(
                        primes * degree,
                        MAX_WORK,
                        "The rule is singular modulo three large primes, but proving it singular over the reals takes %s steps",
                        "Use a smaller box.");
            }
            while (!Primes.isPrime(p)) {
                p--;
            }
            BigInteger modulus = BigInteger.valueOf(p);
            int[] residues =
                    integers.stream().mapToInt(w -> w.mod(modulus).intValue()).toArray();
            List<Axis> axes = IntStream.range(0, sides.size())
                    .mapToObj(
                            k -> Axis.of(sides.get(k), Boundary.NULL, residues[1 + k], residues[1 + sides.size() + k]))
                    .toList();
            least = least.min(new Analyzer(p).pencil(axes, 1).at(residues[0]).nullity());
        }
        return least;
    }

    /** The product of an axis's two weights. */
    public Fraction product(int axis) {
        return left.get(axis).times(right.get(axis));
    }

    /** The real and imaginary parts of c + sum of 2 sqrt(lr) cos(j pi / (m + 1)), with the first axis's j fastest. */
    public double[] eigenvalue(long index) {
        double[] value = {center.doubleValue(), 0};
        long rest = index;
        for (int k = 0; k < sides.size(); rest /= sides.get(k++)) {
            double t = product(k).doubleValue();
            // As a sine, the middle root is exactly 0 and opposite roots cancel exactly.
            double cosine = StrictMath.sin(Math.PI
                    * (double) (sides.get(k) - 1 - 2 * (rest % sides.get(k)))
                    / (2.0 * (double) (sides.get(k) + 1)));
            value[t < 0 ? 1 : 0] += 2 * Math.sqrt(Math.abs(t)) * cosine;
        }
        return value;
    }
}
