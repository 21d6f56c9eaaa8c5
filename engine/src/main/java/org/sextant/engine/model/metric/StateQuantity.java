package org.sextant.engine.model.metric;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.targeting.Approach;
import org.sextant.engine.input.Description;
import org.sextant.engine.unit.Unit;

/** A quantity of the state that a metric can report. */
public enum StateQuantity implements MetricQuantity {
    POSITION_RSS("position RSS", "km", Plane.POSITION, approach -> all(approach, false)),
    POSITION_RADIAL("radial position", "km", Plane.POSITION, approach -> one(approach, false, 0)),
    POSITION_TRANSVERSE("transverse position", "km", Plane.POSITION, approach -> one(approach, false, 1)),
    POSITION_NORMAL("normal position", "km", Plane.POSITION, approach -> one(approach, false, 2)),
    POSITION_LARGEST_AXIS("largest position axis", "km", Plane.POSITION, approach -> all(approach, false)),
    POSITION_HORIZONTAL("major horizontal position axis", "km", Plane.HORIZONTAL, approach -> level(approach, false)),
    VELOCITY_RSS("velocity RSS", "m/s", Plane.VELOCITY, approach -> all(approach, true)),
    VELOCITY_RADIAL("radial velocity", "m/s", Plane.VELOCITY, approach -> one(approach, true, 0)),
    VELOCITY_TRANSVERSE("transverse velocity", "m/s", Plane.VELOCITY, approach -> one(approach, true, 1)),
    VELOCITY_NORMAL("normal velocity", "m/s", Plane.VELOCITY, approach -> one(approach, true, 2)),
    VELOCITY_LARGEST_AXIS("largest velocity axis", "m/s", Plane.VELOCITY, approach -> all(approach, true)),
    VELOCITY_HORIZONTAL("major horizontal velocity axis", "m/s", Plane.VELOCITY, approach -> level(approach, true)),
    PERIAPSIS_RADIUS(
            "periapsis radius",
            "km",
            Plane.POSITION,
            approach -> MetricFunction.nonlinear(approach.reference(), approach.periapsisRadius())),
    B_DOT_T("B·T", "km", Plane.B_PLANE, approach -> bPlane(approach, 0, 1)),
    B_DOT_R("B·R", "km", Plane.B_PLANE, approach -> bPlane(approach, 1, 2)),
    B_PLANE_RSS("B-plane RSS", "km", Plane.B_PLANE, approach -> bPlane(approach, 0, 2)),
    B_PLANE_LARGEST_AXIS("major B-plane axis", "km", Plane.B_PLANE, approach -> bPlane(approach, 0, 2)),
    ENTRY_FLIGHT_PATH_ANGLE("entry flight-path angle", "deg", Approach.Entry::flightPathAngle),
    ENTRY_LATITUDE("entry latitude", "deg", Approach.Entry::latitude),
    ENTRY_LONGITUDE("entry longitude", "deg", Approach.Entry::longitude),
    ENTRY_HEADING("entry heading", "deg", Approach.Entry::heading),
    ENTRY_DOWNRANGE("entry downrange", "km", Approach.Entry::downrange),
    ENTRY_CROSSRANGE("entry crossrange", "km", Approach.Entry::crossrange),
    ENTRY_SPEED("entry speed", "m/s", Approach.Entry::speed),
    ENTRY_TIME("entry time", "s", Approach.Entry::delay);

    private final String word = Description.word(this);
    private final String label;
    private final String unit;
    private final Plane plane;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final BiFunction<Approach, Boolean, MetricFunction> mapping;

    StateQuantity(String label, String unit, Plane plane, Function<Approach, MetricFunction> mapping) {
        this.label = label;
        this.unit = unit;
        this.plane = plane;
        this.mapping = (approach, crossing) -> mapping.apply(approach);
    }

    StateQuantity(String label, String unit, ToDoubleFunction<Approach.Entry> quantity) {
        this.label = label;
        this.unit = unit;
        plane = Plane.ENTRY;
        mapping = (approach, crossing) ->
                MetricFunction.nonlinear(approach.reference(), approach.atCrossing(crossing, entry ->
                        new double[] {quantity.applyAsDouble(entry)}));
    }

    @Override
    public String word() {
        return word;
    }

    public String label() {
        return label;
    }

    public Unit usualUnit() {
        return Unit.of(unit);
    }

    /** Where its ellipses are drawn. */
    public Plane plane() {
        return plane;
    }

    /** Whether it is one component, which has a sign and so can be correlated with another. */
    public boolean isSigned() {
        return !word.endsWith("rss") && reduction() == Reduction.RSS;
    }

    public Reduction reduction() {
        return word.endsWith("largest-axis") || word.endsWith("horizontal") ? Reduction.LARGEST_AXIS : Reduction.RSS;
    }

    /** Entry quantities are taken at the altitude crossing if {@code crossing}, and otherwise at the fixed time. */
    public MetricFunction mapping(Approach approach, boolean crossing) {
        return mapping.apply(approach, crossing);
    }

    private static MetricFunction all(Approach approach, boolean velocity) {
        return MetricFunction.linear(approach.reference(), velocity, Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
    }

    private static MetricFunction one(Approach approach, boolean velocity, int axis) {
        return MetricFunction.linear(
                approach.reference(), velocity, Axes.rtn(approach.reference()).axis(axis));
    }

    private static MetricFunction level(Approach approach, boolean velocity) {
        Axes axes = Axes.rtn(approach.reference());
        return MetricFunction.linear(approach.reference(), velocity, axes.y(), axes.z());
    }

    private static MetricFunction bPlane(Approach approach, int from, int to) {
        return MetricFunction.nonlinear(
                approach.reference(), approach.bPlane().andThen(both -> Arrays.copyOfRange(both, from, to)));
    }
}
