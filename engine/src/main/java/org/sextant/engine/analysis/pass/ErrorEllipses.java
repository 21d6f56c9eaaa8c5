package org.sextant.engine.analysis.pass;

import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.model.metric.Plane;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.ErrorPlane;

/** Puts the planes that a pass read into the units and words of results. */
public final class ErrorEllipses {
    private ErrorEllipses() {}

    public static ErrorPlane describe(MetricReadings.Picture picture) {
        Plane plane = picture.metric().measure().plane();
        return new ErrorPlane(
                picture.observed().id(),
                plane.axis(0),
                plane.unit(0).symbol(),
                plane.axis(1),
                plane.unit(1).symbol(),
                ellipse(picture, picture.observed().spread().covariance()));
    }

    public static Ellipse ellipse(MetricReadings.Picture picture, DMatrixRMaj covariance) {
        Plane plane = picture.metric().measure().plane();
        double x = plane.unit(0).fromSi(1);
        double y = plane.unit(1).fromSi(1);
        return new Ellipse(x * x * covariance.get(0, 0), x * y * covariance.get(0, 1), y * y * covariance.get(1, 1));
    }
}
