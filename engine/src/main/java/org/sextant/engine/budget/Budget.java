package org.sextant.engine.budget;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.required;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorVocabulary;
import org.sextant.engine.input.Problems;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/** An error budget. With no engine, burns are perfect; with no errors for it, a target is known exactly. */
public record Budget(
        InitialErrors initial,
        List<Disturbance> disturbances,
        Map<String, Engine> engines,
        @Nullable TargetErrors target,
        List<StatedNavigation> regions) {

    public static final String EPHEMERIS = "moon-ephemeris";

    public static final Section SECTION = Section.of(
            "budget",
            "Error budget",
            "The vehicle's own errors.",
            required(
                    "initial",
                    "Initial errors",
                    new Type.Group(InitialErrors.SECTION),
                    "The dispersion and the navigation error at the start."),
            optional(
                    "disturbances",
                    "Disturbances",
                    new Type.ListOf(new Type.Variants(Disturbances.SECTIONS), 40),
                    "Accelerations that the reference trajectory leaves out."),
            optional(
                    "engines",
                    "Engines",
                    new Type.ListOf(new Type.Group(Engine.SECTION), 10),
                    "The errors with which burns are made. With none, burns are perfect."),
            optional(
                    "target",
                    "Target",
                    new Type.Group(TargetErrors.SECTION),
                    "For a rendezvous: the errors of the passive vehicle."),
            optional(
                    "stated-navigation",
                    "Stated navigation",
                    new Type.ListOf(new Type.Group(StatedNavigation.SECTION), 20),
                    "Regions in which the navigation error is stated, in place of sensors."),
            ThrustErrors.PARAMETER,
            ErrorVocabulary.bias(
                    EPHEMERIS,
                    "Moon's ephemeris",
                    Dimension.LENGTH,
                    "The error of the Earth's position from the Moon, on each axis, whichever suite flies. It takes the place of a ground network's 'ephemeris'."));

    public static Budget read(Values values, ErrorSources sources) {
        Problems problems = new Problems();
        Optional<InitialErrors> initial = problems.attempt(() -> new InitialErrors(values.group("initial"), sources));
        List<Disturbance> disturbances = new ArrayList<>();
        for (Values each : values.list("disturbances")) {
            problems.check(() -> disturbances.addAll(Disturbances.read(each, sources)));
        }
        Map<String, Engine> engines = new LinkedHashMap<>();
        values.list("engines")
                .forEach(each -> problems.check(() -> engines.put(each.name(), new Engine(each, sources))));
        Optional<TargetErrors> target = values.has("target")
                ? problems.attempt(() -> TargetErrors.read(values.group("target"), sources))
                : Optional.empty();
        if (values.has(EPHEMERIS)) {
            problems.check(() -> sources.setEphemeris(sources.read(
                    "budget." + EPHEMERIS, Disturbances.GROUP, "Moon's ephemeris", values.group(EPHEMERIS), 3)));
        }
        problems.throwIfAny();
        return new Budget(
                initial.orElseThrow(),
                List.copyOf(disturbances),
                engines,
                target.orElse(null),
                values.list("stated-navigation").stream()
                        .map(region -> StatedNavigation.read(region, sources))
                        .toList());
    }

    /** The engine of that name, or the first for an empty name. */
    public Optional<Engine> engine(String name) {
        return name.isEmpty() ? engines.values().stream().findFirst() : Optional.ofNullable(engines.get(name));
    }
}
