package org.sextant.engine.sensor.radio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * Two-way range and Doppler from one station at a time, and three-way Doppler from every receive-only station that hears
 * it. After Tables 1 and 7 of Ely, Heyne and Riedel's Altair study. Range is one way, in metres, and Doppler is the mean of the
 * range rates of the two legs, both without light time. The ground's solution is the vehicle's, as uploads make it.
 */
public final class GroundNetwork extends AbstractSensor<GroundNetwork.Inputs> {
    private static final String ERRORS = """
            type: ground-network
            mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
            power: {value: 35 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Ely, Heyne and Riedel, Tables 1 and 7; stations from NASA's Directory of Station Locations and the DSN
            interval: 60 s
            range-noise: 1.95 m
            doppler-noise: 0.674 mm/s
            doppler-count-time: 60 s
            range-bias: {sigma: 1.95 m, redrawn-on: [new-pass]}
            station-position: {sigma: 10 cm, filter: considered}
            troposphere: {sigma: 1.414 cm, process: gauss-markov, time-constant: 6 h}
            ionosphere: {sigma: 55 cm, process: gauss-markov, time-constant: 6 h}
            pole: {sigma: 5 cm, process: gauss-markov, time-constant: 48 h}
            rotation: {sigma: 10 cm, process: gauss-markov, time-constant: 48 h}
            ephemeris: {sigma: 1 m, basis: assumed}
            stations:
              - {name: Goldstone, latitude: 35.33989 deg, longitude: -116.87479 deg, height: 952 m}
              - {name: Madrid, latitude: 40.42562 deg, longitude: -4.25410 deg, height: 837 m}
              - {name: Canberra, latitude: -35.39848 deg, longitude: 148.98196 deg, height: 692 m}
            """;

    private static final String THREE_WAY = "three-way-bias: {sigma: 0.3 mm/s, redrawn-on: [new-pass]}\n";

    @Key("Range and Doppler from stations on the Earth.")
    @Key.Examples({
        "name: DSN\n" + ERRORS,
        "name: six-station network\n" + THREE_WAY + ERRORS + """
              - {name: Santiago, latitude: -33.15111 deg, longitude: -70.66640 deg, height: 733 m, role: receive-only}
              - {name: Hartebeesthoek, latitude: -25.88700 deg, longitude: 27.71200 deg, height: 1545 m, role: receive-only}
              - {name: Usuda, latitude: 36.13240 deg, longitude: 138.36277 deg, height: 1533 m, role: receive-only}
            """,
        "name: Apollo network\n" + THREE_WAY + ERRORS + """
              - {name: Ascension, latitude: -7.95488 deg, longitude: -14.32710 deg, height: 561 m, role: receive-only}
              - {name: Bermuda, latitude: 32.35127 deg, longitude: -64.65789 deg, height: -11 m, role: receive-only}
              - {name: Guam, latitude: 13.31069 deg, longitude: 144.73682 deg, height: 149 m, role: receive-only}
              - {name: Kauai, latitude: 22.12627 deg, longitude: -159.66516 deg, height: 1157 m, role: receive-only}
              - {name: Merritt Island, latitude: 28.50812 deg, longitude: -80.69340 deg, height: -26 m, role: receive-only}
            """
    })
    public record Inputs(
            Operation operation,

            @Key("At least one must be two-way.") @Key.Required @Key.Most(30)
            Given<List<Station.Site>> stations,

            @Key("A station sees nothing lower.")
            @Key.Label("Elevation mask")
            @Key.Default("10 deg")
            @Key.Range(of = Dimension.ANGLE, min = Math.PI / 180, max = Math.PI / 2)
            double mask,

            @Key("The time lost when another station takes over.")
            @Key.Default("10 min")
            @Key.Range(of = Dimension.DURATION, max = 86_400)
            Given<Double> handover,

            @Key("Noise on the two-way range.") @ErrorModel.Noise(Dimension.LENGTH)
            Given<ErrorModel> rangeNoise,

            @Key("Noise on each Doppler measurement, at this interval unless a count time is given.")
            @ErrorModel.Noise(Dimension.SPEED)
            Given<ErrorModel> dopplerNoise,

            @Key(
                    "The count time at which the Doppler noise is quoted. Each count lasts one interval, and its noise goes as one over the root of that.")
            @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 86_400)
            Given<Double> dopplerCountTime,

