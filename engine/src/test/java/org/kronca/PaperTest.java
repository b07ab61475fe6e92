package org.kronca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kronca.rule.Axis;
import org.kronca.rule.Boundary;
import org.kronca.rule.Rule;

/** The examples of Chang, Su, Akin and Sah (2017). */
class PaperTest {
    private static Rule cube(int p, int side, int... k) {
        return new Rule(
                p,
                0,
                Arrays.stream(k)
                        .mapToObj(w -> Axis.of(side, Boundary.NULL, w, w))
                        .toList());
    }

    @Test
    void eightTriplesAreReversibleForFive() {
        List<String> reversible = new ArrayList<>();
        for (int a = 1; a < 5; a++) {
            for (int b = a; b < 5; b++) {
                for (int c = b; c < 5; c++) {
                    if (Kronca.verdict(cube(5, 4, a, b, c)).reversible()) {
                        reversible.add("" + a + b + c);
                    }
                }
            }
        }
        assertEquals(List.of("111", "114", "144", "222", "223", "233", "333", "444"), reversible);
    }

    @Test
    void theExampleForThreeIsDiagonalizableAndIrreversible() {
        assertEquals(BigInteger.valueOf(4), Kronca.verdict(cube(3, 4, 1, 1, 1)).nullity());
        assertTrue(Kronca.spectrum(cube(3, 4, 1, 1, 1)).diagonalizable());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 11, 13})
    void theCorollaryOnTwoCubedHolds(int p) {
        for (int a = 1; a < p; a++) {
            for (int b = 1; b < p; b++) {
                for (int c = 1; c < p; c++) {
                    int third = c;
                    boolean cancels = IntStream.of(a + b, a - b, b - a, -a - b).anyMatch(sum -> (sum - third) % p == 0);
                    assertEquals(!cancels, Kronca.verdict(cube(p, 2, a, b, c)).reversible());
                }
            }
        }
    }

    @Test
    void twoCubedIsReversibleButDefectiveForTwo() {
        assertTrue(Kronca.verdict(cube(2, 2, 1, 1, 1)).reversible());
        assertFalse(Kronca.spectrum(cube(2, 2, 1, 1, 1)).diagonalizable());
    }
}
