package org.kronca.internal.spectrum;

import org.jspecify.annotations.Nullable;
import org.kronca.result.Verdict;

/** The matrices c + S of some axes, for every centre c. What does not depend on the centre is already computed. */
public interface Pencil {
    Verdict at(int center);

    /** Distinct centres outside which every verdict is reversible, or null if they are not known without trying all. */
    default int @Nullable [] suspectCenters() {
        return null;
    }
}
