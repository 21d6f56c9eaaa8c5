package org.sextant.engine.sheet;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.base.memo.Sha256;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;
import org.sextant.engine.unit.Quantity;
import org.sextant.engine.unit.Unit;

/**
 * What the workbook of a suite or a budget holds. {@link TableImport} reads it back.
 *
 * @param origin says what it was made from, with a mark by which a later change to that is noticed
 * @param set the inputs that have a value
 * @param unset those that could be given one
 * @param notes on what it leaves out
 */
public record PartWorkbook(String title, String origin, List<Line> set, List<Line> unset, List<String> notes) {
    public static final List<String> HEADINGS = List.of(
            "Group",
            "Input",
            "Value",
            "Unit",
            "Sigma level",
            "Basis",
            "Note",
            "Default",
            "Help",
            "Address",
            "As downloaded");

    static final Pattern MARK = Pattern.compile("(?:revision (\\d{1,9}))?\\. Mark (suite|budget)-(\\p{XDigit}{12})");

    /**
     * One input.
     *
     * @param number its value, where that is a number
     * @param text its value otherwise
     * @param level present for a standard deviation
     * @param basis empty, like {@code note}, where it can have none
     * @param choices for the value; empty if anything may be typed
     * @param mark tells later whether the row was edited
     */
    public record Line(
            String group,
            String label,
            OptionalDouble number,
            String text,
            String unit,
            OptionalDouble level,
            boolean takesBasis,
            String basis,
            String note,
            String fallback,
            String help,
            List<String> choices,
            List<String> units,
            String address,
            String mark) {}

    public PartWorkbook {
        set = List.copyOf(set);
        unset = List.copyOf(unset);
        notes = List.copyOf(notes);
    }

    /** The revision is 0 if the tree is not a saved one. */
    public static PartWorkbook of(Part part, Mapping tree, int revision) {
        if (part == Part.MISSION) {
            throw new IllegalArgumentException("Only a suite or a budget has a workbook.");
        }
        Entries entries = new Entries(part.section(), tree);
        List<Entry> set = new ArrayList<>();
        List<Entry> unset = new ArrayList<>();
        // A vector has a cell for each component, and none for the whole.
        Stream<Entry> cells = entries.all.stream().filter(not(Entry::isWholeVector));
        cells.forEach(entry -> (entry.value().isEmpty() ? unset : set).add(entry));
        Set<Address> filled = set.stream().map(entry -> entry.holder().parent()).collect(Collectors.toSet());
        unset.removeIf(
                entry -> isDetail(entry) && !filled.contains(entry.holder().parent()));
        String label = part.section().label();
        String mark = ". Mark " + part.key() + "-" + fingerprint(part, tree);
        String origin = label + (revision == 0 ? "" : ", revision " + revision) + mark;
        String tooLong = " has more than " + Entries.LONGEST_LIST + " items. It is not here, and stays as it is.";
        List<String> notes = entries.longLists.stream()
                .map(list -> "The list " + list + tooLong)
                .toList();
        List<Line> setLines = set.stream().map(PartWorkbook::line).toList();
        List<Line> unsetLines = unset.stream().map(PartWorkbook::line).toList();
        return new PartWorkbook(tree.text("title").orElse(label), origin, setLines, unsetLines, notes);
    }

    /** The same for trees that differ only in comments, order and short forms. */
    static String fingerprint(Part part, Mapping tree) {
        return digest(Difference.between(Mapping.EMPTY, part.section().expand(tree)).stream()
                .map(value -> value.address() + "=" + value.after())
                .sorted()
                .collect(Collectors.joining("\n")));
    }

    /** A row's mark starts with this. Its first letter keeps a spreadsheet from taking it for a number. */
    static String valueMark(Entry entry, String value) {
        return "v" + digest(CellValue.canonical(entry.cellType(), value));
    }

    /** A row's mark ends with this. */
    static String groundsMark(Entry.Grounds grounds) {
        return "g" + digest(grounds.basis() + CellValue.plain(grounds.note()));
    }

    /** Such as an error source's time constant, which is of no use until the source has a sigma. */
    private static boolean isDetail(Entry entry) {
        return entry.axis() == 0 && entry.label().contains(" › ");
    }

    private static Line line(Entry entry) {
        Type type = entry.cellType();
        Optional<Quantity> quantity = CellValue.quantity(type, entry.value());
        boolean count = type instanceof Type.Count && entry.value().matches("\\d{1,10}");
        OptionalDouble number = count
                ? OptionalDouble.of(Double.parseDouble(entry.value()))
                : quantity.stream().mapToDouble(Quantity::number).findAny();
        double level = quantity.map(Quantity::sigmaLevel).orElse(1.0);
        List<Unit> units =
                type instanceof Type.Amount amount ? amount.dimension().units() : List.of();
        boolean grounded = entry.takesGrounds() && !entry.value().isEmpty();
        Entry.Grounds grounds = grounded ? entry.grounds() : Entry.Grounds.NONE;
        return new Line(
                String.join(" › ", entry.group()),
                entry.label(),
                number,
                number.isPresent() ? "" : entry.value(),
                quantity.map(each -> each.unit().symbol()).orElse(""),
                entry.isSigma() ? OptionalDouble.of(level) : OptionalDouble.empty(),
                entry.takesGrounds(),
                grounds.basis() == Basis.UNSTATED ? "" : grounds.basis().word(),
                grounds.note(),
                Objects.requireNonNullElse(entry.parameter().fallback(), ""),
                entry.parameter().help(),
                type instanceof Type.Choice choice ? choice.options() : List.of(),
                units.stream().map(Unit::symbol).filter(not(String::isEmpty)).toList(),
                entry.address(),
                valueMark(entry, entry.value()) + groundsMark(grounds));
    }

    private static String digest(String text) {
        return Sha256.of(text).substring(0, 12);
    }
}
