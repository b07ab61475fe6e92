package org.kronca.result;

import java.math.BigInteger;

/**
 * Whether a rule can be run backwards.
 *
 * @param cells the size N of the step's matrix
 * @param nullity the dimension of its kernel; a state that has a predecessor has p^nullity of them
 * @param determinant its determinant, from 0 to p - 1
 */
public record Verdict(BigInteger cells, BigInteger nullity, int determinant) {
    /** Whether every state has exactly one predecessor. */
    public boolean reversible() {
        return nullity.signum() == 0;
    }

    /** The rank of the step's matrix. */
    public BigInteger rank() {
        return cells.subtract(nullity);
    }
}
