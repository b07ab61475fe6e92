package org.kronca.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kronca.internal.axis.Band;
import org.kronca.internal.axis.Tensors;

/** The axes of a box dealt into groups, with states rearranged so that each group is one axis of a smaller dimension. */
public final class Grouping {
    private final List<Band> bands;
    private final List<List<Integer>> groups;
    private final int[] sides;
    private final int[] strides;
    private final boolean inOrder;

    public Grouping(List<Band> bands, List<List<Integer>> groups) {
        this.bands = bands;
        this.groups = groups;
        int[] order = groups.stream().flatMap(List::stream).mapToInt(k -> k).toArray();
        int[] original = Tensors.strides(
                bands.stream().mapToInt(band -> (int) band.side()).toArray());
        this.sides = Arrays.stream(order).map(k -> (int) bands.get(k).side()).toArray();
        this.strides = Arrays.stream(order).map(k -> original[k]).toArray();
        this.inOrder = Arrays.equals(strides, Tensors.strides(sides));
    }

    /** Every axis by itself. */
    public static Grouping apart(List<Band> bands) {
        return new Grouping(
                bands, IntStream.range(0, bands.size()).mapToObj(List::of).toList());
    }

    /** Up to three groups of about equal size, smallest first. */
    public static Grouping thirds(List<Band> bands) {
        List<List<Integer>> groups = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(Math.min(3, bands.size()))
                .toList();
        Comparator<List<Integer>> bySize = Comparator.<List<Integer>>comparingLong(group -> cells(bands, group))
                .thenComparingInt(List::size);
        IntStream.range(0, bands.size())
                .boxed()
                .sorted(Comparator.comparingLong(k -> -bands.get(k).side()))
                .forEach(k -> Collections.min(groups, bySize).add(k));
        return new Grouping(bands, groups.stream().sorted(bySize).toList());
    }

    private static int cells(List<Band> bands, List<Integer> group) {
        return group.stream().mapToInt(k -> (int) bands.get(k).side()).reduce(1, Math::multiplyExact);
    }

    public List<Band> group(int index) {
        return groups.get(index).stream().map(bands::get).toList();
    }

    /** The cells of each group. */
    public int[] sizes() {
        return groups.stream().mapToInt(group -> cells(bands, group)).toArray();
    }

    /** The state with the first group fastest. It is the same array if nothing moves. */
    public int[] arrange(int[] state) {
        return inOrder ? state : Tensors.gather(state, 0, strides, sides);
    }

    public int[] restore(int[] arranged) {
        if (inOrder) {
            return arranged;
        }
        int[] state = new int[arranged.length];
        Tensors.scatter(arranged, sides, state, 0, strides);
        return state;
    }
}
