package org.kronca.internal.poly;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The algorithms on each side of every cut-over. Run it with bin/bench kernels, which takes JMH's options. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    @Param({"5", "1000003"})
    public int p;

    @Param({"32", "64", "128", "256", "512", "1024", "2048", "4096"})
    public int n;

    private PolyRing ring;
    private int[] a;
    private int[] b;
    private int[] even;
    private int[] product;
    private int[] factor;
    private QuotientRing quotient;

    private int[] monic(SplittableRandom random, int degree) {
        int[] poly = random.ints(degree + 1, 0, p).toArray();
        poly[degree] = 1;
        return poly;
    }

    @Setup
    public void setUp() {
        SplittableRandom random = new SplittableRandom(1);
        ring = new PolyRing(p);
        a = monic(random, n - 1);
        b = monic(random, n - 2);
        even = ring.inflate(monic(random, n / 2), 2);
        product = monic(random, 2 * n - 4);
        factor = monic(random, (int) Math.sqrt(n));
        quotient = new QuotientRing(ring, a);
    }

    @Benchmark
    public int[] multiplyByRows() {
        return Multiplication.byRows(ring, a, b);
    }

    @Benchmark
    public int[] multiplyByTransforms() {
        return Multiplication.byTransforms(ring, a, b);
    }

    @Benchmark
    public Division divideLong() {
        return Division.longDivision(ring, product, a);
    }

    @Benchmark
    public Division divideByNewton() {
        return Division.byNewton(ring, product, a);
    }

    @Benchmark
    public int[] divideByReciprocal() {
        return quotient.reduce(product);
    }

    @Benchmark
    public int[][] gcdPlain() {
        return new HalfGcd(ring, n - 1).plain(a, b);
    }

    @Benchmark
    public Euclid gcd() {
        return Euclid.run(ring, a, b);
    }

    @Benchmark
    public Euclid gcdOfEven() {
        return EvenPolys.halved(ring, even, b);
    }

    @Benchmark
    public int[] shift() {
        return ring.shiftRoots(a, 1);
    }

    @Benchmark
    public int[] composedSum() {
        return ComposedSum.of(ring, factor, factor);
    }
}
