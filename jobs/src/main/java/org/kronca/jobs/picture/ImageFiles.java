package org.kronca.jobs.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.kronca.jobs.format.OutputFile;

/** Pictures as PNG, and runs of them as a looping GIF. */
public final class ImageFiles {
    private static final String GIF_FORMAT = "javax_imageio_gif_image_1.0";

    private ImageFiles() {}

    public static void writePng(String name, BufferedImage image) throws IOException {
        OutputFile.write(name, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }

    /** Each frame shows for a fifth of a second, and the first and last for a whole one. */
    public static void writeGif(String name, Iterator<BufferedImage> frames) throws IOException {
        OutputFile.write(name, out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.prepareWriteSequence(null);
                for (boolean first = true; frames.hasNext(); first = false) {
                    BufferedImage frame = frames.next();
                    IIOMetadata metadata =
                            writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
                    metadata.setFromTree(GIF_FORMAT, settings(first || !frames.hasNext() ? 100 : 20, first));
                    writer.writeToSequence(new IIOImage(frame, null, metadata), null);
                    stream.flush();
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    private static IIOMetadataNode settings(int hundredths, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(GIF_FORMAT);
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "delayTime",
                        "" + hundredths,
                        "transparentColorIndex",
                        "0"));
        if (first) {
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        parent.appendChild(node);
        return node;
    }
}
