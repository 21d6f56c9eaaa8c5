package org.sextant.reports.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.sheet.TableImport;
import org.sextant.engine.study.Part;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableFile;
import org.sextant.engine.track.TableConventions;
import org.sextant.engine.track.TrajectoryFile;

class XlsxFormatTest {
    private static final Mapping BUDGET = Yaml.read(
            new Source("", "initial: {knowledge: {position: [1 m, 1 m, 1 m], velocity: [1 m/s, 1 m/s, 1 m/s]}}"));

    /** The scale factor that a table gives, whose second sheet has it in the cell B3. */
    private static Object scaleFactor(Consumer<Cell> fill) throws IOException {
        byte[] file = Books.made(workbook -> {
            Books.add(workbook.createSheet("Cover"), "Our budget", "Draft B");
            Sheet sheet = workbook.createSheet("Errors");
            Books.add(sheet, "Errors at 3σ");
            Books.add(sheet, "Name", "Value");
            fill.accept(Books.add(sheet, "Scale factor", 0).getCell(1));
        });
        return TableImport.intoPart(Part.BUDGET, BUDGET, TableFile.read("t.xlsx", file), Map.of())
                .settled(true)
                .at(Address.parse("engines.main.scale-factor"))
                .orElseThrow()
                .content();
    }

    @Test
    void aCellGivesItsStoredValueAndNotItsRoundedLook() throws IOException {
        assertThat(scaleFactor(cell -> {
                    cell.setCellValue(0.001234);
                    Books.format(cell, "0.0%");
                }))
                .isEqualTo("0.1234 % 3-sigma");
        assertThat(scaleFactor(cell -> {
                    cell.setCellFormula("0.1+0.2");
                    cell.setCellValue(0.1 + 0.2);
                }))
                .isEqualTo("0.3 3-sigma");
    }

    static Stream<Arguments> withoutAValue() {
        return Stream.of(
                Arguments.of("no stored value", (Consumer<Cell>) cell -> {
                    cell.setBlank();
                    cell.setCellFormula("1/3");
                }),
                Arguments.of("no stored value", (Consumer<Cell>) cell -> {
                    cell.setCellFormula("1/3");
                    ((XSSFWorkbook) cell.getSheet().getWorkbook())
                            .getCTWorkbook()
                            .addNewCalcPr()
                            .setFullCalcOnLoad(true);
                }),
                Arguments.of("#DIV/0!", (Consumer<Cell>) cell -> cell.setCellErrorValue(FormulaError.DIV0.getCode())),
                Arguments.of("a date", (Consumer<Cell>) cell -> {
                    cell.setCellValue(LocalDateTime.parse("2027-05-01T00:00"));
                    Books.format(cell, "d-mmm");
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("withoutAValue")
    void aCellWithoutANumberIsRefusedByName(String cause, Consumer<Cell> fill) {
        assertThatThrownBy(() -> scaleFactor(fill)).hasMessageContainingAll("sheet Errors, cell B3", cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTrajectoryWithDateCellsGivesTheProfileOfItsCsv(boolean from1904) throws IOException {
        StringBuilder csv = new StringBuilder("time (UTC),x (km),y (km),z (km)\n");
        byte[] file = Books.made(workbook -> {
            workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            Books.add(workbook.createSheet("Notes"), "Nothing here");
            Sheet sheet = workbook.createSheet("States");
            Books.add(sheet, "Our orbit");
            Books.add(sheet, "Time", "X", "Y", "Z");
            Books.add(sheet, "UTC", "[km]", "[km]", "[km]");
            for (int minute = 0; minute < 20; minute++) {
                LocalDateTime time =
                        LocalDateTime.parse("2027-03-14T23:50:00.125").plusMinutes(minute);
                double angle = 60 * minute * Math.sqrt(4902.8 / Math.pow(2237.4, 3));
                Cell first = Books.add(sheet, 0, 2237.4 * Math.cos(angle), 2237.4 * Math.sin(angle), 0)
                        .getCell(0);
                first.setCellValue(time);
                Books.format(first, "m/d/yy h:mm");
                csv.append(time + "," + 2237.4 * Math.cos(angle) + "," + 2237.4 * Math.sin(angle) + ",0\n");
            }
        });
        Function<byte[], Source> profile = bytes -> {
            var read = TrajectoryFile.read("orbit", bytes, new TableConventions("moon", "EME2000", "", ""));
            return read.profile("Orbit", read.burnNames());
        };

        // The two files have other digests.
        assertThat(Yaml.read(profile.apply(file)).remove("source").content())
                .isEqualTo(Yaml.read(profile.apply(csv.toString().getBytes(UTF_8)))
                        .remove("source")
                        .content());
    }

    @Test
    void anArchiveThatIsNoWorkbookOrUnpacksTooFarIsRefused() throws IOException {
        byte[] other = archive("word/document.xml", 10, "word/styles.xml");
        byte[] swollen = archive("xl/worksheets/sheet1.xml", TableFile.MAX_UNPACKED_BYTES + 1, "xl/workbook.xml");

        assertThatThrownBy(() -> TableFile.read("t", other)).hasMessageContaining("no .xlsx workbook");
        assertThatThrownBy(() -> TableFile.read("t", swollen)).hasMessageContaining("limit of 50 MB");
        assertThatThrownBy(() -> TableFile.read("t", HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContaining(".xls workbook");
    }

    @Test
    void textStoredInItsCellIsReadWhole() throws IOException {
        var bytes = new ByteArrayOutputStream();
        String text = "<µ> & ".repeat(3000) + "σ";
        try (var streamed = new SXSSFWorkbook()) {
            Books.add(streamed.createSheet(), text);
            streamed.write(bytes);
        }

        assertThat(TableFile.read("t", bytes.toByteArray())
                        .sheets()
                        .get(0)
                        .opening()
                        .get(0)
                        .cell(0)
                        .text())
                .isEqualTo(text);
    }

    @Test
    void aDamagedWorkbookIsReadOrRefusedAndNeverCrashes() throws IOException {
        byte[] whole = Books.made(workbook -> Books.add(workbook.createSheet(), "name", 1));
        Random random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 100; trial++) {
            byte[] damaged = whole.clone();
            damaged[4 + random.nextInt(damaged.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(TableFile.read("t", damaged)
                                .sheets()
                                .get(0)
                                .opening()
                                .get(0)
                                .filled())
                        .extracting(TableCell::text)
                        .containsExactly("name", "1");
            } catch (InvalidInputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] archive(String name, int size, String emptyPart) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(new byte[size]);
            zip.putNextEntry(new ZipEntry(emptyPart));
        }
        return bytes.toByteArray();
    }
}
