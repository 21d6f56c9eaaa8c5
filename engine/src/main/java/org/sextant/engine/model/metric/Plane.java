package org.sextant.engine.model.metric;

import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.targeting.Approach;
import org.sextant.engine.unit.Unit;

/** A pair of quantities on which error ellipses and samples are drawn. */
public enum Plane {
    POSITION("Position", "Transverse", "km", "Radial", "km"),
    HORIZONTAL("Horizontal position", "Transverse", "km", "Normal", "km"),
    VELOCITY("Velocity", "Transverse", "m/s", "Radial", "m/s"),
    B_PLANE("B-plane", "B·T", "km", "B·R", "km"),
    ENTRY("Entry", "Downrange", "km", "Flight-path angle", "deg");

    private final String title;
    private final String horizontal;
    private final String horizontalUnit;
    private final String vertical;
    private final String verticalUnit;

    Plane(String title, String horizontal, String horizontalUnit, String vertical, String verticalUnit) {
        this.title = title;
        this.horizontal = horizontal;
        this.horizontalUnit = horizontalUnit;
        this.vertical = vertical;
        this.verticalUnit = verticalUnit;
    }

    public String title() {
        return title;
    }

    /** The name of axis 0, the horizontal one, or of axis 1. */
    public String axis(int index) {
        return index == 0 ? horizontal : vertical;
    }

    public Unit unit(int index) {
        return Unit.of(index == 0 ? horizontalUnit : verticalUnit);
    }

    public MetricFunction mapping(Approach approach, boolean crossing) {
        State reference = approach.reference();
        Axes axes = Axes.rtn(reference);
        return switch (this) {
            case POSITION, VELOCITY -> MetricFunction.linear(reference, this == VELOCITY, axes.y(), axes.x());
            case HORIZONTAL -> MetricFunction.linear(reference, false, axes.y(), axes.z());
            case B_PLANE -> MetricFunction.nonlinear(reference, approach.bPlane());
            case ENTRY ->
                MetricFunction.nonlinear(reference, approach.atCrossing(crossing, entry ->
                        new double[] {entry.downrange(), entry.flightPathAngle()}));
        };
    }
}
