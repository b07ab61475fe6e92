package org.kronca.internal.space;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A set of integers as sorted ranges that do not touch, so that a range of any length costs nothing.
 *
 * @param ranges in rising order
 */
public record Choices(List<Range> ranges) implements Serializable {
    /** Every residue, whatever the prime turns out to be. */
    public static final Choices ALL = range(0, Integer.MAX_VALUE);

    /** From first to last, both included. */
    public record Range(long first, long last) implements Serializable {}

    /** The union of ranges in any order. */
    public Choices {
        List<Range> merged = new ArrayList<>();
        for (Range range :
                ranges.stream().sorted(Comparator.comparingLong(Range::first)).toList()) {
            int end = merged.size() - 1;
            if (end >= 0 && range.first <= merged.get(end).last + 1) {
                merged.set(end, new Range(merged.get(end).first, Math.max(merged.get(end).last, range.last)));
            } else {
                merged.add(range);
            }
        }
        ranges = List.copyOf(merged);
    }

    public static Choices range(long first, long last) {
        return new Choices(List.of(new Range(first, last)));
    }

    public static Choices of(long value) {
        return range(value, value);
    }

    /** The distinct residues. */
    public Choices modulo(int p) {
        List<Range> residues = new ArrayList<>();
        for (Range range : ranges) {
            long first = Math.floorMod(range.first, p);
            long last = first + Math.min(range.last - range.first, p - 1L);
            residues.add(new Range(first, Math.min(last, p - 1L)));
            if (last >= p) {
                residues.add(new Range(0, last - p));
            }
        }
        return new Choices(residues);
    }

    public long size() {
        long size = 0;
        for (Range range : ranges) {
            size += range.last - range.first + 1;
        }
        return size;
    }

    public long get(long index) {
        long rest = index;
        for (Range range : ranges) {
            if (rest <= range.last - range.first) {
                return range.first + rest;
            }
            rest -= range.last - range.first + 1;
        }
        throw new IndexOutOfBoundsException(index);
    }

    /** The value's place, or -1. */
    public long indexOf(long value) {
        long before = 0;
        for (Range range : ranges) {
            if (value <= range.last) {
                return value < range.first ? -1 : before + value - range.first;
            }
            before += range.last - range.first + 1;
        }
        return -1;
    }

    /** The values at the places from one to before the other. */
    Choices slice(long from, long to) {
        long first = get(from);
        long last = get(to - 1);
        return new Choices(ranges.stream()
                .filter(range -> range.last >= first && range.first <= last)
                .map(range -> new Range(Math.max(first, range.first), Math.min(last, range.last)))
                .toList());
    }

    /** Whether these residues are the same after multiplying by any unit. */
    boolean isScaleFree(int p) {
        long units = size() - (indexOf(0) < 0 ? 0 : 1);
        return units == 0 || units == p - 1;
    }

    /** As the flags write it. */
    @Override
    public String toString() {
        return equals(ALL)
                ? "all"
                : ranges.stream()
                        .map(r -> r.first == r.last ? "" + r.first : r.first + ".." + r.last)
                        .collect(Collectors.joining("/"));
    }
}
