package org.kronca.internal.axis;

import java.util.List;
import org.kronca.internal.kernel.Kernels;
import org.kronca.internal.poly.PolyRing;

/** c plus the Kronecker sum of some bands, applied to arrays that have the first axis fastest: the forward step. */
public final class Operator {
    /** A slice of this many cells, with its neighbours, stays in the first-level cache while every axis adds to it. */
    public static final int CACHED_CELLS = 2048;

    private final PolyRing ring;
    private final int center;
    private final List<Band> bands;
    /** strides[k] is the number of cells in the first k axes. */
    private final int[] strides;
    /** Whether a cell's whole sum fits an int, so that it is reduced only once. */
    private final boolean lazy;

    public Operator(PolyRing ring, int center, List<Band> bands) {
        this.ring = ring;
        this.center = center;
        this.bands = bands;
        this.strides = new int[bands.size() + 1];
        strides[0] = 1;
        int terms = 1;
        for (int k = 0; k < bands.size(); k++) {
            strides[k + 1] = Math.toIntExact(strides[k] * bands.get(k).side());
            terms += bands.get(k).weights().length;
        }
        this.lazy = terms <= ring.field().lazyTerms();
    }

    public int cells() {
        return strides[bands.size()];
    }

    public int[] apply(int[] x) {
        int[] y = new int[cells()];
        addTo(y, 0, x, 0);
        return y;
    }

    /** y += this * x, on the cells from those offsets. */
    public void addTo(int[] y, int yFrom, int[] x, int xFrom) {
        addSlice(bands.size(), y, yFrom, x, xFrom, 0);
    }

    /** Completes one slice of the first so many axes, which starts at that cell. */
    private void addSlice(int axes, int[] y, int yFrom, int[] x, int xFrom, int start) {
        if (axes > 1 && strides[axes] > CACHED_CELLS && strides[axes - 1] >= Kernels.MAX_LANES * 8) {
            for (int at = start; at < start + strides[axes]; at += strides[axes - 1]) {
                addSlice(axes - 1, y, yFrom, x, xFrom, at);
            }
            return;
        }
        int size = strides[axes];
        add(y, yFrom + start, x, xFrom + start, size, center);
        for (int k = 0; k < bands.size(); k++) {
            Band band = bands.get(k);
            for (int j = -band.below(); j <= band.above(); j++) {
                int shift = j * strides[k];
                int wrap = j < 0 ? strides[k + 1] : -strides[k + 1];
                if (k >= axes) {
                    int neighbour = start / strides[k] % (int) band.side() + j;
                    boolean inside = neighbour >= 0 && neighbour < band.side();
                    if (inside || band.periodic()) {
                        add(y, yFrom + start, x, xFrom + start + shift + (inside ? 0 : wrap), size, band.weight(j));
                    }
                    continue;
                }
                int inside = strides[k + 1] - Math.abs(shift);
                for (int block = start; band.weight(j) != 0 && block < start + size; block += strides[k + 1]) {
                    int at = block + Math.max(0, -shift);
                    add(y, yFrom + at, x, xFrom + at + shift, inside, band.weight(j));
                    if (band.periodic()) {
                        int edge = j < 0 ? block : block + inside;
                        add(y, yFrom + edge, x, xFrom + edge + shift + wrap, Math.abs(shift), band.weight(j));
                    }
                }
            }
        }
        if (lazy) {
            Kernels.BEST.reduce(y, yFrom + start, size, ring.p());
        }
    }

    private void add(int[] y, int yFrom, int[] x, int xFrom, int n, int weight) {
        if (weight != 0 && lazy) {
            Kernels.BEST.accumulate(y, yFrom, x, xFrom, n, weight);
        } else if (weight != 0) {
            ring.addMultiple(y, yFrom, x, xFrom, n, weight);
        }
    }

    /** A polynomial in this operator, times a vector. */
    public int[] apply(int[] poly, int[] x) {
        int[] y = new int[cells()];
        for (int i = poly.length - 1; i >= 0; i--) {
            y = apply(y);
            ring.addMultiple(y, 0, x, 0, y.length, poly[i]);
        }
        return y;
    }
}
