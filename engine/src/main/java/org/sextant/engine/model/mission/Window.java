package org.sextant.engine.model.mission;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.engine.dynamics.propagation.Trajectory;

/** An interval, in seconds since the epoch. */
public record Window(double from, double to) {

    public boolean contains(double time) {
        return time >= from - Trajectory.INSTANT && time <= to + Trajectory.INSTANT;
    }

    public double length() {
        return to - from;
    }

    public Optional<Window> overlap(Window other) {
        Window shared = new Window(Math.max(from, other.from), Math.min(to, other.to));
        return shared.length() > 0 ? Optional.of(shared) : Optional.empty();
    }

    /** What is left of some windows outside the others. Remnants shorter than an instant are dropped. */
    public static List<Window> without(List<Window> windows, List<Window> others) {
        List<Window> left = windows;
        for (Window other : others) {
            left = left.stream()
                    .flatMap(each -> Stream.of(
                            new Window(each.from, Math.min(each.to, other.from)),
                            new Window(Math.max(each.from, other.to), each.to)))
                    .filter(each -> each.length() > Trajectory.INSTANT)
                    .toList();
        }
        return left;
    }

    /** In time order, with those that touch joined. */
    public static List<Window> union(Collection<Window> windows) {
        List<Window> joined = new ArrayList<>();
        for (Window next : windows.stream()
                .sorted(Comparator.comparingDouble(Window::from))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).contains(next.from)) {
                joined.set(last, new Window(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
            } else {
                joined.add(next);
            }
        }
        return List.copyOf(joined);
    }
}
