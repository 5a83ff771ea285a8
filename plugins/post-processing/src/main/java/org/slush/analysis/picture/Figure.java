package org.slush.analysis.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slush.files.Numbers;
import org.slush.workflow.api.Monitor;

/** Lays out panels of a scene, with their axes, a title, a colour bar and a legend. */
public final class Figure {
    private static final double IDEAL_ASPECT = 1.3;

    private final Scene scene;
    private final String title;
    private final String timeUnit;
    private final Lettering letters;
    private final double em;
    private final int columns;
    private final int rows;
    private final int panelWidth;
    private final int panelHeight;
    private final List<Ticks> ticks = new ArrayList<>();
    private final Optional<ColorBar> bar;

    /**
     * @param size the length in pixels of the longer side of all panels together
     * @param wantedColumns of panels, or 0 for the number that gives the handiest shape
     */
    public Figure(Scene scene, String title, String timeUnit, int size, int panels, int wantedColumns) {
        this.scene = scene;
        this.title = title;
        this.timeUnit = timeUnit;
        em = Math.max(12, size / 52.0);
        letters = new Lettering(em);
        columns = wantedColumns > 0 ? Math.min(panels, wantedColumns) : handiestColumns(scene.aspect(), panels);
        rows = (panels + columns - 1) / columns;
        double height = size / Math.max(rows, columns * scene.aspect());
        panelWidth = (int) Math.max(2, Math.round(height * scene.aspect()));
        panelHeight = (int) Math.max(2, Math.round(height));
        // Both axes are lengths, and get one factor.
        int exponent = Ticks.exponent(
                scene.axes().stream().mapToDouble(Scene.Axis::from).min().orElse(0),
                scene.axes().stream().mapToDouble(Scene.Axis::to).max().orElse(0));
        for (Scene.Axis axis : scene.axes()) {
            boolean horizontal = ticks.isEmpty();
            ticks.add(
                    letters.ticks(axis.from(), axis.to(), horizontal ? panelWidth : panelHeight, horizontal, exponent));
        }
        boolean wide = gridWidth() > 2.2 * gridHeight();
        double length = wide ? 0.6 * gridWidth() : Math.min(gridHeight(), 0.7 * size);
        bar = scene.scale().map(scale -> new ColorBar(scale, letters, length, wide));
    }

    /** Draws the frames of the scene, of which there must be as many as there are panels. */
    public BufferedImage draw(List<Integer> frames, Monitor monitor) throws IOException {
        double beside = bar.filter(colors -> !colors.horizontal())
                .map(colors -> 1.2 * em + colors.breadth())
                .orElse(em);
        double below = bar.filter(ColorBar::horizontal)
                .map(colors -> colors.breadth() + 0.5 * em)
                .orElse(0.0);
        double axisLeft = ticks.size() > 1 ? letters.width(ticks.get(1)) + 2.2 * em : em;
        double content = axisLeft + gridWidth() + beside;
        double width = Math.max(content, Math.max(letters.width(title) * 1.1, legendWidth())) + 1.4 * em;
        int left = (int) ((width - content) / 2 + axisLeft);
        int top = (int) (0.5 * em + (title.isEmpty() ? 0 : 1.7 * em) + heading());
        double underAxes = top + gridHeight() + (ticks.isEmpty() ? 0.7 : 3.6) * em;
        double height = underAxes + below + (scene.legend().isEmpty() ? 0 : 1.7 * em) + 0.2 * em;

        BufferedImage image = Style.sheet((int) Math.ceil(width), (int) Math.ceil(height));
        Graphics2D pen = Style.pen(image);
        letters.prepare(pen);
        for (int panel = 0; panel < frames.size(); panel++) {
            monitor.checkCanceled();
            int x = left + panel % columns * (panelWidth + gap());
            int y = top + panel / columns * (panelHeight + rowGap());
            drawPanel(pen, frames.get(panel), x, y);
            drawAxes(pen, x, y, panel + columns >= frames.size(), panel % columns == 0);
        }
        bar.ifPresent(colors -> colors.draw(
                pen,
                colors.horizontal() ? left + (gridWidth() - colors.length()) / 2 : left + gridWidth() + 1.2 * em,
                colors.horizontal() ? underAxes : top + (gridHeight() - colors.length()) / 2));
        drawLegend(pen, centred(legendWidth(), left, width) - legendWidth() / 2, underAxes + below + 0.7 * em);
        Lettering larger = new Lettering(1.1 * em);
        larger.prepare(pen);
        larger.write(pen, title, centred(larger.width(title), left, width), 1.3 * em, Lettering.CENTER);
        pen.dispose();
        return image;
    }

