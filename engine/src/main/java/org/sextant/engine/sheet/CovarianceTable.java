package org.sextant.engine.sheet;

import static org.sextant.engine.model.budget.Correlations.COMPONENTS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.model.budget.Correlations;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.table.TableCell;
import org.sextant.engine.table.TableSheet;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Unit;

/** A covariance matrix, which becomes the sigmas and correlations of a budget's injection error or initial knowledge. */
final class CovarianceTable {
    private static final int SIZE = CovarianceBlock.SIZE;

    private static final String USUAL_ORDER = "x,y,z,vx,vy,vz";
    /** As a correlation. The two halves of a symmetric matrix may have been rounded apart. */
    private static final double ASYMMETRY = 1e-6;
    /** A tenth of what a budget allows, which leaves room for writing the correlations down. */
    private static final double INDEFINITE = 1e-13;

    private final TableSheet sheet;
    private final CovarianceBlock block;
    private final Inquiry inquiry;
    private final double[] sigmas = new double[SIZE];
    private final DMatrixRMaj correlations = CommonOps_DDRM.identity(SIZE);

    private CovarianceTable(TableSheet sheet, Inquiry inquiry) {
        this.sheet = sheet;
        this.inquiry = inquiry;
        block = new CovarianceBlock(sheet);
    }

    static Mapping read(Mapping budget, TableSheet sheet, Inquiry inquiry) {
        var table = new CovarianceTable(sheet, inquiry);
        table.readNumbers();
        return table.into(budget);
    }

    private void readNumbers() {
        for (int index = 0; index < SIZE; index++) {
            if (block.number(index, index) < 0) {
                throw sheet.refuse(
                        block.cell(index, index),
                        "A variance cannot be negative: "
                                + block.cell(index, index).quoted() + ".");
            }
            sigmas[index] = Math.sqrt(block.number(index, index));
        }
        for (int row = 1; row < SIZE; row++) {
            for (int column = 0; column < row; column++) {
                double correlation = correlation(row, column);
                correlations.set(row, column, correlation);
                correlations.set(column, row, correlation);
            }
        }
        requireSemidefinite();
        if (DoubleStream.of(sigmas).allMatch(sigma -> sigma == 1)
                && CommonOps_DDRM.elementSumAbs(correlations) > SIZE) {
            throw sheet.refuse(
                    block.cell(0, 0), "Every variance is 1, so this is a matrix of correlations. Give the covariance.");
        }
    }

    private double correlation(int row, int column) {
        TableCell cell = block.cell(row, column);
        TableCell mirror = block.cell(column, row);
        double value = block.number(row, column);
        double most = sigmas[row] * sigmas[column];
        if (Math.abs(value - block.number(column, row)) > ASYMMETRY * most) {
            throw sheet.refuse(
                    cell,
                    "The matrix is not symmetric: this is " + cell.quoted() + ", and " + mirror.letter() + mirror.row()
                            + " is " + mirror.quoted() + ".");
        }
        if (Math.abs(value) > most * (1 + INDEFINITE)) {
            throw sheet.refuse(
                    cell,
                    "The matrix is indefinite: " + cell.quoted() + " is larger than the product of its two sigmas, "
                            + Digits.significant(most, 6) + ".");
        }
        return value == 0 ? 0 : value / most;
    }

