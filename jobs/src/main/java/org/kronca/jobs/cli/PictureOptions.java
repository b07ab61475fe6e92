package org.kronca.jobs.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kronca.jobs.format.Words;
import org.kronca.jobs.picture.Picture;
import org.kronca.jobs.state.Layout;
import picocli.CommandLine.Option;

/** How states are drawn. */
final class PictureOptions {
    @Option(names = "--style", paramLabel = "STYLE", description = "For pictures in 3-D: slices (default) or cubes.")
    private String style = "slices";

    @Option(
            names = "--scale",
            paramLabel = "PIXELS",
            description = "The size of a cell in pictures (default: to fit 900 pixels).")
    private @Nullable String scale;

    Picture picture(Layout layout, int p) {
        int pixels = scale == null ? 0 : (int) Words.integer(scale, "--scale", 1, 1000);
        return new Picture(layout, p, Words.choose(style, "style", List.of(Picture.Style.values())), pixels);
    }
}
