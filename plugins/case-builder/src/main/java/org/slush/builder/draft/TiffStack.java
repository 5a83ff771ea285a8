package org.slush.builder.draft;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import net.imglib2.RandomAccess;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import org.slush.files.AtomicFiles;
import org.slush.workflow.api.NodeException;

/** Saves an image that is only in memory, so that a case can name it and a run folder keep it. */
public final class TiffStack {
    private TiffStack() {}

    public static void write(Img<? extends RealType<?>> image, Path file) throws IOException {
        long depth = IntStream.range(2, image.numDimensions())
                .filter(axis -> image.dimension(axis) > 1)
                .count();
        if (image.numDimensions() < 2 || depth > 1) {
            throw NodeException.badSetting(
                    "image", "it must be a plain image or stack. Take one channel and one time point of it first.");
        }
        int width = Math.toIntExact(image.dimension(0));
        int height = Math.toIntExact(image.dimension(1));
        AtomicFiles.create(file, temporary -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
            try (ImageOutputStream out = new FileImageOutputStream(temporary.toFile())) {
                writer.setOutput(out);
                writer.prepareWriteSequence(null);
                RandomAccess<? extends RealType<?>> pixel = image.randomAccess();
                for (long slice = 0; slice < image.size() / width / height; slice++) {
                    for (int axis = 2; axis < image.numDimensions(); axis++) {
                        pixel.setPosition(Math.min(slice, image.max(axis)), axis);
                    }
                    writer.writeToSequence(new IIOImage(plane(pixel, width, height), null, null), null);
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    private static BufferedImage plane(RandomAccess<? extends RealType<?>> pixel, int width, int height) {
        ColorModel floats = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        WritableRaster raster = floats.createCompatibleWritableRaster(width, height);
        for (int y = 0; y < height; y++) {
            pixel.setPosition(y, 1);
            for (int x = 0; x < width; x++) {
                pixel.setPosition(x, 0);
                raster.setSample(x, y, 0, pixel.get().getRealFloat());
            }
        }
        return new BufferedImage(floats, raster, false, null);
    }
}
