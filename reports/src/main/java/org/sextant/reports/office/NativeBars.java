package org.sextant.reports.office;

import static org.sextant.reports.office.Xml.element;
import static org.sextant.reports.office.Xml.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Tornado;
import org.sextant.reports.figure.Words;

/** Bars and tornadoes as bar charts. */
final class NativeBars {
    private static final int LONGEST_CATEGORY = 52;
    private static final int MOST_UPRIGHT_LABELS = 14;
    private static final double UPRIGHT_HEIGHT = 200;
    private static final double TALLEST = 520;

    private final ChartCells cells;
    private final double width;
    private final double top;
    private final double squeeze;

    /** One series. Where its values are bound to cells, so are its labels, unless {@code labels} gives words. */
    private record Strip(
            String name,
            String colour,
            List<Double> values,
            List<String> colours,
            List<String> labels,
            List<String> cases,
            Set<Integer> failing) {}

    NativeBars(ChartCells cells, double width, double top, double squeeze) {
        this.cells = cells;
        this.width = width;
        this.top = top;
        this.squeeze = squeeze;
    }

    NativeChart draw(Bars bars) {
        // Office cannot lay a line across flat bars, or across one category, so there a limit is a bar of its own.
        boolean limitsAsBars = bars.horizontal() || bars.categories().size() < 2;
        List<Limit> extra = limitsAsBars ? bars.limits() : List.of();
        List<Limit> lines = limitsAsBars ? List.of() : bars.limits();
        List<String> categories = Stream.concat(
                        bars.categories().stream(), extra.stream().map(Limit::label))
                .toList();
        List<Strip> strips = new ArrayList<>();
        for (Bars.Series series : bars.series()) {
            List<Double> values = new ArrayList<>();
            List<String> colours = new ArrayList<>();
            for (Bars.Bar bar : series.bars()) {
                values.add(bar.value() == null ? Double.NaN : bar.value());
                colours.add(bar.colour());
            }
            for (Limit limit : extra) {
                values.add(strips.isEmpty() ? limit.value() : Double.NaN);
                colours.add(Palette.LIMIT);
            }
            strips.add(new Strip(
                    series.name(),
                    series.colour(),
                    values,
                    colours,
                    List.of(),
                    series.bars().stream().map(Bars.Bar::key).toList(),
                    IntStream.range(0, series.bars().size())
                            .filter(at -> series.bars().get(at).fails())
                            .boxed()
                            .collect(Collectors.toSet())));
        }
        double[] all = Stream.concat(
                        strips.stream().flatMap(strip -> strip.values().stream()),
                        lines.stream().map(Limit::value))
                .mapToDouble(each -> each)
                .toArray();
        boolean logarithmic = bars.axis().logarithmic();
        // A bar on a logarithmic axis needs some length, and every bar needs room for its label.
        Ruler ruler = Ruler.holding(
                bars.axis(),
                DoubleStream.of(all)
                        .flatMap(each -> logarithmic
                                ? DoubleStream.of(each / 1.5, each * 1.8)
                                : DoubleStream.of(0, each * 1.1)));
        // LibreOffice misplaces the labels of bars on a logarithmic axis, so there a lone bar's value joins its name.
        List<String> captions = new ArrayList<>();
        for (String category : categories) {
            double number = strips.get(0).values().get(captions.size());
            boolean joined = logarithmic
                    && strips.size() == 1
                    && captions.size() < bars.categories().size()
                    && Double.isFinite(number);
            captions.add(
                    joined
                            ? Words.shortened(category, LONGEST_CATEGORY - 10) + ": " + Numbers.aligned(number)
                            : category);
        }
        Xml names = categories(captions);
        boolean labelled =
                !logarithmic && (bars.horizontal() || strips.size() * categories.size() <= MOST_UPRIGHT_LABELS);
        List<Xml> parts = new ArrayList<>(List.of(barChart(strips, names, bars.axis(), bars.horizontal(), labelled)));
        if (!lines.isEmpty()) {
            parts.add(limitLines(lines, strips.size(), names, categories.size()));
        }
        parts.add(categoryAxis(bars.horizontal(), logarithmic ? ruler.min() : 0));
        parts.add(valueAxis(ruler, bars.horizontal()));
        List<String> listed = new ArrayList<>(lines.stream().map(Limit::label).toList());
        if (strips.size() > 1) {
            strips.forEach(strip -> listed.add(strip.name()));
        }
        List<Integer> unlisted = strips.size() == 1 ? List.of(0) : List.of();
        if (bars.horizontal()) {
            return flat(parts, captions, 6 + 10.0 * strips.size(), listed, unlisted);
        }
        return new NativeChart(
                element("c:plotArea", element("c:layout")).add(parts),
                !listed.isEmpty(),
                unlisted,
                top + NativeChart.squeezed(UPRIGHT_HEIGHT, squeeze) + legendHeight(listed));
    }

