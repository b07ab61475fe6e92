package org.kronca.jobs.picture;

import java.awt.Color;
import java.util.List;

/** The colour of each value. 0 is always white. */
record Palette(int p) {
    /** The paper's white, red, green, blue and grey. */
    private static final List<Color> PAPER =
            List.of(Color.WHITE, new Color(0xE02828), new Color(0x28A838), new Color(0x2858E0), new Color(0x888888));

    /** Larger primes go around the hues, in few enough steps that a GIF's 256 colours hold three shades of each. */
    private static final int HUES = 80;

    Color of(int value) {
        if (value == 0 || p <= PAPER.size()) {
            return PAPER.get(value);
        }
        long step = (value - 1L) * HUES / (p - 1);
        return Color.getHSBColor(0.85f * (float) step / HUES, 0.8f, 0.88f);
    }
}
