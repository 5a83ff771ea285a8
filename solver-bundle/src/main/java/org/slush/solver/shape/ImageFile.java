package org.slush.solver.shape;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.slush.files.BadInputException;
import org.slush.files.InputFiles;
import org.slush.files.Numbers;

/**
 * The pixels of a PNG or TIFF image or stack, as ImageJ shows their values: x, then y from the top, then the slice.
 *
 * @param colored whether values are colours packed as RGB, rather than grey values
 */
public record ImageFile(String file, Img<FloatType> pixels, boolean colored) {
    public static ImageFile read(Path file) {
        try {
            // Opened only for the exception, which tells a missing file from a forbidden one.
            Files.newInputStream(file).close();
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        try (StoredValues in = new StoredValues(file)) {
            in.hideDisplayTags();
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BadInputException(file.toString(), 0, "this is not a PNG or TIFF image. Save it as one.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return read(file.toString(), reader);
            } finally {
                reader.dispose();
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders meet a damaged file with unchecked exceptions of many kinds.
            throw new BadInputException(
                    file.toString(),
                    0,
                    "the image is damaged, or of a kind that cannot be read (" + e.getMessage()
                            + "). Save it again as a plain PNG or TIFF.");
        }
    }

    private static ImageFile read(String file, ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        int slices = reader.getNumImages(true);
        if ((double) width * height * slices > ShapeLimits.MOST_PIXELS) {
            throw new BadInputException(
                    file,
                    0,
                    "the image has " + width + " x " + height + " x " + slices + " pixels, more than the limit of "
                            + Numbers.count(ShapeLimits.MOST_PIXELS) + ". Crop it or scale it down.");
        }
        float[] values = new float[width * height * slices];
        boolean colored = false;
        for (int slice = 0; slice < slices; slice++) {
            if (reader.getWidth(slice) != width || reader.getHeight(slice) != height) {
                throw new BadInputException(file, 0, "slice " + (slice + 1) + " differs in size from the first.");
            }
            BufferedImage image = reader.read(slice);
            int offset = slice * width * height;
            if (holdsValues(image.getColorModel())) {
                copyValues(image, values, offset);
            } else {
                colored |= copyColors(image, values, offset);
            }
        }
        return new ImageFile(file, ArrayImgs.floats(values, width, height, slices), colored);
    }

    /** A full palette that starts black, or ImageJ's inverted one, only displays values; any other lists colours. */
    private static boolean holdsValues(ColorModel model) {
        if (model instanceof IndexColorModel palette) {
            boolean inverted = palette.getMapSize() == 256
                    && IntStream.range(0, 256).allMatch(i -> (palette.getRGB(i) & 0xFFFFFF) == (255 - i) * 0x010101);
            return inverted || (palette.getMapSize() >= 256 && (palette.getRGB(0) & 0xFFFFFF) == 0);
        }
        return model.getNumColorComponents() == 1;
    }

    private static void copyValues(BufferedImage image, float[] values, int offset) {
        Raster raster = image.getRaster();
        int width = image.getWidth();

        float[] row = new float[width];
        for (int y = 0; y < image.getHeight(); y++) {
            raster.getSamples(0, y, width, 1, 0, row);
            for (int x = 0; x < width; x++) {
                boolean clear = raster.getNumBands() > 1 && raster.getSample(x, y, 1) == 0;
                values[offset + y * width + x] = clear ? 0 : row[x];
            }
        }
    }

    /** Returns whether any pixel has a hue. A grey keeps its grey value; a colour is negative, so never equals one. */
    private static boolean copyColors(BufferedImage image, float[] values, int offset) {
        int width = image.getWidth();
        int[] row = new int[width];
        boolean colored = false;
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int rgb = row[x] >>> 24 == 0 ? 0 : row[x] & 0xFFFFFF;
                boolean grey = rgb == (rgb & 0xFF) * 0x010101;
                values[offset + y * width + x] = grey ? rgb & 0xFF : -rgb;
                colored |= !grey;
            }
        }
        return colored;
    }
}
