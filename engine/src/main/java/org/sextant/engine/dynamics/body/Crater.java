package org.sextant.engine.dynamics.body;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A named lunar crater, with its direction on the Moon's axes and its diameter in metres. */
public record Crater(String name, Vector3D direction, double diameter) {
    private static final List<Crater> ALL = Resources.table("craters.tsv")
            .map(cells ->
                    new Crater(cells[0], Resources.direction(cells[1], cells[2]), 1000 * Double.parseDouble(cells[3])))
            .toList();

    public static List<Crater> widerThan(double diameter) {
        return ALL.stream().filter(crater -> crater.diameter >= diameter).toList();
    }
}