    NativeChart draw(Tornado tornado) {
        List<Strip> strips = List.of(
                end(tornado, "Input at its low end", Palette.LOW, Tornado.Swing::low),
                end(tornado, "Input at its high end", Palette.HIGH, Tornado.Swing::high));
        double[] all = Stream.concat(
                        strips.stream().flatMap(strip -> strip.values().stream()), Stream.of(tornado.baseline()))
                .mapToDouble(each -> each)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = all[0];
        double high = all[all.length - 1];
        double pad = 0.18 * (high - low);
        Axis axis = tornado.axis();
        Ruler ruler = Ruler.holding(
                axis,
                axis.logarithmic() ? DoubleStream.of(low / 1.6, high * 1.6) : DoubleStream.of(low - pad, high + pad));
        List<String> captions = tornado.swings().stream()
                .map(swing ->
                        Words.shortened(swing.label(), LONGEST_CATEGORY - 2) + (swing.changesWinner() ? " *" : ""))
                .toList();
        List<Xml> parts = List.of(
                barChart(strips, categories(captions), axis, true, !axis.logarithmic()),
                categoryAxis(true, tornado.baseline()),
                valueAxis(ruler, true));
        return flat(parts, captions, 24, strips.stream().map(Strip::name).toList(), List.of());
    }

    /** Leaves each category's name room for one line, as a name that wraps pushes its neighbours off the axis. */
    private NativeChart flat(
            List<Xml> parts, List<String> names, double rowHeight, List<String> listed, List<Integer> unlisted) {
        int longest = Math.min(
                LONGEST_CATEGORY, names.stream().mapToInt(String::length).max().orElse(0));
        double left = Math.min(0.55 * width, 24 + Ink.CHARACTER * longest);
        Area area = new Area(
                left,
                top + 6,
                width - left - 24,
                NativeChart.squeezed(Math.min(TALLEST, rowHeight * Math.max(2, names.size())), squeeze));
        double height = area.top() + area.height() + 40 + legendHeight(listed);
        return new NativeChart(
                element("c:plotArea", area.toXml(width, height)).add(parts), !listed.isEmpty(), unlisted, height);
    }

    private double legendHeight(List<String> listed) {
        return listed.isEmpty() ? 0 : NativeChart.legendHeight(listed, width);
    }

