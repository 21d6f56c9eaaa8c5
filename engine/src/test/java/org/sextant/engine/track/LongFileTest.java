package org.sextant.engine.track;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.table.SavedText;

/** A file is read in pieces, and nothing may be lost or doubled where they meet. */
class LongFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void thePiecesMakeTheTextThatDecodingItWholeGives(String encoding) throws IOException {
        for (int shift = 1; shift < 10; shift++) {
            byte[] bytes = ("x".repeat(FileText.PIECE - shift) + "a\r\r\nword\r\n5°\r" + "y".repeat(FileText.PIECE)
                            + "€")
                    .getBytes(Charset.forName(encoding));
            var text = new FileText(() -> new ByteArrayInputStream(bytes));

            assertThat(text.whole()).isEqualTo(SavedText.decode(bytes)).endsWith("y€");
            assertThat(text.lines()).hasSize(4).contains("word", "5°");
            assertThat(text.contains("word")).isTrue();
            assertThat(text.contains("words")).isFalse();
        }
    }

    @Test
    void anOemOnTheDiskIsReadPastItsFirstPiece(@TempDir Path folder) throws IOException {
        String oem = Invented.oem(SolarSystem.EARTH, "UTC")
                .replace("META_STOP\n", "META_STOP\n" + "COMMENT padding\n".repeat(6000));
        Path file = Files.writeString(folder.resolve("orbit.oem"), oem.replace("\n", "\r\n"));

        assertThat(oem.indexOf("T00:00:00.000000 ")).isLessThan(FileText.PIECE);
        assertThat(oem.length()).isGreaterThan(FileText.PIECE);
        assertThat(TrajectoryFile.read(file, TableConventions.NONE).track.samples)
                .isEqualTo(read(Invented.oem(SolarSystem.EARTH, "UTC")).track.samples);
    }

    @Test
    void aHorizonsTableOnTheDiskIsKnownBelowALongPreamble(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("table.txt"), "Mission notes\n".repeat(6000) + Invented.horizons());

        assertThat(TrajectoryFile.read(file, TableConventions.NONE).survey().states())
                .isEqualTo(Invented.SAMPLES.size());
    }

    @Test
    void aNulCharacterThatSpoilsAFileIsNamedWithItsLine() {
        for (String whole : List.of(Invented.oem(SolarSystem.EARTH, "UTC"), Invented.stk(), Invented.horizons())) {
            int place = whole.indexOf(".", whole.length() / 2);
            String spoiled = whole.substring(0, place) + '\0' + whole.substring(place);
            long line = whole.substring(0, place + 1).lines().count();

            assertThatThrownBy(() -> read(spoiled)).hasMessageContainingAll("line " + line, "NUL character");
        }
    }

    @Test
    void aDoctypeIsRefusedHoweverLateItComes() {
        String xml = "<!-- id=\"CCSDS_OEM_VERS\" " + "x".repeat(2 * FileText.PIECE) + " --><!DOCTYPE oem []><oem/>";

        assertThatThrownBy(() -> read(xml)).hasMessageContaining("has a DOCTYPE");
    }

    @Test
    void anStkFileKeepsItsStatesAndItsLineNumbersFromOneBatchToTheNext() {
        String state = Invented.numbers(Invented.SAMPLES.get(0).state(), 1, " ");
        String stk = Invented.stk().replaceFirst("(?s)(PosVel\n).*", "$1")
                + IntStream.range(0, 10_050)
                        .mapToObj(step -> step + "e-7 " + state + "\n")
                        .collect(Collectors.joining())
                + "END Ephemeris\n";

        assertThat(read(stk).survey().states()).isEqualTo(10_050);
        assertThatThrownBy(() -> read(stk.replace("\n10020e-7", "\nsoon"))).hasMessageContaining("line 10027");
    }

    private static TrajectoryFile read(String text) {
        return TrajectoryFile.read("orbit", text.getBytes(UTF_8), TableConventions.NONE);
    }
}