    /** The middle of the panels, or as near to it as something of that width can be centred on the sheet. */
    private double centred(double itemWidth, int left, double sheetWidth) {
        double half = itemWidth / 2 + 0.5 * em;
        return Math.max(half, Math.min(sheetWidth - half, left + gridWidth() / 2.0));
    }

    private void drawPanel(Graphics2D pen, int frame, int x, int y) throws IOException {
        pen.drawImage(scene.paint(frame, panelWidth, panelHeight, letters.line()), x, y, null);
        String time = "t = " + Numbers.rounded(scene.times().get(frame), timeDigits())
                + (timeUnit.isEmpty() ? "" : " " + timeUnit);
        String text = scene.remark().isEmpty() ? time : scene.remark() + ",  " + time;
        letters.write(pen, text, x, y - 0.8 * em, Lettering.LEFT);
    }

    /** Snapshots fall a little after round times, which so few digits hide as long as they tell the times apart. */
    private int timeDigits() {
        return IntStream.rangeClosed(3, 16)
                .filter(digits -> scene.times().stream()
                                .map(time -> Numbers.rounded(time, digits))
                                .distinct()
                                .count()
                        == scene.times().size())
                .findFirst()
                .orElse(3);
    }

    private void drawAxes(Graphics2D pen, int x, int y, boolean lowest, boolean leftmost) {
        if (ticks.isEmpty()) {
            return;
        }
        pen.draw(new Rectangle2D.Double(x, y, panelWidth, panelHeight));
        Scene.Axis across = scene.axes().get(0);
        int bottom = y + panelHeight;
        letters.ticksBelow(
                pen, ticks.get(0), new Lettering.Span(across.from(), across.to(), x, x + panelWidth), bottom, lowest);
        if (lowest) {
            String label = Ticks.title(across.label(), ticks.get(0).exponent());
            letters.write(pen, label, x + panelWidth / 2.0, bottom + 2.4 * em, Lettering.CENTER);
        }
        if (ticks.size() > 1) {
            Scene.Axis up = scene.axes().get(1);
            letters.ticksBeside(pen, ticks.get(1), new Lettering.Span(up.from(), up.to(), bottom, y), x, -1, leftmost);
            if (leftmost) {
                String label = Ticks.title(up.label(), ticks.get(1).exponent());
                letters.writeUpwards(pen, label, x - letters.width(ticks.get(1)) - 1.6 * em, y + panelHeight / 2.0);
            }
        }
    }

    private void drawLegend(Graphics2D pen, double left, double y) {
        double x = left;
        for (Scene.Swatch swatch : scene.legend()) {
            Rectangle2D box = new Rectangle2D.Double(x, y - 0.45 * em, 0.9 * em, 0.9 * em);
            pen.setColor(swatch.fill());
            pen.fill(box);
            pen.setColor(swatch.outline());
            double inset = swatch.hollow() ? 0.2 * em : 0;
            pen.draw(new Rectangle2D.Double(
                    x + inset, box.getY() + inset, box.getWidth() - 2 * inset, box.getHeight() - 2 * inset));
            letters.prepare(pen);
            letters.write(pen, swatch.label(), x + 1.3 * em, y, Lettering.LEFT);
            x += letters.width(swatch.label()) + 2.6 * em;
        }
    }

    private double legendWidth() {
        return scene.legend().stream()
                        .mapToDouble(swatch -> letters.width(swatch.label()) + 2.6 * em)
                        .sum()
                - 1.3 * em;
    }

    private int gap() {
        // The labels of the outer ticks overhang their panels by half their width.
        return (int) (columns > 1 && !ticks.isEmpty() ? letters.width(ticks.get(0)) + 0.4 * em : 1.2 * em);
    }

    private int heading() {
        return (int) (1.6 * em);
    }

    private int rowGap() {
        return heading() + (int) (0.6 * em);
    }

    private int gridWidth() {
        return columns * (panelWidth + gap()) - gap();
    }

    private int gridHeight() {
        return rows * (panelHeight + rowGap()) - rowGap();
    }

    private static int handiestColumns(double aspect, int panels) {
        return IntStream.rangeClosed(1, panels)
                .boxed()
                .min(Comparator.comparingDouble(columns -> {
                    int rows = (panels + columns - 1) / columns;
                    double empty = (double) (rows * columns - panels) / panels;
                    return Math.abs(Math.log(columns * aspect / rows / IDEAL_ASPECT)) + 2 * empty;
                }))
                .orElseThrow();
    }
}
