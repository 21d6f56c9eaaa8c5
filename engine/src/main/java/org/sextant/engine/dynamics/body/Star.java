package org.sextant.engine.dynamics.body;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A star, with its direction on the EME2000 axes. */
public record Star(Vector3D direction, double magnitude) {
    private static final List<Star> ALL = Resources.table("stars.tsv")
            .map(cells -> new Star(Resources.direction(cells[1], cells[2]), Double.parseDouble(cells[3])))
            .toList();

    /** The Hipparcos stars no fainter than a magnitude. The catalogue ends at 6. */
    public static List<Star> brighterThan(double magnitude) {
        return ALL.stream().filter(star -> star.magnitude <= magnitude).toList();
    }
}
