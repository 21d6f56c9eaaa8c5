package org.sextant.engine.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private static TableSheet sheet(String text) {
        return TableFile.read("t.csv", text.getBytes(UTF_8)).sheets().get(0);
    }

    private static List<List<String>> texts(TableSheet sheet) {
        return sheet.rows()
                .get()
                .map(row -> row.cells().stream().map(TableCell::text).toList())
                .toList();
    }

    /** Reads the second cell of the first row. */
    private static double number(String text) {
        TableSheet sheet = sheet(text.replace('/', '\n'));
        return new Numerals(sheet, sheet.rows().get().map(row -> row.cell(1)))
                .number(sheet.opening().get(0).cell(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyEncodingGivesTheSameCellsAndOnlyACodePageIsRemarkedOn(String encoding) {
        TableFile file = TableFile.read("t.csv", "pitch;2,2 µm\r\nmask;10°\r\n".getBytes(Charset.forName(encoding)));

        assertThat(texts(file.sheets().get(0))).containsExactly(List.of("pitch", "2,2 µm"), List.of("mask", "10°"));
        assertThat(file.notes()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void whateverIsQuotedComesBackAsItWas() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Separator separator = List.of(Separator.values()).get(trial % Separator.values().length);
            List<List<String>> cells = Stream.generate(() -> Stream.generate(() -> random.ints(4, 0, 8)
                                    .mapToObj(index -> ",;\t|\"\n x".substring(index, index + 1))
                                    .collect(Collectors.joining("", "a", "z")))
                            .limit(3)
                            .toList())
                    .limit(3)
                    .toList();
            String text = cells.stream()
                    .map(row -> row.stream()
                            .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                            .collect(Collectors.joining(String.valueOf(separator.mark))))
                    .collect(Collectors.joining("\n"));

            assertThat(texts(separator.sheet("", text))).isEqualTo(cells);
        }
    }

    @Test
    void theSeparatorIsNotMistakenForOneInsideTheCells() {
        assertThat(sheet("Budget, draft, March\n1,5;2,5;0\n3,5;4,5;0").separator())
                .isEqualTo(Separator.SEMICOLON);
        assertThat(sheet("a,1,2,x; y\nb,3,4,z; w").separator()).isEqualTo(Separator.COMMA);
        assertThat(sheet("Ours, in km\n 1.5   2.5 0\n 3.5\t4.5 0").separator()).isEqualTo(Separator.SPACE);
        assertThat(texts(sheet("noise,3\",1\nbias,4\",1")))
                .containsExactly(List.of("noise", "3\"", "1"), List.of("bias", "4\"", "1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "a;1,234 @ 1.234", "a,1.234 @ 1.234", "a;1.234/b;0.5 @ 1.234", "a\t1,234/b\t0,5 @ 1.234",
                        "a;1.234,5 @ 1234.5",
                "a,\"1,234.5\" @ 1234.5", "a;1 234 567 @ 1234567", "a;−3,5E-09 @ -3.5e-9", "a,1.5D+03 @ 1500",
                        "a;0,125 @ 0.125"
            })
    void aNumberIsReadWhereItHasOneMeaning(String text, double value) {
        assertThat(number(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "a,\"1,234\" @ ambiguous",
                "a;1.234/b;0,5 @ ambiguous",
                "a;1,234/b;0.5 @ ambiguous",
                "a;1.234 @ ambiguous",
                "a;1,2,3/b;1/c;2 @ not a number",
                "a,NaN @ not a number",
                "a,1e999 @ not a number",
                "a,#REF! @ the error #REF!",
                "a,=B2*3 @ formula"
            })
    void anyOtherIsRefusedWithItsCell(String text, String cause) {
        assertThatThrownBy(() -> number(text)).hasMessageContainingAll("line 1, column B", cause);
    }

    @Test
    void aNulCharacterIsNamedWithItsLine() {
        assertThatThrownBy(() -> sheet("noise,1\r\nbias,2\r\n\0")).hasMessageContainingAll("line 3", "NUL character");
    }

    @Test
    void eachLimitIsNamedWhenItIsPassed() {
        assertThat(sheet("a,1\n".repeat(TableFile.MAX_ROWS)).rows().get()).hasSize(TableFile.MAX_ROWS);
        assertThatThrownBy(() -> sheet("a,1\n".repeat(TableFile.MAX_ROWS + 1))).hasMessageContaining("20,000 rows");
        assertThatThrownBy(() -> sheet(("1,".repeat(900) + "\n").repeat(600))).hasMessageContaining("500,000 cells");
        assertThatThrownBy(() -> TableFile.read("t", new byte[TableFile.MAX_BYTES + 1]))
                .hasMessageContaining("10 MB");
        assertThatThrownBy(() -> sheet("\n \n")).hasMessageContaining("empty");
    }
}
