package org.sextant.reports.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sextant.reports.figure.Words.unbroken;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.result.Finding.Crossing;
import org.sextant.engine.result.Metric;
import org.sextant.reports.Invented;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

class AnswerTest {
    private static Answer of(Invented study) {
        return Answer.of(study.build());
    }

    private static Invented sweep(double low, double middle, double high) {
        return new Invented()
                .altitudes(100, 500, 900)
                .result("100 km", low)
                .result("500 km", middle)
                .result("900 km", high);
    }

    @Test
    void oneCrossoverSaysWhereAndWhoWinsOnEachSide() {
        Invented study =
                Invented.twoSensors().crossover(Map.of(), null, new Crossing(3412.4, 2.3456, "landmark", "horizon"));

        assertThat(of(study).headline())
                .isEqualTo(
                        unbroken("The crossover altitude is 3,410 km: landmark is better below it, and horizon above.")
                                + unbroken(" Position error there is 2.35 km (3σ)."));
        assertThat(Answer.of(study.build(), Units.US_CUSTOMARY).headline())
                .contains(unbroken("1,840 nmi"), unbroken("1.27 nmi (3σ)"));
    }

    @Test
    void noCrossoverNamesTheRangeThatWasSearched() {
        assertThat(of(Invented.twoSensors().crossover(Map.of(), "landmark")).headline())
                .isEqualTo(unbroken(
                                "There is no crossover in altitude from 100 km to 10,000 km: landmark gives the smaller")
                        + " position error at every altitude studied.");
        assertThat(of(Invented.twoSensors().crossover(Map.of(), null)).headline())
                .contains("neither level is better");
    }

    @Test
    void severalCrossoversAreAllGiven() {
        Invented study = Invented.twoSensors()
                .crossover(
                        Map.of(),
                        null,
                        new Crossing(200, 1, "landmark", "horizon"),
                        new Crossing(5000, 2, "horizon", "landmark"));

        assertThat(of(study).headline())
                .isEqualTo(unbroken(
                                "There are two crossovers in altitude: position error is smaller with landmark below 200 km,")
                        + unbroken(" horizon from there to 5,000 km and landmark above 5,000 km."));
    }

    @Test
    void crossoversUnderManyOtherLevelsAreSummedUpByTheirRange() {
        Invented study = Invented.twoSensors().crossover(Map.of("camera", "poor"), "horizon");
        for (int grade = 1; grade <= 3; grade++) {
            study.crossover(
                    Map.of("camera", "grade " + grade), null, new Crossing(1000 * grade, 1, "landmark", "horizon"));
        }

        assertThat(of(study).headline())
                .isEqualTo(unbroken(
                                "The crossover altitude runs from 1,000 km (camera grade 1) to 3,000 km (camera grade 3).")
                        + " There is none for one of the four combinations of the other factors.");
    }

    @Test
    void aSweepGivesItsTrendOrItsBestPoint() {
        assertThat(of(sweep(0.256, 0.223, 0.194)).headline())
                .isEqualTo(
                        unbroken(
                                "Position error falls from 0.256 km to 0.194 km (3σ) as altitude goes from 100 km to 900 km, a drop of 24%."));
        assertThat(of(sweep(1, 2, 30)).headline()).contains("rises", "a factor of 30");
        assertThat(of(sweep(2, 1, 3)).headline())
                .isEqualTo(unbroken(
                        "Position error is smallest, 1 km (3σ), at altitude 500 km, and largest, 3 km, at 900 km."));
        assertThat(of(sweep(2, 2, 2)).headline()).contains("makes no difference");
    }

    @Test
    void aComparisonNamesTheWinnerAndHowFarTheOthersLag() {
        assertThat(of(new Invented().result("radar", 3).result("two cameras", 2).result("none", 80))
                        .headline())
                .isEqualTo(unbroken(
                                "Position error is smallest with “two cameras”, at 2 km (3σ). Next is radar, at 3 km (50% more),")
                        + unbroken(" and the largest is with none, at 80 km (40 times as much)."));
        assertThat(of(new Invented().result("a", 2).result("b", 2).result("c", 3))
                        .headline())
                .contains("a tie between a and b");
    }

    @Test
    void aGridSaysHowOftenEachLevelWinsWithAllElseEqual() {
        assertThat(of(Invented.twoSensors()).headline())
                .startsWith(
                        "On position error, the best sensor is landmark at two of the three levels of altitude and horizon at one.");
    }

