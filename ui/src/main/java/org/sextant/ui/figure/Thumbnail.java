package org.sextant.ui.figure;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Chart;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;

/** A chart's shape at the size of a stamp, drawn on the server so that a list needs no script. It holds no user's text. */
public final class Thumbnail {
    private static final double WIDTH = 200;
    private static final double HEIGHT = 90;
    private static final double EDGE = 5;
    private static final int MOST_POINTS = 120;

    private final String title;
    private final StringBuilder shapes = new StringBuilder();

    public Thumbnail(Chart chart) {
        title = chart.title();
        if (chart instanceof Plot plot) {
            curves(plot);
        } else if (chart instanceof Bars bars) {
            bars(bars);
        }
    }

    public Component draw() {
        Div drawn = div(
                "thumbnail",
                new Svg("<svg viewBox='0 0 200 90' xmlns='http://www.w3.org/2000/svg'>" + shapes + "</svg>"),
                muted(title));
        drawn.getElement().setAttribute("role", "img").setAttribute("aria-label", title);
        return drawn;
    }

    private void curves(Plot plot) {
        DoubleUnaryOperator x =
                scale(plot.x(), plot.series().stream().flatMap(series -> series.x().stream()), EDGE, WIDTH - EDGE);
        DoubleUnaryOperator y = scale(
                plot.y(),
                Stream.concat(
                        plot.series().stream().flatMap(series -> series.y().stream()),
                        plot.limits().stream().map(Limit::value)),
                HEIGHT - EDGE,
                EDGE);
        for (Plot.Series series : plot.series()) {
            int stride = 1 + series.x().size() / MOST_POINTS;
            boolean dots = series.style() == Plot.Style.DOTS;
            String path = IntStream.range(0, series.x().size())
                    .filter(at -> at % stride == 0)
                    .mapToObj(at -> format(
                            dots ? "M%.1f %.1fh0" : at == 0 ? "M%.1f %.1f" : "L%.1f %.1f",
                            x.applyAsDouble(series.x().get(at)),
                            y.applyAsDouble(series.y().get(at))))
                    .collect(Collectors.joining());
            shapes.append(format(
                    "<path d='%s' fill='none' stroke='%s' stroke-width='%d' stroke-linecap='round' stroke-linejoin='round'/>",
                    path, series.colour(), dots ? 4 : 2));
        }
        limits(plot.limits(), y);
    }

    private void bars(Bars bars) {
        List<Bars.Bar> all = IntStream.range(0, bars.categories().size())
                .boxed()
                .flatMap(category ->
                        bars.series().stream().map(series -> series.bars().get(category)))
                .toList();
        DoubleUnaryOperator y = scale(
                bars.axis(),
                Stream.concat(
                                all.stream().map(Bars.Bar::value).filter(Objects::nonNull),
                                bars.limits().stream().map(Limit::value))
                        .flatMap(value -> Stream.of(value, bars.axis().logarithmic() ? value / 2 : 0)),
                HEIGHT - EDGE,
                EDGE);
        double pitch = (WIDTH - 2 * EDGE) / all.size();
        for (int at = 0; at < all.size(); at++) {
            Bars.Bar bar = all.get(at);
            if (bar.value() != null) {
                double top = y.applyAsDouble(bar.value());
                shapes.append(format(
                        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'%s/>",
                        EDGE + (at + 0.15) * pitch,
                        top,
                        0.7 * pitch,
                        HEIGHT - EDGE - top,
                        bar.colour(),
                        bar.fails() ? " fill-opacity='0.35' stroke='" + Palette.LIMIT + "'" : ""));
            }
        }
        limits(bars.limits(), y);
    }

    private void limits(List<Limit> limits, DoubleUnaryOperator y) {
        limits.forEach(limit -> shapes.append(format(
                "<path d='M0 %.1fH%.0f' stroke='%s' stroke-dasharray='4 3'/>",
                y.applyAsDouble(limit.value()), WIDTH, Palette.LIMIT)));
    }

    private static DoubleUnaryOperator scale(Axis axis, Stream<Double> values, double from, double to) {
        DoubleUnaryOperator along = value -> axis.logarithmic() ? Math.log(value) : value;
        DoubleSummaryStatistics span = values.mapToDouble(along::applyAsDouble).summaryStatistics();
        return value -> span.getMax() > span.getMin()
                ? from + (to - from) * (along.applyAsDouble(value) - span.getMin()) / (span.getMax() - span.getMin())
                : (from + to) / 2;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
