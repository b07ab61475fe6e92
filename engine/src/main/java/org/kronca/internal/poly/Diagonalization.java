package org.kronca.internal.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Diagonalizes a square matrix over F_p[x]/(f) by row and column operations of determinant 1. The diagonal is not a
 * Smith form, since no entry need divide the next, but it presents the same module.
 */
public final class Diagonalization {
    private final QuotientRing quotient;
    private final PolyRing ring;
    private final int[][][] matrix;

    private Diagonalization(QuotientRing quotient, int[][][] entries) {
        this.quotient = quotient;
        this.ring = quotient.ring();
        this.matrix = new int[entries.length][][];
        Arrays.setAll(matrix, i -> Arrays.stream(entries[i]).map(quotient::reduce).toArray(int[][]::new));
    }

    /** The diagonal entries. */
    public static List<int[]> of(QuotientRing quotient, int[][][] entries) {
        Diagonalization run = new Diagonalization(quotient, entries);
        List<int[]> diagonal = new ArrayList<>();
        for (int k = 0; k < entries.length; k++) {
            run.isolate(k);
            diagonal.add(run.matrix[k][k]);
        }
        return diagonal;
    }

    /** Clears column k, and then row k, until the pivot divides all that is left of its row. */
    private void isolate(int k) {
        while (true) {
            for (int i = k + 1; i < matrix.length; i++) {
                eliminate(k, i);
            }
            boolean done = true;
            for (int j = k + 1; j < matrix.length && done; j++) {
                done = divides(matrix[k][k], matrix[k][j]);
            }
            if (done) {
                return;
            }
            transpose(k);
        }
    }

    private boolean divides(int[] pivot, int[] entry) {
        return entry.length == 0 || pivot.length == 1 || (pivot.length > 0 && ring.remainder(entry, pivot).length == 0);
    }

    private void eliminate(int k, int i) {
        int[][] top = matrix[k];
        int[][] row = matrix[i];
        if (row[k].length == 0) {
            return;
        }
        if (divides(top[k], row[k])) {
            int[] factor = ring.quotient(row[k], top[k]);
            for (int j = k; j < row.length; j++) {
                row[j] = ring.subtract(row[j], quotient.multiply(factor, top[j]));
            }
            return;
        }
        Matrix2 step = Euclid.eliminator(ring, top[k], row[k]);
        for (int j = k; j < row.length; j++) {
            int[][] pair = step.apply(ring, top[j], row[j]);
            top[j] = quotient.reduce(pair[0]);
            row[j] = quotient.reduce(pair[1]);
        }
    }

    private void transpose(int from) {
        for (int i = from; i < matrix.length; i++) {
            for (int j = from; j < i; j++) {
                int[] entry = matrix[i][j];
                matrix[i][j] = matrix[j][i];
                matrix[j][i] = entry;
            }
        }
    }

    /** The determinant over F_p[x] up to its sign, by Bareiss's elimination, whose divisions are exact. */
    public static int[] determinant(PolyRing ring, int[][][] entries) {
        int[][][] rows = Arrays.stream(entries).map(int[][]::clone).toArray(int[][][]::new);
        int[] previous = Polys.one();
        for (int k = 0; k < rows.length; k++) {
            int pivot = k;
            while (pivot < rows.length && rows[pivot][k].length == 0) {
                pivot++;
            }
            if (pivot == rows.length) {
                return Polys.zero();
            }
            int[][] top = rows[pivot];
            rows[pivot] = rows[k];
            for (int i = k + 1; i < rows.length; i++) {
                for (int j = k + 1; j < rows.length; j++) {
                    int[] minor = ring.subtract(ring.multiply(top[k], rows[i][j]), ring.multiply(rows[i][k], top[j]));
                    rows[i][j] = ring.quotient(minor, previous);
                }
            }
            previous = top[k];
        }
        return previous;
    }
}
