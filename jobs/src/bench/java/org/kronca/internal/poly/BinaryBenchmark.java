package org.kronca.internal.poly;

import java.util.SplittableRandom;
import org.kronca.bench.Microbenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Gcds and products over F_2, on words and by transforms. The products are of a 128th of the length. */
public class BinaryBenchmark extends Microbenchmark {
    @Param({"524288", "1048576", "2097152"})
    public int n;

    private int[] a;
    private int[] b;

    @Setup
    public void setUp() {
        SplittableRandom random = new SplittableRandom(1);
        a = random.ints(n, 0, 2).toArray();
        a[n - 1] = 1;
        b = Polys.trim(random.ints(n - 1, 0, 2).toArray());
    }

    @Benchmark
    public int[] multiplyOnWords() {
        return BinaryPolys.multiply(Polys.slice(a, n - n / 128, n), Polys.slice(b, 0, n / 128 - 1));
    }

    @Benchmark
    public int[] multiplyByTransforms() {
        return Multiplication.byTransforms(
                new PolyRing(2), Polys.slice(a, n - n / 128, n), Polys.slice(b, 0, n / 128 - 1));
    }

    @Benchmark
    public int[] gcdOnWords() {
        return BinaryPolys.gcd(a, b);
    }

    @Benchmark
    public int[] gcdByHalves() {
        HalfGcd run = new HalfGcd(new PolyRing(2), n - 1);
        int[][] pair = {a, b};
        while (pair[1].length > 0) {
            pair = run.advance(pair[0], pair[1]);
        }
        return pair[0];
    }
}
