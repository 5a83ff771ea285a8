package org.slush.analysis.field;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slush.files.AtomicFiles;
import org.slush.workflow.api.Monitor;

/** Writes a field for ParaView: one VTK image for each time, and a series file that lists them. */
public final class VtkImages {
    private static final int BATCH = 1 << 14;

    private VtkImages() {}

    /** The images lie beside the series, and have its name with a number. */
    public static void write(FieldFile field, Path series, Monitor monitor) throws IOException {
        String stem = String.valueOf(series.getFileName()).replaceFirst("(?i)\\.pvd$", "");
        StringBuilder xml = new StringBuilder(opening("Collection") + "<Collection>\n");
        int count = field.info().times().size();
        for (int index = 0; index < count; index++) {
            monitor.checkCanceled();
            monitor.progress((double) index / count, "image " + (index + 1) + " of " + count);
            String name = stem + String.format(Locale.ROOT, "-%04d.vti", index);
            Frame frame = field.frame(index);
            AtomicFiles.write(
                    series.resolveSibling(name),
                    out -> writeImage(out, field.info().quantity(), frame));
            xml.append("<DataSet timestep=\"" + field.info().times().get(index) + "\" file=\"" + escaped(name))
                    .append("\"/>\n");
        }
        AtomicFiles.writeString(series, xml + "</Collection>\n</VTKFile>\n");
    }

    private static void writeImage(OutputStream out, String name, Frame frame) throws IOException {
        Grid grid = frame.grid();
        float[][] channels = frame.channels();
        // VTK takes only an array of three components for a vector.
        int components = channels.length == 1 ? 1 : 3;
        String extent = triple(axis -> "0 " + (grid.size()[axis] - 1));
        String header = opening("ImageData")
                + "<ImageData WholeExtent=\"" + extent
                + "\" Origin=\"" + triple(axis -> Double.toString(grid.coordinate(axis, 0)))
                + "\" Spacing=\""
                + triple(axis -> Double.toString(grid.step()[grid.step()[axis] > 0 ? axis : grid.axes()[0]]))
                + "\">\n<Piece Extent=\"" + extent + "\">\n<PointData "
                + (components == 1 ? "Scalars" : "Vectors") + "=\"" + escaped(name)
                + "\">\n<DataArray type=\"Float32\" Name=\"" + escaped(name)
                + "\" NumberOfComponents=\"" + components + "\" format=\"appended\" offset=\"0\"/>\n"
                + "</PointData>\n</Piece>\n</ImageData>\n<AppendedData encoding=\"raw\">\n_";
        out.write(header.getBytes(StandardCharsets.UTF_8));
        ByteBuffer buffer = ByteBuffer.allocate(BATCH).order(ByteOrder.LITTLE_ENDIAN);
        buffer.putLong((long) grid.count() * components * Float.BYTES);
        for (int i = 0; i < grid.count(); i++) {
            for (int component = 0; component < components; component++) {
                if (!buffer.hasRemaining()) {
                    out.write(buffer.array());
                    buffer.clear();
                }
                buffer.putFloat(component < channels.length ? channels[component][i] : 0);
            }
        }
        out.write(buffer.array(), 0, buffer.position());
        out.write("\n</AppendedData>\n</VTKFile>\n".getBytes(StandardCharsets.UTF_8));
    }

    private static String opening(String type) {
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"" + type
                + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n";
    }

    private static String triple(IntFunction<String> entry) {
        return IntStream.range(0, 3).mapToObj(entry).collect(Collectors.joining(" "));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
