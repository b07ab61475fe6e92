package org.kronca.internal.real;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kronca.testing.Seeded;

class RealRuleTest {
    private static Fraction fraction(long numerator, long denominator) {
        return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** With small weights and no one-sided axis, the matrix is diagonalizable and no eigenvalue is tiny but not 0. */
    @Test
    void theNullityCountsTheZeroEigenvalues() {
        Seeded.cases(300, random -> {
            int dimension = 1 + random.nextInt(3);
            Supplier<List<Fraction>> weights = () -> Stream.generate(
                            () -> fraction(Seeded.pick(random, 1, 1, 2, -1), Seeded.pick(random, 1, 1, 2)))
                    .limit(dimension)
                    .toList();
            RealRule rule = new RealRule(
                    random.longs(dimension, 1, 7).boxed().toList(),
                    fraction(random.nextInt(3), 1),
                    weights.get(),
                    weights.get());
            long zeros = LongStream.range(0, rule.cells().longValue())
                    .mapToObj(rule::eigenvalue)
                    .filter(z -> Math.hypot(z[0], z[1]) < 1e-9)
                    .count();
            assertEquals(zeros, rule.nullity().longValue(), rule.toString());
        });
    }

    @Test
    void noThresholdAndNoUnluckyPrimeDecides() {
        List<Fraction> one = List.of(fraction(1, 1));
        long tiny = 1_000_000_000_000_000_000L;
        assertEquals(BigInteger.ONE, new RealRule(List.of(2L), fraction(1, 1), one, one).nullity());
        assertEquals(BigInteger.ZERO, new RealRule(List.of(2L), fraction(tiny + 1, tiny), one, one).nullity());
        assertEquals(
                BigInteger.ZERO, new RealRule(List.of(1L), fraction(2147483647L * 2147483629L, 1), one, one).nullity());
    }
}
