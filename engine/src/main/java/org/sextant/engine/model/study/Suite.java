package org.sextant.engine.model.study;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Comparator;
import java.util.List;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.PartHeading;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.inertial.Accelerometers;
import org.sextant.engine.sensor.inertial.Gyro;
import org.sextant.engine.sensor.inertial.StarTracker;
import org.sextant.engine.sensor.landing.Altimeter;
import org.sextant.engine.sensor.landing.Velocimeter;
import org.sextant.engine.sensor.optical.FeatureCamera;
import org.sextant.engine.sensor.optical.LandmarkImager;
import org.sextant.engine.sensor.optical.OpticalTracker;
import org.sextant.engine.sensor.optical.PlanetDisc;
import org.sextant.engine.sensor.optical.StarHorizon;
import org.sextant.engine.sensor.optical.StarLandmark;
import org.sextant.engine.sensor.optical.StarOccultation;
import org.sextant.engine.sensor.radio.GroundNetwork;
import org.sextant.engine.sensor.radio.RendezvousRadar;

/** A sensor suite as a study states it. */
@Key("The sensors on board.")
@Key.Label("Sensor suite")
public record Suite(
        PartHeading heading,

        @Key("With none, the vehicle coasts on its initial knowledge.") @Key.Most(30) @BuiltIn
        List<SensorInputs> sensors,

        Place place) {
    /** The sensors that Sextant ships with. */
    @Key.OneOf({
        StarLandmark.Inputs.class,
        StarHorizon.Inputs.class,
        PlanetDisc.Inputs.class,
        FeatureCamera.Inputs.class,
        StarOccultation.Inputs.class,
        LandmarkImager.Inputs.class,
        Gyro.Inputs.class,
        StarTracker.Inputs.class,
        OpticalTracker.Inputs.class,
        RendezvousRadar.Inputs.class,
        GroundNetwork.Inputs.class,
        Accelerometers.Inputs.class,
        Altimeter.Inputs.class,
        Velocimeter.Inputs.class
    })
    @Retention(RetentionPolicy.RUNTIME)
    public @interface BuiltIn {}

    /** Creates its sensors, which declare their errors. */
    public List<ScheduledSensor> instruments(ErrorSources sources) {
        List<SensorInputs> ordered = sensors.stream()
                .sorted(Comparator.comparing(each -> !each.providesStates()))
                .toList();
        return Problems.readAll(ordered, each -> ScheduledSensor.of(each, sources));
    }
}
