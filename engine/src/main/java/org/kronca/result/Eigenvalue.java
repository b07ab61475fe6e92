package org.kronca.result;

import java.math.BigInteger;
import java.util.List;

/**
 * The roots of one irreducible polynomial, as eigenvalues. They are conjugate, so each has the same Jordan blocks.
 *
 * @param minimalPolynomial monic and irreducible over F_p, constant term first
 * @param blocks the Jordan blocks of each root, largest first
 */
public record Eigenvalue(List<Integer> minimalPolynomial, List<JordanBlocks> blocks) {
    /** Copies the lists. */
    public Eigenvalue {
        minimalPolynomial = List.copyOf(minimalPolynomial);
        blocks = List.copyOf(blocks);
    }

    /** The number of roots. */
    public int degree() {
        return minimalPolynomial.size() - 1;
    }

    /** The algebraic multiplicity of each root. */
    public BigInteger multiplicity() {
        BigInteger sum = BigInteger.ZERO;
        for (JordanBlocks block : blocks) {
            sum = sum.add(block.count().multiply(BigInteger.valueOf(block.size())));
        }
        return sum;
    }
}
