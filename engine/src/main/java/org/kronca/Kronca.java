package org.kronca;

import org.kronca.internal.spectrum.Analyzer;
import org.kronca.error.BadInputException;
import org.kronca.internal.kernel.Parallel;
import org.kronca.rule.Rule;
import org.kronca.result.Spectrum;
import java.util.function.Supplier;
import org.kronca.result.Verdict;

/**
 * The engine's entry point. Every method is exact, deterministic and safe to call from many threads at once.
 *
 * <pre>{@code
 * Axis axis = Axis.of(5, Boundary.NULL, 1, 1);
 * Kronca.verdict(Rule.of(2, 1, axis, axis)).nullity();   // Lights Out: 2
 * }</pre>
 *
 * <p>A question past a stated limit throws {@link BadInputException}, whose message gives the size and the way out.
 */
public final class Kronca {
    private Kronca() {}

    /** Reversibility, nullity, rank and determinant. It costs far less than the spectrum, as it factors nothing. */
    public static Verdict verdict(Rule rule) {
        return new Analyzer(rule.p()).pencil(rule.axes(), 1).at(rule.center());
    }

    /** The eigenvalues as minimal polynomials, with their Jordan blocks. */
    public static Spectrum spectrum(Rule rule) {
        return new Analyzer(rule.p()).divisors(rule.axes()).spectrum(rule.center());
    }

    /**
     * Runs the work so that calls to this class inside it share large computations among that many threads. Outside
     * it, a call uses only the caller's thread.
     */
    public static <T> T withThreads(int threads, Supplier<T> work) {
        if (threads < 1 || threads > Short.MAX_VALUE) {
            throw new BadInputException("The number of threads must be from 1 to 32767, but it is " + threads + ".");
        }
        return Parallel.within(threads, work);
    }
}
