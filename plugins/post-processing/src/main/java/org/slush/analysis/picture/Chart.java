package org.slush.analysis.picture;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.slush.files.AtomicFiles;
import org.slush.files.Numbers;

/** A plot of curves and reference points. It is laid out at one size, and scaled to any other. */
public final class Chart {
    private static final int WIDTH = 720;
    private static final int MOST_IN_LEGEND = 12;

    /** A longer series is drawn as a line alone. */
    private static final int MOST_MARKERS = 30;

    private static final List<Marker> MARKERS =
            List.of(SeriesMarkers.CIRCLE, SeriesMarkers.SQUARE, SeriesMarkers.DIAMOND, SeriesMarkers.TRIANGLE_UP);

    private static final int SAMPLES_PER_LINE = 8;
    private static final List<Place> LEGEND_PLACES = List.of(
            new Place(LegendPosition.InsideNE, 1, true),
            new Place(LegendPosition.InsideNW, 0, true),
            new Place(LegendPosition.InsideSE, 1, false),
            new Place(LegendPosition.InsideSW, 0, false),
            new Place(LegendPosition.InsideN, 0.5, true),
            new Place(LegendPosition.InsideS, 0.5, false));

    /** Where a legend can lie inside the plot: at the top or the bottom, and from 0, on the left, to 1. */
    private record Place(LegendPosition position, double across, boolean top) {}

    private final List<Series> series;
    private final PlotAxis xAxis;
    private final PlotAxis yAxis;
    private final PlotAxis.Range xRange;
    private final PlotAxis.Range yRange;
    private final XYChart chart;
    private final Set<String> names = new HashSet<>();

    /** The aspect is the width over the height. */
    public Chart(String title, List<Series> series, PlotAxis xAxis, PlotAxis yAxis, double aspect) {
        this.series = series;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        xRange = xAxis.fit(series.stream().flatMapToDouble(each -> DoubleStream.of(each.x())), 0.03);
        yRange = yAxis.fit(series.stream().flatMapToDouble(Chart::reach), 0.06);
        chart = new XYChart(WIDTH, (int) Math.round(WIDTH / aspect));
        chart.setTitle(title);
        chart.setXAxisTitle(Ticks.title(xAxis.title(), xRange.exponent()));
        chart.setYAxisTitle(Ticks.title(yAxis.title(), yRange.exponent()));
        styleText(chart.getStyler());
        styleAxes(chart.getStyler());
        chart.getStyler().setChartTitleVisible(!title.isBlank());
        IntStream.range(0, series.size()).forEach(this::add);
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    public void writePng(Path file, int width) throws IOException {
        double zoom = (double) width / WIDTH;
        BufferedImage image = Style.sheet(width, (int) Math.round(zoom * chart.getHeight()));
        Graphics2D pen = Style.pen(image);
        // The library measures its text with whole advances.
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_OFF);
        pen.scale(zoom, zoom);
        chart.paint(pen, WIDTH, chart.getHeight());
        pen.dispose();
        PictureFiles.writePng(image, file);
    }

    public void writeSvg(Path file) throws IOException {
        VectorGraphics2D pen = new VectorGraphics2D();
        chart.paint(pen, WIDTH, chart.getHeight());
        AtomicFiles.write(
                file,
                new SVGProcessor().getDocument(pen.getCommands(), new PageSize(WIDTH, chart.getHeight()))::writeTo);
    }

    private void add(int index) {
        Series data = series.get(index);
        int[] rows = IntStream.range(0, data.x().length)
                .filter(row -> xAxis.canShow(data.x()[row]))
                .toArray();
        if (IntStream.of(rows).noneMatch(row -> yAxis.canShow(data.y()[row]))) {
            return;
        }
        boolean few = rows.length <= MOST_MARKERS;
        boolean bars = few && DoubleStream.of(data.errors()).anyMatch(error -> error > 0);
        // The library wants each name once, and not empty.
        String name = data.name().isEmpty() ? " " : data.name();
        while (!names.add(name)) {
            name += " ";
        }
        XYSeries drawn = chart.addSeries(
                name,
                IntStream.of(rows)
                        .mapToDouble(row -> xRange.scaled(data.x()[row]))
                        .toArray(),
                IntStream.of(rows)
                        .mapToDouble(row -> yAxis.canShow(data.y()[row]) ? yRange.scaled(data.y()[row]) : Double.NaN)
                        .toArray(),
                bars
                        ? IntStream.of(rows)
                                .mapToDouble(row -> data.errors()[row] > 0 ? yRange.scaled(data.errors()[row]) : 0)
                                .toArray()
                        : null);
        styleSeries(drawn, index, few && !isFormula(data));
    }

    /** A reference that has a value at exactly the rows of a result was calculated for them, and is drawn as a line. */
    private boolean isFormula(Series data) {
        return data.reference()
                && series.stream().anyMatch(other -> !other.reference() && Arrays.equals(other.x(), data.x()));
    }

