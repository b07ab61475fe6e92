package org.kronca.internal.space;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.kronca.rule.Axis;
import org.kronca.rule.Boundary;
import org.kronca.rule.Rule;

/** What the rules of one summary row share: the prime, the sides and the boundaries. */
public record Box(int p, List<Long> sides, List<Boundary> boundaries) implements Serializable, Comparable<Box> {
    public static Box of(Rule rule) {
        return new Box(
                rule.p(),
                rule.axes().stream().map(Axis::side).toList(),
                rule.axes().stream().map(Axis::boundary).toList());
    }

    /** One word when all axes agree, and otherwise one for each axis. */
    public String boundary() {
        if (Collections.frequency(boundaries, boundaries.get(0)) == boundaries.size()) {
            return boundaries.get(0).toString();
        }
        return boundaries.stream().map(Boundary::toString).collect(Collectors.joining(","));
    }

    public String shape() {
        return sides.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }

    public BigInteger cells() {
        return sides.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Override
    public int compareTo(Box other) {
        int order = Integer.compare(p, other.p);
        for (int k = 0; order == 0 && k < sides.size(); k++) {
            order = sides.get(k).compareTo(other.sides.get(k));
        }
        for (int k = 0; order == 0 && k < sides.size(); k++) {
            order = boundaries.get(k).compareTo(other.boundaries.get(k));
        }
        return order;
    }
}
