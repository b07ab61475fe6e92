package org.kronca.rule;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.kronca.error.BadInputException;
import org.kronca.internal.limit.Limits;

/**
 * One direction of the box, with the weights of a cell's neighbours along it.
 *
 * @param side the number of cells, from 1 to 10^18
 * @param boundary what lies past the ends
 * @param left the weights of the cells 1, 2, ... places before
 * @param right the weights of the cells 1, 2, ... places after, as many as on the left
 */
public record Axis(long side, Boundary boundary, List<Integer> left, List<Integer> right) {
    /** @throws BadInputException if the side or the number of weights is out of range */
    public Axis {
        Objects.requireNonNull(boundary, "boundary");
        Limits.requireSide(BigInteger.valueOf(side));
        if (left.size() != right.size()) {
            throw new BadInputException("An axis has " + left.size() + " left and " + right.size()
                    + " right weights. Give as many on each side, with 0 for a neighbour that does not count.");
        }
        Limits.requireRadius(left.size());
        left = List.copyOf(left);
        right = List.copyOf(right);
    }

    /** An axis of radius 1. */
    public static Axis of(long side, Boundary boundary, int left, int right) {
        return new Axis(side, boundary, List.of(left), List.of(right));
    }

    /** The number of weights on each side. */
    public int radius() {
        return left.size();
    }
}
