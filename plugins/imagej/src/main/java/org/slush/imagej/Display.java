package org.slush.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.slush.files.CsvTable;
import org.slush.files.CsvWriter;
import org.slush.files.Numbers;
import org.slush.workflow.api.Kinds;
import org.slush.workflow.api.NodeException;
import org.slush.workflow.check.Plan;
import org.slush.workflow.check.Step;
import org.slush.workflow.registry.Port;
import org.slush.workflow.run.NodeState;
import org.slush.workflow.run.NodeStatus;

/** Hands the outputs of a run to ImageJ: fields and pictures as images, tables as results tables. */
record Display(Session session) {
    /** In ImageJ's terms: scientific notation with six decimals, since a value may be 1e-9 or 1e9. */
    private static final int SCIENTIFIC = -6;

    /** Shows what is done, and then reports what is not. */
    void deliver(Plan plan, Map<String, NodeStatus> statuses) {
        List<String> failures = new ArrayList<>();
        for (Step step : plan.steps()) {
            NodeStatus status = statuses.getOrDefault(step.id(), NodeStatus.of(NodeState.READY));
            status.failure().ifPresent(failure -> failures.add(step.id() + ": " + failure.message()));
            status.warnings().forEach(warning -> IJ.log("Slush: " + step.id() + ": warning: " + warning));
            session.produced(step.id(), step.type(), status.outputs());
            status.outputs()
                    .forEach((name, value) -> step.type()
                            .output(name)
                            .ifPresentOrElse(
                                    port -> show(port, value, plan.steps().size() == 1),
                                    () -> IJ.log("Slush: " + step.id() + "." + name + " = " + value)));
        }
        if (!failures.isEmpty()) {
            throw NodeException.failed(String.join("\n", failures));
        }
        if (statuses.values().stream().anyMatch(status -> status.state() != NodeState.DONE)) {
            IJ.showStatus("Slush: cancelled");
            throw new CancellationException();
        }
        IJ.showStatus("Slush: done");
    }

    private void show(Port port, String value, boolean alone) {
        if (port.kind().equals(Kinds.TABLE)) {
            table(Path.of(value)).show(new File(value).getName());
        } else if (port.kind().equals(Kinds.FIELD)
                || (port.kind().equals(Kinds.PICTURE)
                        && !value.toLowerCase(Locale.ROOT).endsWith(".svg"))) {
            OpenImages.show(image(value), port.kind(), value);
        } else {
            if (port.carriesPath()) {
                IJ.log("Slush: " + port.label() + ": " + value);
            }
            if (alone && !IJ.isMacro()) {
                ViewWindow.show(session.registry(), port.kind(), value);
            }
        }
    }

    /** A field too large for ImageJ's memory is read plane by plane. */
    private static ImagePlus image(String path) {
        boolean large = path.endsWith(".tif") && new File(path).length() > (IJ.maxMemory() - IJ.currentMemory()) / 2;
        ImagePlus image = large ? IJ.openVirtual(path) : IJ.openImage(path);
        if (image == null) {
            throw NodeException.failed("ImageJ cannot open " + path + ".");
        }
        return image;
    }

    /** A column of numbers stays numbers, with NaN where a cell is empty; any other column stays text. */
    static ResultsTable table(Path file) {
        CsvTable csv = CsvTable.read(file);
        ResultsTable table = new ResultsTable(csv.rowCount());
        table.setPrecision(SCIENTIFIC);
        for (int column = 0; column < csv.header().size(); column++) {
            int index = column;
            String heading = CsvWriter.original(csv.header().get(column));
            List<String> cells = IntStream.range(0, csv.rowCount())
                    .mapToObj(row -> csv.text(row, index))
                    .toList();
            boolean numeric = cells.stream().allMatch(cell -> number(cell).isPresent());
            for (int row = 0; row < cells.size(); row++) {
                if (numeric) {
                    table.setValue(heading, row, number(cells.get(row)).orElseThrow());
                } else {
                    table.setValue(heading, row, CsvWriter.original(cells.get(row)));
                }
            }
        }
        return table;
    }

    private static OptionalDouble number(String cell) {
        return cell.isEmpty() || cell.equals("NaN") ? OptionalDouble.of(Double.NaN) : Numbers.parse(cell);
    }
}
