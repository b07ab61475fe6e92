package org.kronca.rule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.kronca.error.BadInputException;
import org.kronca.internal.limit.Limits;

/**
 * A linear cellular automaton on a box over Z_p. One step replaces each cell with {@code center} times itself plus
 * the weighted neighbours along each axis. Cells are numbered with the first axis fastest.
 *
 * @param p a prime below 2^31
 * @param center the weight of the cell itself; like every weight, it is stored reduced modulo p
 * @param axes one for each dimension
 */
public record Rule(int p, int center, List<Axis> axes) {
    /** @throws BadInputException if p is not prime, or the dimension is out of range */
    public Rule {
        Limits.requirePrime(BigInteger.valueOf(p));
        Limits.requireDimension(axes.size());
        center = Math.floorMod(center, p);
        List<Axis> reduced = new ArrayList<>();
        for (Axis axis : axes) {
            reduced.add(new Axis(axis.side(), axis.boundary(), reduce(axis.left(), p), reduce(axis.right(), p)));
        }
        axes = List.copyOf(reduced);
    }

    /** A rule on the given axes. */
    public static Rule of(int p, int center, Axis... axes) {
        return new Rule(p, center, List.of(axes));
    }

    private static List<Integer> reduce(List<Integer> weights, int p) {
        List<Integer> reduced = new ArrayList<>();
        for (int weight : weights) {
            reduced.add(Math.floorMod(weight, p));
        }
        return reduced;
    }

    /** The number of cells, N. */
    public BigInteger cells() {
        BigInteger cells = BigInteger.ONE;
        for (Axis axis : axes) {
            cells = cells.multiply(BigInteger.valueOf(axis.side()));
        }
        return cells;
    }
}
