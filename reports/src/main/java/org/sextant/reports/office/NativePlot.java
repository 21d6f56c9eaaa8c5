package org.sextant.reports.office;

import static org.sextant.reports.office.Scatter.marker;
import static org.sextant.reports.office.Scatter.noMarker;
import static org.sextant.reports.office.Xml.element;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Words;

/** A plot as a scatter chart. Office has no guides, bands or discs, so each is drawn as a series. */
final class NativePlot {
    private static final double LEFT = 62;
    private static final double RIGHT = 20;
    private static final double BELOW = 38;
    private static final double USUAL_HEIGHT = 190;
    private static final double TALLEST_PATH = 215;
    /** Two ellipses, with their long legends, still fit on a page. */
    private static final double TALLEST_ELLIPSE = 180;

    private static final int CIRCLE_SEGMENTS = 48;
    private static final int MOST_LANES = 16;
    private static final int MOST_LARGE_DOTS = 100;
    private static final double LANE_HEIGHT = 19;
    private static final double LABEL_HEIGHT = 8;
    private static final List<String> MARKERS = List.of("circle", "square", "diamond", "triangle");

    private final Plot plot;
    private final Scatter scatter;
    private final double width;
    private final Frame frame;
    /** The two axes, and the size in points of the area between them. */
    private record Frame(Ruler x, Ruler y, double width, double height) {}

    NativePlot(Plot plot, ChartCells cells, double width, double squeeze) {
        this.plot = plot;
        scatter = new Scatter(cells, plot);
        this.width = width;
        Frame full = plot.equalScale() ? toScale(plot, width - LEFT - RIGHT) : usual(plot, width - LEFT - RIGHT);
        double height = NativeChart.squeezed(full.height(), squeeze);
        frame = new Frame(full.x(), full.y(), full.width() * (plot.equalScale() ? height / full.height() : 1), height);
    }

    NativeChart draw(double top) {
        bands();
        events();
        discs();
        for (int at = 0; at < plot.series().size(); at++) {
            curve(plot.series().get(at), MARKERS.get(at % MARKERS.size()));
        }
        for (Limit limit : plot.limits()) {
            scatter.add(
                    limit.label(),
                    true,
                    List.of(frame.x().min(), frame.x().max()),
                    List.of(limit.value(), limit.value()),
                    Ink.shape(Ink.line(Ink.fill(Ink.TEXT), 1.25, true)),
                    noMarker());
        }
        points();
        List<String> listed = scatter.listed();
        boolean legend =
                listed.size() > 1 || (listed.size() == 1 && !plot.y().name().equals(listed.get(0)));
        double below = BELOW + (legend ? NativeChart.legendHeight(listed, width) : 0);
        return scatter.draw(
                new Area(LEFT + (width - LEFT - RIGHT - frame.width()) / 2, top + 10, frame.width(), frame.height()),
                width,
                below,
                legend,
                frame.x().toXml(1, 2, "b", "min", false),
                frame.y().toXml(2, 1, "l", "min", false));
    }

    /** The plot's lanes as a chart of their own, which lines up with the plot when it stands beneath it. */
    NativeChart drawLanes() {
        List<Plot.Lane> lanes = plot.lanes().stream().limit(MOST_LANES).toList();
        List<Plot.Point> names = new ArrayList<>();
        for (Plot.Lane lane : lanes) {
            double level = lanes.size() - names.size() - 0.75;
            strip(lane, level, true);
            strip(lane, level, false);
            names.add(new Plot.Point(lane.name(), frame.x().min(), level + 0.45));
        }
        labelled("Name", names, noMarker(), false);
        return scatter.draw(
                new Area(LEFT, 2, frame.width(), LANE_HEIGHT * lanes.size()),
                width,
                2,
                false,
                frame.x().hidden(1, 2, "b"),
                new Ruler(plot.x(), 0, lanes.size(), 1).hidden(2, 1, "l"));
    }

    private void strip(Plot.Lane lane, double level, boolean measuring) {
        List<Plot.Stretch> stretches = lane.stretches().stream()
                .filter(stretch -> stretch.obstacle().isEmpty() == measuring)
                .toList();
        scatter.add(
                lane.name() + (measuring ? "" : ", idle"),
                false,
                stretches.stream()
                        .flatMap(stretch -> Stream.of(stretch.from(), stretch.to(), stretch.to()))
                        .toList(),
                stretches.stream()
                        .flatMap(stretch -> Stream.of(level, level, Double.NaN))
                        .toList(),
                Ink.shape(Ink.line(measuring ? Palette.at(0) : Ink.FAINT, 6)),
                noMarker());
    }

