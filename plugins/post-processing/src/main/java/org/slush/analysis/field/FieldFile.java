package org.slush.analysis.field;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.slush.files.BadInputException;
import org.slush.files.InputFiles;

/**
 * A field on disk: an ImageJ TIFF of 32-bit planes, ordered by channel, then slice, then time, each with its top row
 * first. A line of its Info property holds the {@link FieldInfo} as JSON. Planes are read as they are asked for.
 */
public final class FieldFile {
    static final String INFO_KEY = "slush.field = ";

    private final Path file;
    private final FieldInfo info;
    private final long start;
    private final ByteOrder order;

    private FieldFile(Path file, FieldInfo info, FileInfo image) {
        this.file = file;
        this.info = info;
        this.start = image.getOffset();
        this.order = image.intelByteOrder ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    public static FieldFile open(Path name) throws IOException {
        Path file = name.toAbsolutePath();
        if (!Files.isRegularFile(file)) {
            throw InputFiles.unreadable(file, new NoSuchFileException(file.toString()));
        }
        FileInfo image;
        FieldInfo info;
        try {
            FileInfo[] images = new TiffDecoder("", file.toString()).getTiffInfo();
            if (images == null || images.length == 0 || images[0].info == null) {
                throw notAField(file);
            }
            image = images[0];
            String json = image.info
                    .lines()
                    .filter(line -> line.startsWith(INFO_KEY))
                    .findFirst()
                    .orElseThrow(() -> notAField(file));
            info = new Gson().fromJson(json.substring(INFO_KEY.length()), FieldInfo.class);
        } catch (IOException | JsonParseException e) {
            throw notAField(file);
        }
        if (info.format() != FieldInfo.FORMAT) {
            throw new BadInputException(
                    file.toString(), 0, "this field has format " + info.format() + ". Use a newer Slush.");
        }
        long planes = (long) info.channels().size()
                * info.grid().depth()
                * info.times().size();
        if (image.fileType != FileInfo.GRAY32_FLOAT
                || image.width != info.grid().width()
                || image.height != info.grid().height()
                || image.nImages != planes
                || Files.size(file) < image.getOffset() + planes * image.width * image.height * Float.BYTES) {
            throw new BadInputException(
                    file.toString(), 0, "the field is cut short, or its size or type was changed. Make it again.");
        }
        return new FieldFile(file, info, image);
    }

    /** How a field in the given folder names its run, so that the two can be moved together. */
    public static String nameOfRun(Path folder, Path run) throws IOException {
        Path from = folder.toRealPath();
        Path to = run.toRealPath();
        Path name = to.getRoot().equals(from.getRoot()) ? from.relativize(to) : to;
        return name.toString().replace(name.getFileSystem().getSeparator(), "/");
    }

    public Path path() {
        return file;
    }

    public FieldInfo info() {
        return info;
    }

    /** The run that the field was made from, if it is still where it was. */
    public Optional<Path> runFolder() {
        return Optional.of(file.resolveSibling(info.run()))
                .filter(folder -> Files.isRegularFile(folder.resolve("run.json")));
    }

    public Frame frame(int index) throws IOException {
        return layers(index, info.grid(), 0);
    }

    /** One layer of a volume across an axis. */
    public Frame layer(int index, int axis, int layer) throws IOException {
        return axis == 2
                ? layers(index, info.grid().slice(2, layer), layer)
                : frame(index).slice(axis, layer);
    }

    /** Of {@link Frame#scalar}, over all times. */
    public DoubleSummaryStatistics range() throws IOException {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int index = 0; index < info.times().size(); index++) {
            range.combine(frame(index).range());
        }
        return range;
    }

    /** A plane as it is stored, top row first. */
    float[] plane(int index) throws IOException {
        float[] plane = new float[info.grid().width() * info.grid().height()];
        byte[] bytes = new byte[plane.length * Float.BYTES];
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(start + (long) index * bytes.length);
            in.readFully(bytes);
        }
        ByteBuffer.wrap(bytes).order(order).asFloatBuffer().get(plane);
        return plane;
    }

    private Frame layers(int index, Grid grid, int firstLayer) throws IOException {
        int width = grid.width();
        int height = grid.height();
        float[][] channels = new float[info.channels().size()][grid.count()];
        for (int layer = 0; layer < grid.depth(); layer++) {
            for (int channel = 0; channel < channels.length; channel++) {
                float[] plane = plane((index * info.grid().depth() + firstLayer + layer) * channels.length + channel);
                for (int row = 0; row < height; row++) {
                    System.arraycopy(
                            plane,
                            (height - 1 - row) * width,
                            channels[channel],
                            (layer * height + row) * width,
                            width);
                }
            }
        }
        return new Frame(grid, channels);
    }

    private static BadInputException notAField(Path file) {
        return new BadInputException(
                file.toString(), 0, "this is not a field. Give the TIFF file that Shepard Field wrote.");
    }
}