    /** Blames the element that adds most to vᵀ C v being negative, along the eigenvector v of the least eigenvalue. */
    private void requireSemidefinite() {
        Spectrum spectrum = new Spectrum(correlations);
        if (spectrum.value(SIZE - 1) >= -INDEFINITE) {
            return;
        }
        double[] along = spectrum.vector(SIZE - 1);
        int worst = IntStream.range(0, SIZE * SIZE)
                .filter(index -> index % SIZE < index / SIZE)
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> along[index / SIZE] * correlations.get(index) * along[index % SIZE]))
                .orElseThrow();
        throw sheet.refuse(
                block.cell(worst / SIZE, worst % SIZE),
                "The matrix is indefinite: its correlations have the eigenvalue "
                        + Digits.significant(spectrum.value(SIZE - 1), 3)
                        + ", and this cell adds most to that. Check its sign, or export the matrix with more digits.");
    }

    private Mapping into(Mapping budget) {
        List<CovarianceBlock.Label> labels = block.labels();
        String into = inquiry.convention(
                "into",
                "The matrix is the",
                List.of(new Option("dispersion", "Injection error"), new Option("knowledge", "Initial knowledge")),
                said("injection|dispersion|delivery", "dispersion", "knowledge|navigation", "knowledge"));
        String frame = frame(labels);
        List<Integer> order = labels.isEmpty()
                ? askOrder()
                : labels.stream().map(CovarianceBlock.Label::component).toList();
        String level = Scaled.of(block.titles()).level().matches("|1")
                ? "1"
                : inquiry.convention(
                        "level",
                        "The title names a sigma level. The diagonal holds the squares of",
                        List.of(new Option("1", "1σ"), new Option("2", "2σ"), new Option("3", "3σ")),
                        "");
        String[] units = new String[SIZE];
        for (int index = 0; index < order.size(); index++) {
            String unit = unit(
                    index,
                    order.get(index),
                    labels.isEmpty() ? "" : labels.get(index).unit());
            units[order.get(index)] = unit + (level.equals("1") ? "" : " " + level + "-sigma");
        }
        if (inquiry.isStuck()) {
            return budget;
        }
        Address target = InitialState.INITIAL.then(into);
        DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
        for (int at = 0; at < SIZE * SIZE; at++) {
            covariance.set(
                    order.get(at / SIZE),
                    order.get(at % SIZE),
                    correlations.get(at) * sigmas[at / SIZE] * sigmas[at % SIZE]);
        }
        Mapping errors = Correlations.keysOf(covariance, List.of(units), 14)
                .put("basis", Basis.UNSTATED.word())
                .put("note", "From a covariance matrix");
        Optional<Node> trueScale = budget.at(target.then("true-scale"));
        errors = trueScale.isPresent() ? errors.put("true-scale", trueScale.get()) : errors;
        return InitialState.reconcile(
                budget, (Mapping) inFrame(budget, frame, target).with(target, errors), inquiry);
    }

    private String frame(List<CovarianceBlock.Label> labels) {
        boolean orbital = !labels.isEmpty() && labels.stream().allMatch(CovarianceBlock.Label::orbital);
        String other = said("lvlh|vnc|vnb|ntw|tnw|teme|itrf|ecef", "other", "$^", "");
        if (!other.isEmpty()) {
            inquiry.note(
                    "The title names a frame that is neither RTN nor EME2000. Rotate the matrix first, unless its axes are one of those.");
        }
        String guess = !other.isEmpty()
                ? ""
                : orbital ? "RTN" : said("rtn|ric|rsw|uvw", "RTN", "eme2000|j2000|icrf|gcrf|inertial", "inertial");
        return inquiry.ask(
                "frame",
                Topic.CONVENTION,
                "Frame",
                List.of(new Option("RTN", "RTN"), new Option("inertial", "Inertial (EME2000)")),
                guess,
                guess.isEmpty() ? Standing.OPEN : orbital ? Standing.STATED : Standing.SUGGESTED);
    }

    private List<Integer> askOrder() {
        String order =
                inquiry.convention("order", "Order of the rows", Option.of(USUAL_ORDER, "x,vx,y,vy,z,vz"), USUAL_ORDER);
        return order.isEmpty()
                ? List.of()
                : Pattern.compile(",")
                        .splitAsStream(order)
                        .map(COMPONENTS::indexOf)
                        .toList();
    }

    private String unit(int index, int component, String inLabel) {
        Dimension dimension = component < 3 ? Dimension.LENGTH : Dimension.SPEED;
        String stated = inLabel.isEmpty() ? block.unitApart(index) : inLabel;
        if (!stated.isEmpty()) {
            return Unit.find(stated)
                    .filter(unit -> unit.dimension() == dimension)
                    .orElseThrow(() -> sheet.refuse(
                            block.cell(index, index),
                            "'" + stated + "' is not a unit for " + COMPONENTS.get(component) + ", which is "
                                    + dimension.description() + "."))
                    .symbol();
        }
        return component < 3
                ? inquiry.convention(
                        "length-unit",
                        "Unit of position",
                        Option.of("km", "m", "ft", "nmi"),
                        said("km(?!\\S*/)", "km", "m(?!\\S*/)", "m"))
                : inquiry.convention(
                        "speed-unit",
                        "Unit of velocity",
                        Option.of("km/s", "m/s", "cm/s", "mm/s", "ft/s"),
                        said("km\\S{0,2}/s", "km/s", "m\\S{0,2}/s(?<!mm/s)", "m/s"));
    }

    /** The meaning of whichever of two patterns is found in the titles; empty for both or neither. */
    private String said(String one, String meaning, String other, String otherMeaning) {
        Predicate<String> found = words -> Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z])")
                .matcher(block.titles())
                .find();
        return found.test(one) == found.test(other) ? "" : found.test(one) ? meaning : otherMeaning;
    }

    /** Knowledge and dispersion share one frame, so changing it would turn the other's sigmas too. */
    private Node inFrame(Mapping budget, String frame, Address target) {
        String old = InitialState.frame(budget);
        if (old.equals(frame)) {
            return budget;
        }
        Address other = target.equals(InitialState.KNOWLEDGE) ? InitialState.DISPERSION : InitialState.KNOWLEDGE;
        boolean directed = budget.at(other.then("correlations")).isPresent()
                || InitialState.HALVES.stream()
                        .flatMap(half -> budget.at(other.then(half)).stream())
                        .anyMatch(node -> Annotated.of(node).value() instanceof Sequence axes
                                && axes.items().stream()
                                                .map(Node::content)
                                                .distinct()
                                                .count()
                                        > 1);
        if (directed) {
            inquiry.convention(
                    "other-axes",
                    "The budget's " + other.last() + " is on " + old
                            + " axes and differs between them, but a budget has one frame for both",
                    List.of(new Option("reinterpret", "Keep its numbers on the new axes; I will replace them")),
                    "");
        }
        return budget.with(InitialState.INITIAL.then("frame"), Scalar.of(frame));
    }
}
