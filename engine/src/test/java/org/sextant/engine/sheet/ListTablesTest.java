package org.sextant.engine.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sextant.engine.sheet.Imports.at;
import static org.sextant.engine.sheet.Imports.into;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.References;

/** Catalogues and lists of cases. */
class ListTablesTest {
    private static final Mapping CAMERA = Imports.sample("star-landmark");
    private static final Mapping GROUND = Imports.sample("dsn");

    private static Proposal cases(String study, String table, String... answers) {
        return TableImport.intoCases(
                Imports.tree(study), References.NONE, Imports.file(table), Imports.answers(answers));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,RA (deg),Dec (deg),Vmag\nOne,101.25,-0.51,1.5",
                "STAR;RA;DEC;MAG\n;h;°;mag\nOne;6,75;−0,51;1,5",
                "name,ra,dec,mag\nOne,06 45 00.0,-00 30 36,1.5",
                "name,ra,dec,mag\nOne,6:45,-0:30:36,1.5",
                "name,ra,dec,mag\nOne,6h45m00s,-0d30m36s,1.5",
                "name\tRight ascension (J2000)\tDeclination (J2000)\tmag\nOne\t101° 15′\t0°30′36″ S\t1.5"
            })
    void aStarIsTheSameHoweverItsAnglesAreWritten(String table) {
        assertThat(at(into(CAMERA, table).settled(true), "sensors.camera.star-catalogue"))
                .isEqualTo("[{name=One, right-ascension=101.25 deg, declination=-0.51 deg, magnitude=1.5}]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "name,lat deg,lat min,lon deg,lon min/A,35,20,116,52 @ column C: This column holds part of an angle",
                "name,lat,NS,lon/A,35.3,S,148.9 @ column C: This column holds part of an angle",
                "RA (B1950),Dec (B1950)/100.7,-16.6 @ B1950 places"
            })
    void anAngleThatWouldBeReadInPartOrOnOtherAxesIsRefused(String table, String message) {
        assertThatThrownBy(() -> into(CAMERA, table.replace('/', '\n')).settled(true))
                .hasMessageContaining(message);
    }

    @Test
    void rightAscensionsThatCouldBeHoursOrDegreesAreAskedAbout() {
        assertThat(Imports.open(into(CAMERA, "ra,dec\n6.75,10\n18.6,38"))).containsExactly("unit.right-ascension");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat_deg,lon_deg_east\nSite,35.5,-116.75",
                "Latitude,Longitude (W)\nSite,35.5,116.75",
                "lat,long\nSite,N35 30,116.75°W"
            })
    void theSuitesSensorsDecideBetweenLandmarksAndStations(String table) {
        String site = "[{name=Site, latitude=35.5 deg, longitude=-116.75 deg}]";

        assertThat(at(into(CAMERA, "name," + table).settled(true), "sensors.camera.landmark-catalogue"))
                .isEqualTo(site);
        assertThat(at(into(GROUND, "name," + table).settled(true), "sensors.ground.stations"))
                .isEqualTo(site);
    }

    @Test
    void aFewStationsCanBePickedFromADirectoryThatIsTooLongToTakeWhole() {
        var directory = new StringBuilder("code,lat_deg,lon_deg_east,height_m,description,note\n");
        for (int site = 1; site <= 40; site++) {
            directory.append("S%d,-%d.5,%d.25,%d.125,A site; az-el,\n".formatted(site, site, site, site));
        }

        assertThatThrownBy(() -> into(GROUND, directory.toString()).settled(true))
                .hasMessageContaining("takes 1 to 30");
        Mapping suite = into(GROUND, directory.toString(), "only=s7, S40", "existing=keep")
                .settled(true);
        assertThat(at(suite, "sensors.ground.stations.4"))
                .isEqualTo("{name=S7, latitude=-7.5 deg, longitude=7.25 deg, height=7.125 m}");
    }

    @Test
    void aFewStationsCanBeAddedFromNasasDirectory() throws IOException {
        String directory = Files.readString(Fixtures.sharedData("stations/nasa_directory_2014.csv"));

        assertThatThrownBy(() -> into(GROUND, directory).settled(true)).hasMessageContaining("takes 1 to 30");
        Mapping suite =
                into(GROUND, directory, "only=acn3, ADRQ", "existing=keep").settled(true);
        assertThat(at(suite, "sensors.ground.stations.4"))
                .isEqualTo("{name=ACN3, latitude=-7.95488247 deg, longitude=-14.32710328 deg, height=561.403 m}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "B,95,0 @ column B @ out of range",
                "B,10 E,0 @ column B @ hemisphere",
                "B,10 75,0 @ column B @ 60 or more",
                "B,10, @ column C @ missing",
                "A,1,1 @ column A @ already"
            })
    void aBadStationIsRefusedWithItsCell(String row, String column, String cause) {
        assertThatThrownBy(() -> into(GROUND, "name,lat,lon\nA,0,0\n" + row).settled(true))
                .hasMessageContainingAll("line 3, " + column, cause);
    }

    @Test
    void importedCasesRunAsTheSameChangesMadeByHandDo() {
        Mapping study = cases(Fixtures.SMALL, """
                Our cases
                Case;Altitude (km);Camera noise (3σ);budget.initial.knowledge.position;Comment
                as is
                high;2500,5;60″;1 km 1σ;Worst
                """).settled(true);

        assertThat(Fixtures.run(Yaml.write(study)).cases())
                .extracting(result -> result.values().get("error"))
                .containsExactly(
                        Fixtures.value(Fixtures.SMALL, "error"),
                        Fixtures.value(
                                Fixtures.with(
                                        Fixtures.SMALL,
                                        "mission.trajectory.altitude: 2500.5 km",
                                        "suite.sensors.camera.noise: 60 arcsec 3-sigma",
                                        "budget.initial.knowledge.position: [1 km, 1 km, 1 km]"),
                                "error"));
    }

    @Test
    void casesThatTheStudyWouldRefuseAreNotSettled() {
        assertThatThrownBy(() -> cases(Fixtures.SMALL, "case,suite.sensors.radar.noise\na,1 m")
                        .settled(true))
                .hasMessageContaining("has no 'radar'");
        assertThatThrownBy(() -> cases(Fixtures.SMALL, "case,altitude\na,100 km\na,200 km")
                        .settled(true))
                .hasMessageContainingAll("line 3", "name of its own");
    }
}