    /** Where an end has no result, a bar of no length says so. */
    private static Strip end(Tornado tornado, String name, String colour, Function<Tornado.Swing, Tornado.End> which) {
        List<Double> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Tornado.Swing swing : tornado.swings()) {
            Double result = which.apply(swing).result();
            values.add(result == null ? tornado.baseline() : result);
            labels.add(result == null ? "none" : Numbers.brief(result));
        }
        return new Strip(name, colour, values, Collections.nCopies(values.size(), colour), labels, List.of(), Set.of());
    }

    private Xml categories(List<String> names) {
        return element(
                "c:cat",
                cells.texts(
                        "Category",
                        names.stream()
                                .map(name -> Words.shortened(name, LONGEST_CATEGORY))
                                .toList()));
    }

    private Xml barChart(List<Strip> strips, Xml names, Axis axis, boolean flat, boolean labelled) {
        Xml chart = element(
                "c:barChart",
                value("c:barDir", flat ? "bar" : "col"),
                value("c:grouping", "clustered"),
                value("c:varyColors", 0));
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.get(index);
            cells.startSeries(strip.cases());
            Xml values = element(
                    "c:val",
                    cells.numbers(Words.shortened(strip.name(), LONGEST_CATEGORY), strip.values(), axis.title()));
            Xml series = element(
                    "c:ser",
                    value("c:idx", index),
                    value("c:order", index),
                    cells.lastHeading(),
                    Ink.shape(Ink.fill(strip.colour())),
                    value("c:invertIfNegative", 0));
            for (int at = 0; at < strip.colours().size(); at++) {
                String colour = strip.colours().get(at);
                boolean fails = strip.failing().contains(at);
                series.addIf(
                        fails || !colour.equals(strip.colour()),
                        element(
                                "c:dPt",
                                value("c:idx", at),
                                value("c:invertIfNegative", 0),
                                fails
                                        ? Ink.shape(
                                                Ink.fill(Palette.blend(colour, "#FFFFFF", 0.65)),
                                                Ink.line(Palette.LIMIT, 1.5))
                                        : Ink.shape(Ink.fill(colour))));
            }
            chart.add(series.addIf(labelled, labels(strip)).add(names, values));
        }
        return chart.add(value("c:gapWidth", flat ? 40 : 80), value("c:axId", 1), value("c:axId", 2));
    }

    private static Xml labels(Strip strip) {
        Xml labels = element("c:dLbls");
        for (int at = 0; at < strip.values().size(); at++) {
            double number = strip.values().get(at);
            if (!strip.labels().isEmpty()) {
                labels.add(Ink.label(at, Ink.words(strip.labels().get(at), 8, false, false), "outEnd"));
            } else if (Double.isFinite(number)) {
                Xml format = element("c:numFmt")
                        .with("formatCode", SheetCells.fourDigits(number))
                        .with("sourceLinked", 0);
                labels.add(Ink.showing(
                        element("c:dLbl", value("c:idx", at), format, Ink.unbrokenFont(), value("c:dLblPos", "outEnd")),
                        true));
            }
        }
        return Ink.showing(labels, false);
    }

    private Xml limitLines(List<Limit> limits, int firstIndex, Xml names, int categories) {
        Xml chart = element("c:lineChart", value("c:grouping", "standard"), value("c:varyColors", 0));
        for (int at = 0; at < limits.size(); at++) {
            Limit limit = limits.get(at);
            Xml values = element("c:val", cells.numbers(limit.label(), Collections.nCopies(categories, limit.value())));
            chart.add(element(
                    "c:ser",
                    value("c:idx", firstIndex + at),
                    value("c:order", firstIndex + at),
                    cells.lastHeading(),
                    Ink.shape(Ink.line(Ink.fill(Ink.TEXT), 1.25, true)),
                    element("c:marker", value("c:symbol", "none")),
                    names,
                    values,
                    value("c:smooth", 0)));
        }
        return chart.add(value("c:marker", 1), value("c:axId", 1), value("c:axId", 2));
    }

    /** Flat bars run from the top down, so their value axis crosses at the last category to stay below them. */
    private static Xml valueAxis(Ruler ruler, boolean flat) {
        return ruler.toXml(2, 1, flat ? "b" : "l", flat ? "max" : "autoZero", true);
    }

    private static Xml categoryAxis(boolean flat, double barsStartAt) {
        return element(
                "c:catAx",
                value("c:axId", 1),
                element("c:scaling", value("c:orientation", flat ? "maxMin" : "minMax")),
                value("c:delete", 0),
                value("c:axPos", flat ? "l" : "b"),
                value("c:majorTickMark", "none"),
                value("c:minorTickMark", "none"),
                value("c:tickLblPos", "low"),
                Ink.shape(Ink.line(Ink.MUTED, 0.75)),
                Ink.font(),
                value("c:crossAx", 2),
                value("c:crossesAt", barsStartAt),
                value("c:tickLblSkip", 1));
    }
}
