package org.kronca.jobs.verify;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kronca.result.Verdict;
import org.kronca.rule.Axis;
import org.kronca.rule.Boundary;
import org.kronca.rule.Rule;

/** The full matrix and plain elimination. It shares nothing with the engine, which is the point of it. */
final class DenseMatrix {
    /** Elimination on this many cells takes about a tenth of a second. */
    static final int MAX_CELLS = 512;

    private final int p;
    private final long[][] rows;

    DenseMatrix(Rule rule) {
        int n = rule.cells().intValueExact();
        this.p = rule.p();
        this.rows = new long[n][n];
        int stride = 1;
        for (Axis axis : rule.axes()) {
            for (int cell = 0; cell < n; cell++) {
                for (int j = 1; j <= axis.radius(); j++) {
                    couple(cell, stride, axis, -j, axis.left().get(j - 1));
                    couple(cell, stride, axis, j, axis.right().get(j - 1));
                }
            }
            stride *= (int) axis.side();
        }
        IntStream.range(0, n).forEach(cell -> rows[cell][cell] = (rows[cell][cell] + rule.center()) % p);
    }

    private void couple(int cell, int stride, Axis axis, int offset, int weight) {
        int at = cell / stride % (int) axis.side();
        int wrapped = Math.floorMod(at + offset, (int) axis.side());
        if (wrapped == at + offset || axis.boundary() == Boundary.PERIODIC) {
            int other = cell + (wrapped - at) * stride;
            rows[cell][other] = (rows[cell][other] + weight) % p;
        }
    }

    boolean isInverse(long[][] other) {
        for (int i = 0; i < rows.length; i++) {
            long[] product = new long[rows.length];
            for (int k = 0; k < rows.length; k++) {
                addMultiple(product, rows[i][k], other[k]);
            }
            product[i]--;
            if (Arrays.stream(product).anyMatch(entry -> entry != 0)) {
                return false;
            }
        }
        return true;
    }

    /** Each row in turn is cleared by the pivots so far. The pivots' columns give the determinant's sign. */
    Verdict verdict() {
        long[][] pivots = new long[rows.length][];
        long determinant = 1;
        int nullity = 0;
        for (long[] original : rows) {
            long[] row = original.clone();
            int column = 0;
            for (; column < row.length && (row[column] == 0 || pivots[column] != null); column++) {
                if (row[column] != 0) {
                    addMultiple(row, p - row[column], pivots[column]);
                }
            }
            if (column == row.length) {
                nullity++;
                continue;
            }
            long inversions = Arrays.stream(pivots, column, row.length)
                    .filter(Objects::nonNull)
                    .count();
            determinant = determinant * (inversions % 2 == 0 ? row[column] : p - row[column]) % p;
            pivots[column] = new long[row.length];
            addMultiple(
                    pivots[column],
                    BigInteger.valueOf(row[column])
                            .modInverse(BigInteger.valueOf(p))
                            .longValue(),
                    row);
        }
        return new Verdict(
                BigInteger.valueOf(rows.length), BigInteger.valueOf(nullity), nullity > 0 ? 0 : (int) determinant);
    }

    private void addMultiple(long[] sum, long factor, long[] row) {
        for (int j = 0; factor != 0 && j < sum.length; j++) {
            sum[j] = (sum[j] + factor * row[j]) % p;
        }
    }
}