    @Test
    void aSingleCaseGivesItsValueAndItsMargin() {
        assertThat(of(new Invented().limit(2).result("nominal", 1.5)).text())
                .isEqualTo(
                        unbroken(
                                "The study meets the limit of 2 km (3σ) on position error with a margin of 25%. Position error is 1.5 km (3σ)."));
        assertThat(of(new Invented().limit(2).result("nominal", 2.5)).headline())
                .startsWith(unbroken(
                        "The study fails the requirement: it is 25% over the limit of 2 km (3σ) on position error."));
    }

    @Test
    void requirementsAreMetByAllSomeOrNone() {
        assertThat(of(sweep(1, 2, 3).limit(4)).details().get(0))
                .startsWith("Every case meets")
                .contains(unbroken("25%, with “900 km”"));
        assertThat(of(sweep(1, 2, 3).limit(4)).headline()).startsWith("All three cases pass; position error rises");
        assertThat(of(Invented.twoSensors().limit(2.3)).headline())
                .startsWith("Three of the six cases meet")
                .contains(
                        unbroken(
                                "landmark at altitude 100 km to 1000 km and horizon at altitude 10000 km. Those that fail are "));
        assertThat(of(new Invented()
                                .limit(2)
                                .result("a", 1)
                                .result("b", 1)
                                .result("c", 1)
                                .result("d", 3))
                        .headline())
                .isEqualTo(
                        "One of the four cases fails the limit of 2\u00A0km (3σ) on position error: d (3\u00A0km). Those that pass are a, b and c.");
        assertThat(of(sweep(1, 3, 1).limit(2)).headline()).endsWith(unbroken("“100 km” and “900 km”."));
        assertThat(of(sweep(1, 2, 3).limit(0.8)).headline())
                .startsWith("No case meets")
                .endsWith(unbroken("“100 km”, is 25% over the limit."));
    }

    @Test
    void aNearTieIsCalledATie() {
        assertThat(of(new Invented().result("a", 1).result("b", 1.01)).headline())
                .startsWith("It is a tie");
        assertThat(of(new Invented().result("a", 1).result("b", 1.01).result("c", 2))
                        .headline())
                .contains("a tie between a and b");
        assertThat(of(new Invented().result("a", 1).result("b", 1.05)).headline())
                .doesNotContain("tie");
    }

    @Test
    void eachChangeFromABaselineBuysOrCosts() {
        Invented study = new Invented()
                .result("radar / baseline", 2)
                .result("radar / finer", 1.5)
                .result("radar / rarer", 6)
                .result("radar / lighter", 2.01);
        assertThat(of(study).headline())
                .isEqualTo(unbroken("For radar, against baseline, finer buys 0.5 km (25%) in position error."
                        + " With baseline it is 2 km (3σ); rarer costs 4 km (a factor of 3); lighter ties with it."));
    }

    @Test
    void aDispersionIsNamedAsOne() {
        Function<String, String> named =
                title -> Words.metric(new Metric("id", title, "dispersion", "deg", "3-sigma", ""));
        assertThat(Stream.of("Entry angle", "Miss at entry", "Entry dispersion").map(named))
                .containsExactly("entry angle dispersion", "miss at entry (a dispersion)", "entry dispersion");
    }

    @Test
    void aFailedCaseIsNeverCountedAsPassingAndShowsItsCause() {
        Answer answer = of(new Invented().limit(5).result("high", 1).failure("low", "The path hits the Moon"));

        assertThat(answer.details().get(0)).isEqualTo(unbroken("Position error is 1 km (3σ) for high."));
        assertThat(answer.headline()).startsWith("Every case that ran meets");
        assertThat(answer.cautions())
                .containsExactly("One of the two cases failed to run and is left out. In low: The path hits the Moon.");
    }

    @Test
    void itSaysWhenItRestsOnCalibratedInputs() {
        Invented study = sweep(1, 2, 3).input("Bias", "1 km", Basis.PUBLISHED);
        assertThat(of(study).cautions()).isEmpty();

        study.input("Noise", "6.5 km", Basis.CALIBRATED).input("Rate", "1 min", Basis.ASSUMED);

        assertThat(of(study).text())
                .contains("have not been weighed")
                .contains("The calibrated input is camera noise.");
    }
}
