package org.slush.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slush.analysis.view.FieldView;
import org.slush.analysis.view.PictureView;
import org.slush.analysis.view.ReportView;
import org.slush.analysis.view.ResultsView;
import org.slush.analysis.view.TableView;
import org.slush.workflow.api.OutputView;

/** Drives the views with Swing's own events, off screen. */
class ViewsTest extends BenchTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final List<OutputView> views = new ArrayList<>();

    @AfterEach
    void closeViews() {
        views.forEach(OutputView::close);
    }

    @Test
    void theFieldViewReadsTheValueUnderThePointerAtTheChosenTimeAndSlice() throws Exception {
        String results = bench.results(new MadeUpRun(MadeUpRun.BOX).with("pressure", "t + y"), 0, 10, 20);
        JComponent view = open(FieldView::new, bench.field(results, "pressure", node -> {}).field);

        await(() -> valueInTheMiddle(view).endsWith("pressure = 21.05"));
        onEventThread(() -> {
            named(view, JSlider.class, "Time").setValue(1);
            named(view, JSlider.class, "Slice").setValue(4);
            return true;
        });

        await(() -> valueInTheMiddle(view).endsWith("pressure = 10.45"));
    }

    @Test
    void theResultsViewWaitsForTheRunAndThenFollowsIt() throws Exception {
        Path folder = bench.folder.resolve("live");
        JComponent view = open(ResultsView::new, folder.toString());
        new MadeUpRun(MadeUpRun.CHANNEL).write(folder, 0, 0.25);
        show(folder);
        await(() -> named(view, JLabel.class, "Status").getText().equals("Finished at t = 0.25"));

        new MadeUpRun(MadeUpRun.CHANNEL).write(folder, 0, 0.25, 0.5);
        Path summary = folder.resolve("run.json");
        Files.writeString(
                summary,
                Files.readString(summary)
                        .replace("finished", "running")
                        .replace("\"end\": 0.5", "\"end\": 2")
                        .replace("\"seconds_left\": 0.0", "\"seconds_left\": 130"));
        show(folder);

        await(() -> named(view, JLabel.class, "Status").getText().equals("Running, t = 0.5 of 2, 2 min 10 s left"));
        assertThat(onEventThread(() -> named(view, JSlider.class, "Snapshot").getValue()))
                .isEqualTo(2);
    }

    @Test
    void theTableViewSortsNumbersAsNumbersAndShowsNamesAsText() throws Exception {
        JComponent view = open(TableView::new, bench.file("t.csv", "name,mass\n<html><b>x,10\nb,9\n"));
        JTable table = onEventThread(() -> all(view, JTable.class).findFirst().orElseThrow());
        await(() -> table.getRowCount() == 2);

        JLabel cell = onEventThread(() -> {
            table.getRowSorter().toggleSortOrder(1);
            return (JLabel) table.prepareRenderer(table.getCellRenderer(1, 0), 1, 0);
        });

        assertThat(cell.getText()).isEqualTo("<html><b>x");
        assertThat(cell.getClientProperty("html")).isNull();
    }

    @Test
    void picturesAndReportsShowTheirFiguresInBothThemes() throws Exception {
        String table = bench.file("t.csv", "time,speed\n0,0\n1,1\n");
        String plot = bench.run(new Plot(), node -> node.table = table).picture;
        String report = bench.run(new Report(), node -> node.pictures = plot).report;

        for (BooleanSupplier theme : List.<BooleanSupplier>of(FlatDarkLaf::setup, FlatLightLaf::setup)) {
            onEventThread(theme::getAsBoolean);
            for (JComponent view : List.of(open(PictureView::new, plot), open(ReportView::new, report))) {
                await(() -> bluePixels(view) > 300);
            }
        }
    }

    private JComponent open(Supplier<OutputView> maker, String value) throws Exception {
        return onEventThread(() -> {
            OutputView view = maker.get();
            views.add(view);
            view.component().setSize(900, 700);
            layOut(view.component());
            view.show(value);
            return view.component();
        });
    }

    private void show(Path value) throws Exception {
        SwingUtilities.invokeAndWait(() -> views.get(0).show(value.toString()));
    }

    private static String valueInTheMiddle(JComponent view) {
        Component pane = view.getComponent(0);
        pane.dispatchEvent(new MouseEvent(pane, MouseEvent.MOUSE_MOVED, 0, 0, 380, pane.getHeight() / 2, 0, false));
        return named(view, JLabel.class, "Value").getText();
    }

    private static long bluePixels(JComponent view) {
        layOut(view);
        BufferedImage image = new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB);
        view.paint(image.createGraphics());
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), 620, null, 0, image.getWidth()))
                .filter(rgb -> (rgb & 0xFF) > (rgb >> 16 & 0xFF) + 120)
                .count();
    }

    private static void layOut(Container container) {
        all(container, Container.class).forEach(Container::doLayout);
    }

    private static <C extends Component> C named(Container root, Class<C> type, String name) {
        return all(root, type)
                .filter(found -> name.equals(found.getName()))
                .findFirst()
                .orElseThrow();
    }

    private static <C extends Component> Stream<C> all(Component root, Class<C> type) {
        Stream<C> below = root instanceof Container container
                ? Stream.of(container.getComponents()).flatMap(child -> all(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!onEventThread(condition)) {
            assertThat(System.nanoTime())
                    .as("the view shows what it should in time")
                    .isLessThan(deadline);
            Thread.sleep(50);
        }
    }

    private static <T> T onEventThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get();
    }
}