    private void curve(Plot.Series curve, String symbol) {
        Xml line = switch (curve.style()) {
            case LINE, LINE_AND_MARKERS -> Ink.line(curve.colour(), 1.5);
            case DASHED, DASHED_AND_MARKERS -> Ink.line(Ink.fill(curve.colour()), 1.5, true);
            case DOTS -> Ink.noLine();
        };
        Xml marker = switch (curve.style()) {
            case LINE, DASHED -> noMarker();
            case LINE_AND_MARKERS, DASHED_AND_MARKERS -> marker(symbol, 5, curve.colour());
            case DOTS -> marker("circle", curve.x().size() > MOST_LARGE_DOTS ? 2 : 4, curve.colour());
        };
        scatter.add(curve, Ink.shape(line), marker);
    }

    /** A band is a vertical line as wide as its span. Bands of one width share a series. */
    private void bands() {
        Map<Long, List<Double>> centresByQuarterPoints = new TreeMap<>();
        for (Plot.Band band : plot.bands()) {
            double points = (band.to() - band.from()) / frame.x().span() * frame.width();
            long quarters = Math.max(2, points < 10 ? Math.round(4 * points) : 4 * Math.round(points));
            centresByQuarterPoints
                    .computeIfAbsent(quarters, unused -> new ArrayList<>())
                    .add((band.from() + band.to()) / 2);
        }
        centresByQuarterPoints.forEach((quarters, centres) ->
                verticals("Tracking pass", centres, Ink.line(Ink.fill(Palette.at(5), 25), quarters / 4.0, false)));
    }

    private void events() {
        if (plot.events().isEmpty()) {
            return;
        }
        verticals(
                "Burn",
                plot.events().stream().map(Plot.Event::x).toList(),
                Ink.line(Ink.fill(Palette.NEUTRAL, 70), 0.5, true));
        List<Plot.Point> anchors = plot.events().stream()
                .filter(event -> !event.label().isEmpty())
                .map(event -> {
                    String label = Words.shortened(event.label(), 20);
                    double drop = (4 + label.length() * Ink.CHARACTER / 2) / frame.height();
                    return new Plot.Point(label, event.x(), frame.y().at(1 - drop));
                })
                .toList();
        labelled("Burn label", anchors, noMarker(), true);
    }

    private void verticals(String name, List<Double> places, Xml line) {
        scatter.add(
                name,
                false,
                places.stream().flatMap(x -> Stream.of(x, x, x)).toList(),
                places.stream()
                        .flatMap(x -> Stream.of(frame.y().min(), frame.y().max(), Double.NaN))
                        .toList(),
                Ink.shape(line),
                noMarker());
    }

    private void discs() {
        for (Plot.Disc disc : plot.discs()) {
            String colour = disc.colour();
            double across = 2 * disc.radius() / frame.x().span() * frame.width();
            if (across < 16) {
                scatter.add(
                        disc.name(),
                        true,
                        List.of(disc.x()),
                        List.of(disc.y()),
                        Ink.shape(Ink.noLine()),
                        marker("circle", (int) Math.max(7, Math.round(across)), colour));
                continue;
            }
            List<Double> angles = IntStream.rangeClosed(0, CIRCLE_SEGMENTS)
                    .mapToObj(step -> 2 * Math.PI * step / CIRCLE_SEGMENTS)
                    .toList();
            scatter.add(
                    disc.name(),
                    true,
                    angles.stream()
                            .map(angle -> disc.x() + disc.radius() * Math.cos(angle))
                            .toList(),
                    angles.stream()
                            .map(angle -> disc.y() + disc.radius() * Math.sin(angle))
                            .toList(),
                    Ink.shape(Ink.line(colour, 1.5)),
                    noMarker());
        }
    }

    private void points() {
        if (plot.series().size() == 1 || plot.equalScale() || plot.points().isEmpty()) {
            labelled("Marked point", unlabelled(), marker("diamond", 5, Ink.TEXT), false);
            labelled("Label", plot.points().stream().map(this::lifted).toList(), noMarker(), false);
            return;
        }
        var marks = new MarkLabels(plot, frame.x(), frame.y(), frame.width());
        scatter.add(
                "Line to a marked point",
                false,
                plot.points().stream()
                        .flatMap(point -> Stream.of(point.x(), point.x(), point.x()))
                        .toList(),
                marks.lineEnds(),
                Ink.shape(Ink.line(Ink.TEXT, 0.75)),
                noMarker());
        labelled("Marked point", unlabelled(), marker("diamond", 8, Ink.TEXT), false);
        labelled("Label", marks.labels(), noMarker(), false);
    }

    private List<Plot.Point> unlabelled() {
        return plot.points().stream()
                .map(point -> new Plot.Point("", point.x(), point.y()))
                .toList();
    }

    /** Office sets a label only square to its point, so a raised one hangs on a point of its own. */
    private Plot.Point lifted(Plot.Point point) {
        double rise = point.placing().lift()
                * LABEL_HEIGHT
                / frame.height()
                * frame.y().span();
        return new Plot.Point(point.label(), point.x(), point.y() + rise, point.placing());
    }

