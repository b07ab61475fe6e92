package org.kronca.jobs.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.kronca.internal.inverse.Dynamics;
import org.kronca.internal.space.Box;
import org.kronca.internal.space.Classifier;
import org.kronca.internal.space.Family;
import org.kronca.internal.space.Tally;
import org.kronca.internal.spectrum.Divisors;
import org.kronca.jobs.format.PolyText;
import org.kronca.result.Eigenvalue;
import org.kronca.rule.Axis;

/** The engine's answers as rows, in the order of the columns of {@link Table}. */
public final class Rows {
    private Rows() {}

    static Iterator<Row> verdicts(Family family, Classifier.Verdicts verdicts, Sweep.Only only) {
        int dimension = family.axes().size();
        int center = dimension + 3;
        Object[] shared =
                new Object[center + 1 + 2 * dimension * family.axes().get(0).radius() + 4];
        putBox(shared, 1, family.box());
        int at = center + 1;
        for (Axis axis : family.axes()) {
            for (int j = 0; j < axis.radius(); j++) {
                shared[at++] = (long) axis.left().get(j);
                shared[at++] = (long) axis.right().get(j);
            }
        }
        List<Row> rows = new ArrayList<>(verdicts.nullities.length);
        for (int i = 0; i < verdicts.nullities.length; i++) {
            if (only.keeps(verdicts.nullities[i])) {
                Object[] values = shared.clone();
                values[0] = family.ruleId() + i;
                values[center] = family.centers().get(i);
                values[at] = verdicts.nullities[i] == 0;
                values[at + 1] = verdicts.nullities[i];
                values[at + 2] = (long) verdicts.determinants[i];
                values[at + 3] = family.classId() + i;
                rows.add(RowFactory.create(values));
            }
        }
        return rows.iterator();
    }

    static Iterator<Row> eigenvalues(Family family, Divisors divisors) {
        return concat(
                family.centers().size(),
                i -> divisors.spectrum((int) family.centers().get(i)).eigenvalues().stream()
                        .map(eigenvalue -> RowFactory.create(Stream.concat(
                                        Stream.of(family.classId() + i),
                                        eigenvalue(family.box().p(), eigenvalue))
                                .toArray()))
                        .iterator());
    }

    /** The columns after class_id. */
    public static Stream<Object> eigenvalue(int p, Eigenvalue eigenvalue) {
        List<Integer> poly = eigenvalue.minimalPolynomial();
        return Stream.of(
                poly.stream().mapToLong(c -> c).toArray(),
                PolyText.of(poly, "x"),
                eigenvalue.degree(),
                eigenvalue.degree() == 1 ? (Object) (long) Math.floorMod(-poly.get(0), p) : null,
                eigenvalue.multiplicity().longValueExact(),
                eigenvalue.blocks().stream()
                        .map(b -> new long[] {b.size(), b.count().longValueExact()})
                        .toArray(long[][]::new));
    }

    static Iterator<Row> inverses(Family family, Classifier.Verdicts verdicts) {
        return concat(verdicts.nullities.length, i -> {
            if (verdicts.nullities[(int) i] > 0) {
                return Collections.emptyIterator();
            }
            Dynamics dynamics = new Dynamics(family.rule(i));
            return concat(family.box().cells().longValueExact(), j -> {
                int[] column = dynamics.inverseColumn((int) j);
                return IntStream.range(0, column.length)
                        .filter(row -> column[row] != 0)
                        .mapToObj(row -> RowFactory.create(family.ruleId() + i, (long) row, j, (long) column[row]))
                        .toList()
                        .iterator();
            });
        });
    }

    static Row summary(Tally.Entry entry) {
        Object[] values = new Object[entry.box().sides().size() + 4];
        putBox(values, 0, entry.box());
        values[values.length - 2] = entry.nullity();
        values[values.length - 1] = new BigDecimal(entry.rules());
        return RowFactory.create(values);
    }

    private static void putBox(Object[] values, int from, Box box) {
        values[from] = (long) box.p();
        System.arraycopy(box.sides().toArray(), 0, values, from + 1, box.sides().size());
        values[from + 1 + box.sides().size()] = box.boundary();
    }

    /** Pieces one after another, each made only when it is reached. A stream's flatMap would hold a piece whole. */
    private static Iterator<Row> concat(long count, LongFunction<Iterator<Row>> piece) {
        return new Iterator<>() {
            private Iterator<Row> current = Collections.emptyIterator();
            private long made;

            @Override
            public boolean hasNext() {
                while (!current.hasNext() && made < count) {
                    current = piece.apply(made++);
                }
                return current.hasNext();
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return current.next();
            }
        };
    }
}
