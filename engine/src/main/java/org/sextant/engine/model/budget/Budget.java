package org.sextant.engine.model.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.mission.Vehicle;

/** The error terms of a budget. With no engine, burns are perfect; with no errors for it, a target is known exactly. */
public record Budget(
        ErrorBudget inputs,
        InitialErrors initial,
        List<Disturbance> disturbances,
        Map<String, ExecutionErrors> engines,
        List<Passive> passive,
        List<StatedNavigation> regions) {
    static final String DISTURBANCES = "Disturbances";

    /** The errors of one passive vehicle. */
    public record Passive(Vehicle vehicle, TargetErrors inputs, InitialErrors initial) {}

    public static Budget read(ErrorBudget inputs, ErrorSources sources) {
        Problems problems = new Problems();
        Optional<InitialErrors> initial = problems.attempt(() -> new InitialErrors(inputs.initial(), sources));
        List<Disturbance> disturbances = new ArrayList<>();
        inputs.disturbances().get().forEach(each -> problems.check(() -> disturbances.addAll(each.read(sources))));
        Map<String, ExecutionErrors> engines = new LinkedHashMap<>();
        inputs.engines()
                .get()
                .forEach(each -> problems.check(() -> engines.put(each.name(), new ExecutionErrors(each, sources))));
        Optional<Passive> target = inputs.target()
                .stated()
                .flatMap(each ->
                        problems.attempt(() -> new Passive(Vehicle.TARGET, each, new InitialErrors(each, sources))));
        Given<ErrorModel> ephemeris = inputs.moonEphemeris();
        ephemeris
                .stated()
                .ifPresent(error -> problems.check(() -> sources.share(
                        ErrorSources.EPHEMERIS,
                        sources.read("budget." + ephemeris.key(), DISTURBANCES, ephemeris.label(), error, 3))));
        problems.throwIfAny();
        return new Budget(
                inputs,
                initial.orElseThrow(),
                List.copyOf(disturbances),
                engines,
                target.stream().toList(),
                inputs.statedNavigation().stream()
                        .map(region -> StatedNavigation.read(region, sources))
                        .toList());
    }

    /** The engine of that name, or the first for an empty name. */
    public Optional<ExecutionErrors> engine(String name) {
        return name.isEmpty() ? engines.values().stream().findFirst() : Optional.ofNullable(engines.get(name));
    }
}
