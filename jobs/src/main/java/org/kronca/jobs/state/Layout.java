package org.kronca.jobs.state;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.kronca.error.BadInputException;
import org.kronca.internal.axis.Tensors;
import org.kronca.internal.inverse.Dynamics;
import org.kronca.internal.limit.Limits;
import org.kronca.internal.space.Box;
import org.kronca.jobs.format.Words;
import org.kronca.rule.Rule;

/**
 * What a state file must fit.
 *
 * @param sides with the first axis fastest
 * @param p the prime, or {@link #UNKNOWN} when only a picture is wanted
 */
public record Layout(int[] sides, int p) {
    /** Leaves every plausible value as it is. */
    public static final int UNKNOWN = Integer.MAX_VALUE - 1;

    public static Layout of(Box box, int p) {
        Dynamics.requireCells(box.cells());
        return new Layout(box.sides().stream().mapToInt(Long::intValue).toArray(), p);
    }

    public static Layout of(Rule rule) {
        return of(Box.of(rule), rule.p());
    }

    public int cells() {
        return Tensors.size(sides);
    }

    /** The side of an axis, which is 1 past the last. */
    public int side(int axis) {
        return axis < sides.length ? sides[axis] : 1;
    }

    String shape() {
        return Arrays.stream(sides).mapToObj(String::valueOf).collect(Collectors.joining("x"));
    }

    BadInputException wrongCount(String name, Number found, String hint) {
        return new BadInputException(name + " holds " + Words.count(found, "cell", "cells") + ", but the shape "
                + shape() + " has " + Limits.format(cells()) + "." + hint);
    }
}
