package org.kronca.jobs.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Locale;
import org.kronca.error.BadInputException;
import org.kronca.internal.limit.Limits;
import org.kronca.jobs.state.Layout;

/** Draws states of one layout, with the first axis to the right. No text is drawn, so no fonts are needed. */
public final class Picture {
    /** An image of this many pixels takes 256 MiB. */
    static final long MAX_PIXELS = 1 << 26;

    private static final int TARGET_WIDTH = 900;
    private static final int MAX_CUBES_SIDE = 64;
    private static final Color BACKGROUND = new Color(0xF0F0F0);
    private static final Color LINE = new Color(0x404040);

    /** How three or more dimensions are shown. */
    public enum Style {
        /** The 2-D slices side by side. */
        SLICES,
        /** Small cubes seen from a corner, with the third axis upwards and its layers drawn apart. */
        CUBES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Layout layout;
    private final Style style;
    private final Palette palette;
    private final int slices;
    private final int across;
    private final int scale;

    /** The scale is the pixels for a cell, or 0 to choose them. */
    public Picture(Layout layout, int p, Style style, int scale) {
        System.setProperty("java.awt.headless", "true");
        this.layout = layout;
        this.style = style;
        this.palette = new Palette(p);
        this.slices = layout.cells() / layout.side(0) / layout.side(1);
        this.across =
                slices > layout.side(2) ? layout.side(2) : slices <= 8 ? slices : (int) Math.ceil(Math.sqrt(slices));
        if (style == Style.CUBES
                && (layout.sides().length > 3
                        || Arrays.stream(layout.sides()).anyMatch(side -> side > MAX_CUBES_SIDE))) {
            throw new BadInputException("Cubes are drawn for up to 3 dimensions and sides up to " + MAX_CUBES_SIDE
                    + ". Use --style slices.");
        }
        this.scale = scale > 0
                ? scale
                : (int) Math.max(
                        style == Style.CUBES ? 6 : 1, Math.min(40, TARGET_WIDTH / Math.max(width(8), height(8)) * 8));
        Limits.require(
                Math.ceil(width(this.scale)) * Math.ceil(height(this.scale)),
                MAX_PIXELS,
                "The picture has %s pixels",
                "Use a smaller --scale or a smaller box.");
    }

    private static int gap(int scale) {
        return Math.max(4, scale / 2);
    }

    private double width(int cell) {
        return style == Style.CUBES
                ? (layout.side(0) + layout.side(1) + 1.0) * cell
                : across * ((double) layout.side(0) * cell + gap(cell)) + gap(cell);
    }

    private double height(int cell) {
        return style == Style.CUBES
                ? ((layout.side(0) + layout.side(1)) / 2.0 + 1.8) * cell + (slices - 1) * rise(cell)
                : Math.ceil((double) slices / across) * ((double) layout.side(1) * cell + gap(cell)) + gap(cell);
    }

    /** Few layers are drawn far enough apart to show every cell, and many as one block. */
    private double rise(int cell) {
        return cell * (slices <= 8 ? Math.min(layout.side(0), layout.side(1)) + 0.5 : 1.1);
    }

    public BufferedImage draw(int[] state) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(width(scale)), (int) Math.ceil(height(scale)), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(BACKGROUND);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < state.length; i++) {
            int x = i % layout.side(0);
            int y = i / layout.side(0) % layout.side(1);
            int slice = i / layout.side(0) / layout.side(1);
            if (style == Style.CUBES) {
                drawCube(graphics, x, y, slice, palette.of(state[i]));
            } else {
                drawSquare(graphics, x, y, slice, palette.of(state[i]));
            }
        }
        graphics.dispose();
        return image;
    }

    private void drawSquare(Graphics2D graphics, int x, int y, int slice, Color colour) {
        int left = gap(scale) + slice % across * (layout.side(0) * scale + gap(scale)) + x * scale;
        int top = gap(scale) + slice / across * (layout.side(1) * scale + gap(scale)) + y * scale;
        graphics.setColor(colour);
        graphics.fillRect(left, top, scale, scale);
        if (scale >= 8) {
            graphics.setColor(LINE);
            graphics.drawRect(left, top, scale, scale);
        }
    }

    /** The cells come in order from back to front and from the bottom up, so later ones cover earlier ones. */
    private void drawCube(Graphics2D graphics, int x, int y, int layer, Color colour) {
        int middle = (int) ((layout.side(1) + x - y + 0.5) * scale);
        int top = (int) ((x + y + 1) * scale / 2.0 + (slices - 1 - layer) * rise(scale));
        int half = Math.max(1, scale * 2 / 5);
        int tall = 2 * half;
        Color[] shades = {colour, shade(colour, 0.82), shade(colour, 0.66)};
        for (int face = 0; face < 3; face++) {
            int side = middle + (face == 1 ? -2 : 2) * half;
            Polygon polygon = face == 0
                    ? new Polygon(
                            new int[] {middle, side, middle, middle - 2 * half},
                            new int[] {top, top + half, top + 2 * half, top + half},
                            4)
                    : new Polygon(
                            new int[] {side, middle, middle, side},
                            new int[] {top + half, top + 2 * half, top + 2 * half + tall, top + half + tall},
                            4);
            graphics.setColor(shades[face]);
            graphics.fill(polygon);
            graphics.setColor(LINE);
            graphics.draw(polygon);
        }
    }

    private static Color shade(Color colour, double light) {
        return new Color(
                (int) (colour.getRed() * light), (int) (colour.getGreen() * light), (int) (colour.getBlue() * light));
    }
}
