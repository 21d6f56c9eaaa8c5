package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.unit.Unit;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Cell.Tone;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Words;

/** Inputs as they were typed, each with what it rests on. */
final class InputTables {
    /** A choice as a file spells it, such as {@code white-noise}. */
    private static final Pattern KEYWORD = Pattern.compile("[a-z-]+");

    private static final Pattern QUANTITY = Pattern.compile(
            "(?<number>[-+]?\\d{1,20}(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?) ?(?<unit>\\S*?) ?(?<level>(?<= )[\\d.]+-sigma|)");
    private static final int VALUE = 2;

    private InputTables() {}

    static Table all(List<Input> inputs) {
        return table("inputs", "Every input and its basis", "An input that was not typed has its default.", inputs);
    }

    /** As {@link #all}, for a spreadsheet: a lone quantity is a number, with its unit beside it. */
    static Table withNumbers(List<Input> inputs) {
        Table all = all(inputs);
        List<Column> columns = new ArrayList<>(all.columns());
        columns.add(VALUE + 1, Column.text("Unit"));
        List<List<Cell>> rows = new ArrayList<>();
        for (int at = 0; at < inputs.size(); at++) {
            List<Cell> row = new ArrayList<>(all.rows().get(at));
            Matcher quantity = QUANTITY.matcher(inputs.get(at).value());
            boolean lone = quantity.matches()
                    && (quantity.group("unit").isEmpty()
                            || Unit.find(quantity.group("unit")).isPresent());
            if (lone) {
                row.set(VALUE, new Cell.Exact(Double.parseDouble(quantity.group("number"))));
            }
            row.add(
                    VALUE + 1,
                    Cell.of(lone ? Numbers.unitAndLevel(quantity.group("unit"), quantity.group("level")) : ""));
            rows.add(row);
        }
        return new Table(all.id(), all.title(), all.note(), columns, rows);
    }

    static Table soft(List<Input> inputs) {
        return table(
                "soft-inputs",
                "Calibrated and assumed inputs",
                "A calibrated input was chosen to hit a named figure. An assumed one is the author’s estimate.",
                softest(inputs));
    }

    static List<Input> softest(List<Input> inputs) {
        return inputs.stream()
                .filter(input -> input.basis() == Basis.CALIBRATED || input.basis() == Basis.ASSUMED)
                .sorted(Comparator.comparing(input -> input.basis() != Basis.CALIBRATED))
                .toList();
    }

    private static Table table(String id, String title, String note, List<Input> inputs) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Input input : inputs) {
            String range = input.range().isEmpty() ? "" : "Range " + String.join(" to ", input.range()) + ". ";
            rows.add(List.of(
                    Cell.of(input.group() + (input.appliesTo().isEmpty() ? "" : " (" + input.appliesTo() + ")")),
                    Cell.of(input.label()),
                    Cell.of(
                            KEYWORD.matcher(input.value()).matches()
                                    ? Words.plain(input.value())
                                    : Words.value(input.value())),
                    new Cell.Text(Words.capitalised(input.basis().word()), tone(input.basis())),
                    Cell.of((range + input.note()).strip())));
        }
        return new Table(
                id,
                title,
                note,
                Stream.of("Part", "Input", "Value", "Basis", "Note")
                        .map(Column::text)
                        .toList(),
                rows);
    }

    private static Tone tone(Basis basis) {
        return switch (basis) {
            case CALIBRATED -> Tone.BAD;
            case ASSUMED -> Tone.CAUTION;
            case PUBLISHED, UNSTATED, DEFAULT -> Tone.PLAIN;
        };
    }
}