            @Key("A bias on the range, for each two-way station.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> rangeBias,

            @Key("A bias on the Doppler of each receive-only station, from its clock.")
            @Key.Label("Three-way bias")
            @ErrorModel.Bias(Dimension.SPEED)
            Given<ErrorModel> threeWayBias,

            @Key("The error of each station's position, on each axis.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> stationPosition,

            @Key("The error of the zenith delay at each station, wet and dry together.")
            @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> troposphere,

            @Key("The error of the zenith delay at each station, by day.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> ionosphere,

            @Key("The share of that error that remains at night.") @Key.Default("27 %") @Key.Range(max = 1)
            Given<Double> nightIonosphere,

            @Key("The error of each coordinate of the Earth's pole, at the surface.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> pole,

            @Key("The error of UT1, as a distance along the equator.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> rotation,

            @Key(
                    "The error of the Earth's position from the Moon, on each axis. It counts within the Moon's sphere of influence.")
            @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> ephemeris)
            implements SensorInputs.Measuring {
        @Override
        public GroundNetwork create(ErrorSources sources) {
            return new GroundNetwork(this, sources);
        }
    }

    private final List<Station> stations =
            in.stations().get().stream().map(Station::read).toList();
    private final boolean ranges;
    private final boolean counts;
    private final double dopplerScale;
    private final ErrorTerm rangeNoise;
    private final ErrorTerm dopplerNoise;
    private final GroundLeg.Shared shared;
    private final List<GroundLeg.Own> own = new ArrayList<>();

    /** The station of each term that belongs to one, by the term's index. */
    private final Map<Integer, Integer> owners = new HashMap<>();

    private GroundNetwork(Inputs in, ErrorSources sources) {
        super(in, sources);
        int twoWay = (int) stations.stream().filter(Station::transmits).count();
        if (twoWay == 0) {
            throw in.stations().fail("At least one station must be two-way, or there is no signal to hear.");
        }
        ranges = isMeasured("the range", in.rangeNoise(), in.rangeBias());
        counts = isMeasured("Doppler", in.dopplerNoise(), in.dopplerCountTime(), in.threeWayBias());
        double interval = in.operation().interval().or(1.0);
        dopplerScale = Math.sqrt(in.dopplerCountTime().or(interval) / interval);
        checkUnused(sources.cautions(), twoWay);
        rangeNoise = sources.read(in.rangeNoise(), 1);
        dopplerNoise = sources.read(in.dopplerNoise(), 1);
        Iterator<ErrorTerm> range = sources.readEach(in.rangeBias(), 1, twoWay).iterator();
        Iterator<ErrorTerm> threeWay =
                sources.readEach(in.threeWayBias(), 1, stations.size() - twoWay).iterator();
        List<ErrorTerm> positions = sources.readEach(in.stationPosition(), 3, stations.size());
        List<ErrorTerm> troposphere = sources.readEach(in.troposphere(), 1, stations.size());
        List<ErrorTerm> ionosphere = sources.readEach(in.ionosphere(), 1, stations.size());
        double night = in.nightIonosphere().get();
        shared = new GroundLeg.Shared(
                sources.read(in.pole(), 2), sources.read(in.rotation(), 1), sources::ephemeris, night);
        if (!sources.share(ErrorSources.EPHEMERIS, sources.read(in.ephemeris(), 3))) {
            String reason = "the budget's 'moon-ephemeris' or an earlier network already states that error. Remove it.";
            sources.cautions().unused(reason, in.ephemeris());
        }
        for (int index = 0; index < stations.size(); index++) {
            ErrorTerm bias = stations.get(index).transmits() ? range.next() : threeWay.next();
            own.add(new GroundLeg.Own(bias, positions.get(index), troposphere.get(index), ionosphere.get(index)));
            for (ErrorTerm term : List.of(bias, positions.get(index), troposphere.get(index), ionosphere.get(index))) {
                owners.put(term.index(), index);
            }
        }
    }

    private void checkUnused(Cautions cautions, int twoWay) {
        if (twoWay == stations.size()) {
            cautions.unused("no station is receive-only. Add one, or remove this key.", in.threeWayBias());
        } else if (!counts && ranges) {
            String words = "measure only Doppler, which has no stated noise. Give 'doppler-noise', or remove them.";
            cautions.add(in.stations().place(), "The receive-only stations of " + in.named(words));
        }
        if (twoWay == 1) {
            cautions.unused("only one station transmits. Remove it.", in.handover());
        }
        if (!in.ionosphere().isStated()) {
            cautions.unused("it is a share of 'ionosphere'. Give that, or remove this key.", in.nightIonosphere());
        }
    }

    @Override
    public Sensor aboard(Mission mission, double[] times) {
        TrackingPlan plan = new TrackingPlan(stations, in.mask(), in.handover().get(), mission, times);
        return geometry -> look(geometry, plan.at(geometry.time()));
    }

    /** Without a schedule there is no handover: the station that sees the vehicle highest transmits. */
    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return aboard(geometry.mission(), new double[] {geometry.time()}).look(geometry);
    }

    private Visibility look(ReferenceGeometry geometry, TrackingPlan.Slot slot) {
        List<MeasurementModel> models = new ArrayList<>();
        Map<String, String> parts = new LinkedHashMap<>();
        IntFunction<GroundLeg> leg = index -> new GroundLeg(stations.get(index), own.get(index), shared, geometry);
        GroundLeg up = slot.transmitter() < 0 ? null : leg.apply(slot.transmitter());
        for (int index = 0; index < stations.size(); index++) {
            Station station = stations.get(index);
            String idle = counts || station.transmits() ? slot.obstacles().get(index) : "Doppler is not measured";
            parts.put(station.name(), idle);
            if (up != null && idle.isEmpty()) {
                models.add(track(up, index == slot.transmitter() ? up : leg.apply(index), index, slot));
            }
        }
        String obstacle = slot.obstacles().stream()
                .filter(each -> each.contains("handover") || each.contains("in the way"))
                .findFirst()
                .orElse("no two-way station sees the vehicle");
        return new Visibility(models, models.isEmpty() ? obstacle : "", parts);
    }

    /** As far as each is measured: the Doppler (ρ₁' + ρ₂') / 2 + η, plus b if three-way; the two-way range ρ + b + η. */
    private MeasurementModel track(GroundLeg up, GroundLeg down, int station, TrackingPlan.Slot slot) {
        boolean twoWay = station == slot.transmitter();
        ErrorTerm bias = own.get(station).bias();
        int size = (counts ? 1 : 0) + (twoWay && ranges ? 1 : 0);
        MeasurementModel.Value measure = state -> {
            double[] values = new double[size];
            if (counts) {
                double doppler = (up.rate(state) + down.rate(state)) / 2 + dopplerScale * state.error(dopplerNoise, 0);
                values[0] = doppler + (twoWay ? 0 : state.error(bias, 0));
            }
            if (twoWay && ranges) {
                values[size - 1] = up.range(state) + state.error(bias, 0) + state.error(rangeNoise, 0);
            }
            return values;
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            if (counts) {
                up.ratePartials(state, 0, 0.5, out);
                down.ratePartials(state, 0, 0.5, out);
                out.error(0, dopplerNoise, 0, dopplerScale);
            }
            if (!twoWay) {
                out.error(0, bias, 0, 1);
            } else if (ranges) {
                up.rangePartials(state, size - 1, out);
                out.added(size - 1, 0, bias, rangeNoise);
            }
        };
        // A station's own errors belong to its pass, and those that all share to the transmitter's.
        return new MeasurementModel.Equations(size, measure, partials, Double.POSITIVE_INFINITY, (occasion, term) -> {
            boolean belongs = occasion == ErrorProcess.Occasion.NEW_PASS
                    && owners.getOrDefault(term.index(), slot.transmitter()) == station;
            return belongs ? station + "/" + slot.passes().get(station) : "";
        });
    }
}