    private void styleSeries(XYSeries drawn, int index, boolean few) {
        boolean reference = series.get(index).reference();
        int place = (int) series.subList(0, index).stream()
                .filter(earlier -> earlier.reference() == reference)
                .count();
        boolean crowd = !reference && series.size() > MOST_IN_LEGEND;
        Color hue = Style.SERIES.get(index % Style.SERIES.size());
        Color color = reference && place == 0
                ? Style.INK
                : index / Style.SERIES.size() % 2 == 0 ? hue : hue.darker().darker();
        drawn.setLineColor(color);
        drawn.setMarkerColor(color);
        drawn.setMarker(
                few && !crowd ? MARKERS.get((reference ? place + 1 : place) % MARKERS.size()) : SeriesMarkers.NONE);
        drawn.setShowInLegend(!crowd);

        float width = crowd ? 0.9f : reference ? 1.2f : 2;
        drawn.setLineStyle(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        if (reference && few) {
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        }
    }

    private void styleText(XYStyler style) {
        style.setLocale(Locale.ROOT);
        style.setChartBackgroundColor(Style.PAPER);
        style.setChartFontColor(Style.INK);
        style.setChartPadding(16);
        style.setChartTitleFont(Style.font(17));
        style.setAxisTitleFont(Style.font(15));
        style.setAxisTickLabelsFont(Style.font(14));
        style.setAxisTickLabelsColor(Style.INK);
        style.setLegendFont(Style.font(13));
        style.setLegendBorderColor(Style.PAPER);
        style.setLegendPadding(11);
        style.setLegendVisible(series.size() > 1
                && (series.size() <= MOST_IN_LEGEND || series.stream().anyMatch(Series::reference)));
        style.setLegendPosition(freePlace());
        style.setMarkerSize(7);
        style.setErrorBarsColorSeriesColor(true);
    }

    private void styleAxes(XYStyler style) {
        style.setPlotContentSize(1);
        style.setPlotMargin(0);
        style.setPlotBorderColor(Style.INK);
        style.setPlotGridLinesColor(new Color(0xE6E6E6));
        style.setPlotGridLinesStroke(new BasicStroke(0.7f));
        style.setPlotTicksMarksVisible(false);
        style.setAxisTicksLineVisible(false);
        style.setAxisTickMarksColor(Style.INK);
        style.setAxisTickMarkLength(4);
        style.setAxisTickPadding(6);
        style.setXAxisTickMarkSpacingHint(85);
        style.setYAxisTickMarkSpacingHint(55);
        style.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
        style.setDecimalPattern("0.##########;'−'0.##########");
        style.setXAxisMin(xRange.from());
        style.setXAxisMax(xRange.to());
        style.setYAxisMin(yRange.from());
        style.setYAxisMax(yRange.to());
        style.setXAxisLogarithmic(xAxis.logarithmic());
        style.setYAxisLogarithmic(yAxis.logarithmic());
        if (xAxis.logarithmic()) {
            style.setXAxisTickLabelsFormattingFunction(Chart::decade);
        }
        if (yAxis.logarithmic()) {
            style.setYAxisTickLabelsFormattingFunction(Chart::decade);
        }
    }

    /** A place in which the legend hides no point, or else the side. */
    private LegendPosition freePlace() {
        Lettering letters = new Lettering(13);
        double width = (series.stream()
                                .mapToDouble(each -> letters.width(each.name()))
                                .max()
                                .orElse(0)
                        + 75)
                / (WIDTH - 100);
        double height = (21.0 * Math.min(series.size(), MOST_IN_LEGEND) + 35) / (chart.getHeight() - 100);
        return LEGEND_PLACES.stream()
                .filter(place -> series.stream().noneMatch(each -> enters(each, place, width, height)))
                .map(Place::position)
                .findFirst()
                .orElse(LegendPosition.OutsideE);
    }

    /** Follows the lines between a curve's points too. The legend's size is in shares of the plot's. */
    private boolean enters(Series data, Place place, double width, double height) {
        int last = data.x().length - 1;
        return IntStream.rangeClosed(0, last * SAMPLES_PER_LINE).anyMatch(sample -> {
            int row = sample / SAMPLES_PER_LINE;
            int next = Math.min(last, row + 1);
            double along = data.reference() ? 0 : (double) (sample % SAMPLES_PER_LINE) / SAMPLES_PER_LINE;
            double right =
                    (1 - along) * share(xAxis, xRange, data.x()[row]) + along * share(xAxis, xRange, data.x()[next]);
            double up =
                    (1 - along) * share(yAxis, yRange, data.y()[row]) + along * share(yAxis, yRange, data.y()[next]);
            double fromLeft = right - place.across() * (1 - width);
            return fromLeft >= 0 && fromLeft <= width && (place.top() ? 1 - up : up) < height;
        });
    }

    private static double share(PlotAxis axis, PlotAxis.Range range, double value) {
        return axis.logarithmic()
                ? Math.log(value / range.from()) / Math.log(range.to() / range.from())
                : (range.scaled(value) - range.from()) / (range.to() - range.from());
    }

    /** The values, and the ends of the error bars that are drawn. */
    private static DoubleStream reach(Series data) {
        return IntStream.range(0, data.y().length)
                .mapToObj(row -> data.y().length > MOST_MARKERS
                        ? DoubleStream.of(data.y()[row])
                        : DoubleStream.of(
                                data.y()[row], data.y()[row] - data.errors()[row], data.y()[row] + data.errors()[row]))
                .flatMapToDouble(values -> values);
    }

    private static String decade(double value) {
        long exponent = Math.round(Math.log10(value));
        return Math.abs(Math.log10(value) - exponent) < 1e-9 ? Ticks.powerOfTen((int) exponent) : Numbers.brief(value);
    }
}
