package org.kronca.internal.inverse;

import java.util.List;
import java.util.Locale;
import org.kronca.internal.basis.Basis;
import org.kronca.internal.basis.ShiftBasis;
import org.kronca.rule.Rule;

/**
 * T^-1 as a polynomial with one variable for each axis, and at most N coefficients.
 *
 * @param degrees the number of powers of each variable
 * @param coefficients with the first variable's power fastest
 */
public record CompactInverse(Rule rule, List<Variable> variables, int[] degrees, int[] coefficients) {
    /** What an axis's variable does. */
    public enum Variable {
        /** Gives each cell the value before it. Its coefficients are then the weights of a rule. */
        LEFT,
        /** Gives each cell the value after it. */
        RIGHT,
        /** Applies the axis's matrix. */
        MATRIX;

        static Variable of(Basis basis) {
            if (basis instanceof ShiftBasis shift) {
                return shift.isReversed() ? RIGHT : LEFT;
            }
            return MATRIX;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