    private void labelled(String name, List<Plot.Point> points, Xml marker, boolean upright) {
        if (points.isEmpty()) {
            return;
        }
        Xml labels = element("c:dLbls");
        for (int at = 0; at < points.size(); at++) {
            String text = Words.shortened(points.get(at).label(), Scatter.LONGEST_NAME);
            boolean nearEdge = points.get(at).x() > frame.x().at(1 - text.length() * Ink.CHARACTER / frame.width());
            String side = switch (points.get(at).placing().side()) {
                case RIGHT -> nearEdge && !upright && !plot.equalScale() ? "l" : "r";
                case LEFT -> "l";
                case TOP -> "t";
                case BOTTOM -> "b";
            };
            // Office sets a label hard against its point, where a mark would cover the nearest letter.
            String spaced = plot.equalScale() ? "\u00A0" + text + "\u00A0" : text;
            labels.addIf(!text.isEmpty(), Ink.label(at, Ink.words(spaced, 8, false, upright), side));
        }
        scatter.add(
                name,
                false,
                points.stream().map(Plot.Point::x).toList(),
                points.stream().map(Plot.Point::y).toList(),
                Ink.shape(Ink.noLine()),
                marker,
                Ink.showing(labels, false));
    }

    private static boolean isCloud(Plot plot) {
        return plot.series().stream().allMatch(series -> series.style() == Plot.Style.DOTS);
    }

    private static Frame usual(Plot plot, double width) {
        DoubleSummaryStatistics heights = ys(plot).summaryStatistics();
        // An axis that nearly reaches zero starts there; labels of burns need room above the curves.
        double floor = !plot.y().logarithmic() && heights.getMin() > 0 && heights.getMin() < 0.6 * heights.getMax()
                ? 0
                : heights.getMin();
        if (plot.y().logarithmic() && isCloud(plot) && !plot.points().isEmpty()) {
            // The labels of marked points stand at the foot, beneath the lowest dots.
            floor /= Math.pow(heights.getMax() / floor, 0.12);
        }
        double headroom = plot.events().isEmpty() ? 0.01 : 0.16;
        double ceiling = plot.y().logarithmic()
                ? heights.getMax() * Math.pow(heights.getMax() / floor, headroom)
                : heights.getMax() + headroom * (heights.getMax() - floor);
        return new Frame(
                Ruler.holding(plot.x(), xs(plot)),
                Ruler.holding(plot.y(), DoubleStream.of(floor, ceiling)),
                width,
                USUAL_HEIGHT);
    }

    private static Frame toScale(Plot plot, double room) {
        DoubleSummaryStatistics x = xs(plot).summaryStatistics();
        DoubleSummaryStatistics y = ys(plot).summaryStatistics();
        double wide = x.getMax() - x.getMin();
        double tall = y.getMax() - y.getMin();
        double tallest = plot.series().size() > 1 ? TALLEST_ELLIPSE : TALLEST_PATH;
        double size = Math.max(wide, tall) > 0 ? Math.max(wide, tall) : 1;
        double step =
                Ruler.roundStep(Math.max(Math.max(wide, size / 2) / room, tall / tallest) * (size < 1e5 ? 42 : 54));
        // A thin path would give a sliver of a chart, so neither side is less than half of the other.
        double padX = 0.02 * size + Math.max(0, size / 2 - wide) / 2;
        double padY = 0.02 * size + Math.max(0, size / 2 - tall) / 2;
        Ruler across = Ruler.between(plot.x(), x.getMin() - padX, x.getMax() + padX, step);
        Ruler up = Ruler.between(plot.y(), y.getMin() - padY, y.getMax() + padY, step);
        double pointsPerUnit = Math.min(room / across.span(), tallest / up.span());
        return new Frame(across, up, across.span() * pointsPerUnit, up.span() * pointsPerUnit);
    }

    private static DoubleStream xs(Plot plot) {
        return numbers(
                plot.series().stream().flatMap(curve -> curve.x().stream()),
                plot.points().stream().map(Plot.Point::x),
                plot.discs().stream().flatMap(disc -> Stream.of(disc.x() - disc.radius(), disc.x() + disc.radius())));
    }

    private static DoubleStream ys(Plot plot) {
        return numbers(
                plot.series().stream().flatMap(curve -> curve.y().stream()),
                Stream.concat(
                        plot.points().stream().map(Plot.Point::y),
                        plot.limits().stream().map(Limit::value)),
                plot.discs().stream().flatMap(disc -> Stream.of(disc.y() - disc.radius(), disc.y() + disc.radius())));
    }

    private static DoubleStream numbers(Stream<Double> first, Stream<Double> second, Stream<Double> third) {
        double[] all = Stream.concat(Stream.concat(first, second), third)
                .mapToDouble(each -> each)
                .toArray();
        return all.length == 0 ? DoubleStream.of(1) : DoubleStream.of(all);
    }
}
