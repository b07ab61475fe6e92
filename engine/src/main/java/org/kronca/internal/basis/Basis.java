package org.kronca.internal.basis;

import java.util.List;
import org.kronca.internal.axis.Band;
import org.kronca.internal.poly.QuotientRing;
import org.kronca.internal.spectrum.Analyzer;

/**
 * Coordinates in which a group of axes is a row of blocks, each multiplication by an element in F_p[z]/(modulus). A
 * coordinate vector holds the blocks' coefficients one after another.
 */
public interface Basis {
    /** A block and where its coefficients start. */
    record Block(QuotientRing quotient, int[] element, int offset) {}

    List<Block> blocks();

    int[] toCoordinates(int[] cells);

    int[] toCells(int[] coordinates);

    /** A basis whose first modulus is a multiple of all the others, in quasi-linear time where the axis allows. */
    static Basis of(Analyzer analyzer, List<Band> group) {
        Band band = group.isEmpty() ? new Band(1, false, 0, new int[1]) : group.get(0);
        if (group.size() <= 1 && (band.periodic() || band.isTriangular())) {
            return new ShiftBasis(analyzer.ring(), band);
        }
        if (group.size() == 1 && band.isTridiagonal()) {
            return new ChebyshevBasis(analyzer.ring(), band);
        }
        return DenseBasis.invariant(analyzer, group);
    }
}
