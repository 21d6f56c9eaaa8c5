package org.sextant.engine.mission;

import static org.sextant.engine.parameter.Parameter.name;
import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.required;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/** The keys of a mission profile. */
public final class MissionVocabulary {
    private static final Type YES_OR_NO =
            new Type.Choice(List.of("yes", "no"), Map.of("true", "yes", "false", "no"), Map.of());

    private static final Section GRAVITY = Section.of(
            "gravity",
            "Gravity",
            "The forces on the reference trajectory.",
            withDefault(
                    "third-bodies",
                    "Third bodies",
                    YES_OR_NO,
                    "yes",
                    "Whether the other two of the Earth, Moon and Sun attract too."),
            withDefault(
                    "lunar-harmonics",
                    "Lunar harmonics",
                    Type.choice("none", "J2", "J3", "J4"),
                    "J4",
                    "The highest lunar zonal harmonic."),
            withDefault(
                    "earth-harmonics",
                    "Earth harmonics",
                    Type.choice("none", "J2"),
                    "J2",
                    "The highest zonal harmonic of the Earth."),
            withDefault(
                    "moon-gm",
                    "Moon's GM",
                    Type.amount(Dimension.GRAVITY_PARAMETER, 4e12, 6e12),
                    "4902.8001 km^3/s^2",
                    "The Moon's gravitational parameter."),
            withDefault(
                    "moon-radius",
                    "Moon's radius",
                    Type.amount(Dimension.LENGTH, 1.7e6, 1.8e6),
                    "1737.4 km",
                    "The radius of the sphere that altitudes, landmarks and the horizon refer to."));

    private static final Section BURN = Section.of(
            "burn",
            "Burn",
            "An impulsive burn: a nominal part, a correction, or both.",
            name("The burn's name, which is also an event."),
            optional(
                    "at",
                    "Time",
                    new Type.Time(),
                    "When it happens. Leave it out for a burn named after a patch point."),
            optional(
                    "delta-v",
                    "Nominal ΔV",
                    Type.vector(Dimension.SPEED, 2e4),
                    "The nominal burn. Leave it out for a pure correction."),
            withDefault("frame", "Frame", Frames.CHOICE, "inertial", "The axes of the nominal ΔV."),
            optional(
                    "plan",
                    "Plan",
                    new Type.Variants(Plans.SECTIONS),
                    "Instead of typing the nominal burn: how it is worked out."),
            optional(
                    "aim",
                    "Aim",
                    new Type.Variants(Aim.SECTIONS),
                    "What the correction aims at. Without an aim the burn is flown as planned."),
            optional(
                    "data-cut-off",
                    "Data cut-off",
                    Type.amount(Dimension.DURATION, 0, 30 * 86_400.0),
                    "The correction is worked out this long before the burn, from the estimate of that time."),
            optional(
                    "engine",
                    "Engine",
                    new Type.Reference("engine"),
                    "The engine of the error budget that makes the burn; its first one unless named."));

    public static final Section SECTION = Section.of(
            "mission",
            "Mission profile",
            "The reference trajectory, with its burns, events and tracking passes.",
            required(
                    "epoch",
                    "Epoch",
                    new Type.Epoch(),
                    "The zero of mission time, with its time scale: 2027-03-14T09:30:00 UTC."),
            required(
                    "trajectory",
                    "Trajectory",
                    new Type.Variants(Stream.concat(Origins.SECTIONS.stream(), Stream.of(GivenStates.SECTION))
                            .toList()),
                    "How the reference trajectory is given."),
            required("end", "End", new Type.Time(), "When the analysis ends, such as '3 rev', '26.7 h' or an event."),
            optional(
                    "start",
                    "Start",
                    new Type.Time(),
                    "When the analysis starts, if later than the trajectory does. Initial errors hold there."),
            optional(
                    "target",
                    "Target",
                    new Type.Variants(Origins.SINGLE_STATES),
                    "For a rendezvous: the orbit of the passive vehicle at the epoch."),
            optional("gravity", "Gravity", new Type.Group(GRAVITY), "The forces on the reference trajectory."),
            optional(
                    "events",
                    "Events",
                    new Type.ListOf(new Type.Variants(Event.SECTIONS), 200),
                    "Named moments that other times refer to."),
            optional("burns", "Burns", new Type.ListOf(new Type.Group(BURN), 100), "The burns, in any order."),
            optional(
                    "passes",
                    "Tracking passes",
                    new Type.ListOf(new Type.Variants(Passes.SECTIONS), 200),
                    "When sensors may measure. With none, they always may."),
            optional(
                    "step",
                    "Output step",
                    Type.amount(Dimension.DURATION, 0.01, 86_400),
                    "The longest gap between samples of histories; a 600th of the mission unless given. Metrics do not depend on it."));

    private MissionVocabulary() {}
}
