package org.slush.analysis.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.slush.files.AtomicFiles;
import org.slush.workflow.api.Monitor;

/** Writes PNG files and animated GIF files. */
public final class PictureFiles {
    private static final String GIF_FORMAT = "javax_imageio_gif_image_1.0";
    private static final int PALETTE_SAMPLES = 4;

    /** In hundredths of a second, as all times in a GIF are. Browsers slow down anything shorter. */
    private static final int LEAST_DELAY = 2;

    private static final int LAST_DELAY = 120;

    private PictureFiles() {}

    public static void writePng(BufferedImage image, Path file) throws IOException {
        AtomicFiles.write(file, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }

    /** Writes the frames of a figure of one panel as an endless loop, which rests a moment on the last. */
    public static void writeGif(Figure figure, List<Integer> frames, double perSecond, Path file, Monitor monitor)
            throws IOException {
        List<BufferedImage> samples = new ArrayList<>();
        int sampleCount = Math.min(PALETTE_SAMPLES, frames.size());
        for (int sample = 1; sample <= sampleCount; sample++) {
            samples.add(figure.draw(List.of(frames.get(sample * frames.size() / sampleCount - 1)), monitor));
        }
        Palette palette = new Palette(samples);
        int delay = (int) Math.max(LEAST_DELAY, Math.round(100 / perSecond));
        byte[] shown = new byte[Style.pixels(samples.get(0)).length];
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        AtomicFiles.write(file, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.prepareWriteSequence(null);
                for (int index = 0; index < frames.size(); index++) {
                    monitor.progress((double) index / frames.size(), "frame " + (index + 1) + " of " + frames.size());
                    BufferedImage changes = changes(figure.draw(List.of(frames.get(index)), monitor), palette, shown);
                    append(
                            writer,
                            changes,
                            index == 0,
                            index == frames.size() - 1 ? Math.max(delay, LAST_DELAY) : delay);
                    stream.flush();
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    /** A frame that is transparent wherever it equals what is shown already, which makes the file much smaller. */
    private static BufferedImage changes(BufferedImage frame, Palette palette, byte[] shown) {
        BufferedImage indexed = new BufferedImage(
                frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        int[] pixels = Style.pixels(frame);
        for (int i = 0; i < pixels.length; i++) {
            byte index = palette.indexOf(pixels[i]);
            indices[i] = index == shown[i] ? 0 : index;
            shown[i] = index;
        }
        return indexed;
    }

    private static void append(ImageWriter writer, BufferedImage frame, boolean first, int delay) throws IOException {
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), settings);
        IIOMetadataNode root = new IIOMetadataNode(GIF_FORMAT);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Integer.toString(delay));
        if (first) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        metadata.mergeTree(GIF_FORMAT, root);
        writer.writeToSequence(new IIOImage(frame, null, metadata), settings);
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
