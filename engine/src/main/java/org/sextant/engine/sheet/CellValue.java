package org.sextant.engine.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.table.Numerals;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableRow;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Quantity;
import org.sextant.engine.unit.Unit;

/**
 * One value as a table gives it, perhaps spread over several cells.
 *
 * @param unit the row's own, or empty; it may hold a level too
 * @param level the row's own, or empty
 * @param heading that of the value's column, whose unit and level serve where the row has none
 */
record CellValue(
        TableSheet sheet, Numerals numerals, TableCell value, TableCell unit, TableCell level, Heading heading) {
    /** All that a spreadsheet keeps. Further digits are the rounding errors of its formulas. */
    private static final MathContext KEPT = new MathContext(15);

    /** A value whose unit is in its own cell or in its heading. */
    static CellValue alone(TableSheet sheet, Numerals numerals, TableCell value, Heading heading) {
        TableCell none = TableCell.of("", value.row(), value.column());
        return new CellValue(sheet, numerals, value, none, none, heading);
    }

    /** A value with its unit and level in columns of their own. */
    static CellValue inRow(HeadedTable table, TableRow row, Numerals numerals, String levelRole, Heading heading) {
        TableCell value = table.cell(row, "value");
        TableCell unit = table.cell(row, "unit");
        return new CellValue(table.sheet, numerals, value, unit, table.cell(row, levelRole), heading);
    }

    /**
     * As it would be typed in a file.
     *
     * @param unsaidLevel asked only for a standard deviation whose level the table does not give
     * @throws InvalidInputException with the cell, unless it is a valid value of that type
     */
    String text(Type type, Supplier<String> unsaidLevel) {
        String text = sheet.text(value);
        if (type instanceof Type.Amount amount) {
            text = amount(amount, unsaidLevel);
        } else if (type instanceof Type.Count
                || (value.kind() == TableCell.Kind.DATE && !(type instanceof Type.Epoch))) {
            BigDecimal number = BigDecimal.valueOf(numerals.number(value));
            text = number.stripTrailingZeros().toPlainString();
        } else if (type instanceof Type.Time && text.matches("[\\d.,]+ ?\\p{L}*")) {
            Numerals.Reading reading = reading();
            text = (reading.number() + " " + unitBeside(reading.rest())).strip();
        }
        Section holder = Section.of("", "", "", Parameter.optional("cell", "", type, ""));
        for (Problem problem : holder.validate(Mapping.EMPTY.put("cell", node(type, text)), Address.ROOT)) {
            throw sheet.refuse(value, problem.message());
        }
        return text;
    }

    /** What the value measures, if its unit is known. */
    Optional<Dimension> dimension() {
        try {
            return Unit.find(unitBeside(SigmaText.of(reading().rest()).words())).map(Unit::dimension);
        } catch (InvalidInputException noQuantity) {
            return Optional.empty();
        }
    }

    /** A list of values is written in one cell, with commas between them. */
    static Node node(Type type, String text) {
        Stream<Scalar> items =
                Pattern.compile("\\s*[,;]\\s*").splitAsStream(text).map(Scalar::of);
        return type instanceof Type.ListOf ? Sequence.of(items.toList()) : Scalar.of(text);
    }

    /** Equal for two ways of writing one value in one unit. */
    static String canonical(Type type, String text) {
        return quantity(type, text)
                .map(quantity -> rounded(String.valueOf(quantity.number())) + " "
                        + quantity.unit().symbol() + " " + quantity.sigmaLevel())
                .orElseGet(() ->
                        type instanceof Type.Choice choice ? choice.match(text).orElse(text) : plain(text));
    }

    static Optional<Quantity> quantity(Type type, String text) {
        try {
            return type instanceof Type.Amount amount
                    ? Optional.of(Quantity.parse(text, amount.dimension()))
                    : Optional.empty();
        } catch (IllegalArgumentException noQuantity) {
            return Optional.empty();
        }
    }

    /** Without the differences that passing through a workbook makes. */
    static String plain(String text) {
        String visible = text.replace("\u200B", "");
        return visible.replaceAll("[\\s\\h\\p{Cc}\uFFFD]+", " ").strip();
    }

    private String amount(Type.Amount type, Supplier<String> unsaidLevel) {
        Numerals.Reading reading = reading();
        SigmaText rest = SigmaText.of(reading.rest());
        String symbol = unitBeside(rest.words());
        Stream<String> stated =
                Stream.of(rest.level(), SigmaText.of(unit.text()).level(), levelInCell());
        List<String> levels = stated.filter(each -> !each.isEmpty()).distinct().toList();
        if (levels.size() > 1) {
            throw sheet.refuse(value, "The row gives two sigma levels: " + String.join(" and ", levels) + ".");
        }
        Supplier<String> ofColumn = heading.level().isEmpty() ? unsaidLevel : heading::level;
        String sigmas = !levels.isEmpty() ? levels.get(0) : type.sigma() ? ofColumn.get() : "1";
        String number = value.kind() == TableCell.Kind.NUMBER ? rounded(reading.number()) : reading.number();
        return (number + " " + Unit.find(symbol).map(Unit::symbol).orElse(symbol)).strip()
                + (sigmas.equals("1") || sigmas.isEmpty() ? "" : " " + sigmas + "-sigma");
    }

    private Numerals.Reading reading() {
        return numerals.read(new TableCell(
                value.text().replaceFirst("^(±|\\+/-) ?", ""), value.kind(), value.row(), value.column()));
    }

    private String unitBeside(String inValue) {
        String own = TableRow.unbracketed(SigmaText.of(sheet.text(unit)).words())
                .replaceFirst("(?i)^(none|n/a|unitless|dimensionless)$", "");
        if (Heading.differ(inValue, own)) {
            throw sheet.refuse(value, value.quoted() + " has one unit, and its row another: " + unit.quoted() + ".");
        }
        return !inValue.isEmpty() ? inValue : own.isEmpty() ? heading.unit() : own;
    }

    private String levelInCell() {
        String text = TableRow.unbracketed(sheet.text(level)).replaceFirst("(?i)^n/a$", "");
        if (text.matches("\\d+([.,]\\d+)?([eE][+-]?\\d\\d?)?")) {
            return Digits.significant(Double.parseDouble(text.replace(',', '.')), 5);
        }
        SigmaText sigma = SigmaText.of(text.replaceFirst("(?i)(?<=\\d) ?s$", "σ"));
        if (!sigma.words().isEmpty()) {
            throw sheet.refuse(level, level.quoted() + " is not a sigma level. Write 1, 3 or 3σ.");
        }
        return sigma.level();
    }

    private static String rounded(String number) {
        return Digits.significant(new BigDecimal(number).round(KEPT).doubleValue(), KEPT.getPrecision());
    }
}
