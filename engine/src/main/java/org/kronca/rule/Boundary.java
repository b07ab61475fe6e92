package org.kronca.rule;

/** What lies past the ends of an axis. */
public enum Boundary {
    /** Cells outside the box are 0. */
    NULL("null"),
    /** The axis wraps around, and weights that land on one cell add up. */
    PERIODIC("periodic");

    private final String word;

    Boundary(String word) {
        this.word = word;
    }

    /** The word that flags, files and tables use. */
    @Override
    public String toString() {
        return word;
    }
}
