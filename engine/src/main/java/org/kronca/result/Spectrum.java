package org.kronca.result;

import java.util.List;

/**
 * The step's matrix up to similarity.
 *
 * @param eigenvalues sorted by degree, and then by the coefficients from the constant term up
 */
public record Spectrum(List<Eigenvalue> eigenvalues) {
    /** Copies the list. */
    public Spectrum {
        eigenvalues = List.copyOf(eigenvalues);
    }

    /** Whether the matrix is diagonalizable over its splitting field. */
    public boolean diagonalizable() {
        return eigenvalues.stream()
                .allMatch(eigenvalue -> eigenvalue.blocks().get(0).size() == 1);
    }
}
