package org.sextant.engine.sheet;

import static org.sextant.engine.model.budget.Correlations.COMPONENTS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.model.budget.Correlations;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.sheet.CovarianceBlock.Label;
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
    private final ImportDialog dialog;
    private final double[] sigmas = new double[SIZE];
    private final DMatrixRMaj correlations = CommonOps_DDRM.identity(SIZE);

    private CovarianceTable(TableSheet sheet, ImportDialog dialog) {
        this.sheet = sheet;
        this.dialog = dialog;
        block = new CovarianceBlock(sheet);
    }

    static Mapping read(Mapping budget, TableSheet sheet, ImportDialog dialog) {
        var table = new CovarianceTable(sheet, dialog);
        table.readNumbers();
        return table.into(budget);
    }

    private void readNumbers() {
        for (int index = 0; index < SIZE; index++) {
            TableCell cell = block.cell(index, index);
            if (block.number(index, index) < 0) {
                throw sheet.refuse(cell, "A variance cannot be negative: " + cell.quoted() + ".");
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
            String other = mirror.letter() + mirror.row() + " is " + mirror.quoted();
            throw sheet.refuse(cell, "The matrix is not symmetric: this is " + cell.quoted() + ", and " + other + ".");
        }
        if (Math.abs(value) > most * (1 + INDEFINITE)) {
            String cause = " is larger than the product of its two sigmas, " + Digits.significant(most, 6);
            throw sheet.refuse(cell, "The matrix is indefinite: " + cell.quoted() + cause + ".");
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
        ToDoubleFunction<Integer> term = at -> along[at / SIZE] * correlations.get(at) * along[at % SIZE];
        IntStream belowDiagonal = IntStream.range(0, SIZE * SIZE).filter(at -> at % SIZE < at / SIZE);
        int worst = belowDiagonal.boxed().min(Comparator.comparingDouble(term)).orElseThrow();
        String least = Digits.significant(spectrum.value(SIZE - 1), 3);
        String message = "The matrix is indefinite: its correlations have the eigenvalue " + least
                + ", and this cell adds most to that. Check its sign, or export the matrix with more digits.";
        throw sheet.refuse(block.cell(worst / SIZE, worst % SIZE), message);
    }

    private Mapping into(Mapping budget) {
        List<Label> labels = block.labels();
        var errorKinds =
                List.of(new Option("dispersion", "Injection error"), new Option("knowledge", "Initial knowledge"));
        String titled = said("injection|dispersion|delivery", "dispersion", "knowledge|navigation", "knowledge");
        String into = dialog.convention("into", "The matrix is the", errorKinds, titled);
        String frame = frame(labels);
        List<Integer> order = labels.isEmpty()
                ? askOrder()
                : labels.stream().map(Label::component).toList();
        String question = "The title names a sigma level. The diagonal holds the squares of";
        boolean oneSigma = SigmaText.of(block.titles()).level().matches("|1");
        String level = oneSigma ? "1" : dialog.convention("level", question, SigmaText.LEVELS, "");
        String[] units = new String[SIZE];
        for (int index = 0; index < order.size(); index++) {
            String inLabel = labels.isEmpty() ? "" : labels.get(index).unit();
            String unit = unit(index, order.get(index), inLabel);
            units[order.get(index)] = unit + (level.equals("1") ? "" : " " + level + "-sigma");
        }
        if (dialog.isStuck()) {
            return budget;
        }
        Address target = InitialErrors.INITIAL.then(into);
        DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
        for (int at = 0; at < SIZE * SIZE; at++) {
            double element = correlations.get(at) * sigmas[at / SIZE] * sigmas[at % SIZE];
            covariance.set(order.get(at / SIZE), order.get(at % SIZE), element);
        }
        Mapping errors = Correlations.keysOf(covariance, List.of(units), 14)
                .put("basis", Basis.UNSTATED.word())
                .put("note", "From a covariance matrix");
        Optional<Node> trueScale = budget.at(target.then("true-scale"));
        errors = trueScale.isPresent() ? errors.put("true-scale", trueScale.get()) : errors;
        Node result = inFrame(budget, frame, target).with(target, errors);
        return InitialErrors.reconcile(budget, (Mapping) result, dialog);
    }

    private String frame(List<Label> labels) {
        boolean orbital = !labels.isEmpty() && labels.stream().allMatch(Label::orbital);
        boolean other = inTitles("lvlh|vnc|vnb|ntw|tnw|teme|itrf|ecef");
        if (other) {
            dialog.note(
                    "The title names a frame that is neither RTN nor EME2000. Rotate the matrix first, unless its axes are one of those.");
        }
        String titled = said("rtn|ric|rsw|uvw", "RTN", "eme2000|j2000|icrf|gcrf|inertial", "inertial");
        String guess = other ? "" : orbital ? "RTN" : titled;
        var frames = List.of(new Option("RTN", "RTN"), new Option("inertial", "Inertial (EME2000)"));
        Standing standing = guess.isEmpty() ? Standing.OPEN : Standing.statedIf(orbital);
        return dialog.ask("frame", Topic.CONVENTION, "Frame", frames, guess, standing);
    }

    private List<Integer> askOrder() {
        String order =
                dialog.convention("order", "Order of the rows", Option.of(USUAL_ORDER, "x,vx,y,vy,z,vz"), USUAL_ORDER);
        Stream<String> components = order.isEmpty() ? Stream.empty() : Stream.of(order.split(","));
        return components.map(COMPONENTS::indexOf).toList();
    }

    private String unit(int index, int component, String inLabel) {
        Dimension dimension = component < 3 ? Dimension.LENGTH : Dimension.SPEED;
        String stated = inLabel.isEmpty() ? block.unitApart(index) : inLabel;
        if (!stated.isEmpty()) {
            String fault = "is not a unit for " + COMPONENTS.get(component) + ", which is " + dimension.description();
            Optional<Unit> unit = Unit.find(stated).filter(each -> each.dimension() == dimension);
            TableCell cell = block.cell(index, index);
            return unit.map(Unit::symbol).orElseThrow(() -> sheet.refuse(cell, "'" + stated + "' " + fault + "."));
        }
        if (component < 3) {
            String titled = said("km(?!\\S*/)", "km", "m(?!\\S*/)", "m");
            return dialog.convention("length-unit", "Unit of position", Option.of("km", "m", "ft", "nmi"), titled);
        }
        String titled = said("km\\S{0,2}/s", "km/s", "m\\S{0,2}/s(?<!mm/s)", "m/s");
        List<Option> speeds = Option.of("km/s", "m/s", "cm/s", "mm/s", "ft/s");
        return dialog.convention("speed-unit", "Unit of velocity", speeds, titled);
    }

    /** The meaning of whichever of two patterns is found in the titles; empty for both or neither. */
    private String said(String one, String meaning, String other, String otherMeaning) {
        return inTitles(one) == inTitles(other) ? "" : inTitles(one) ? meaning : otherMeaning;
    }

    private boolean inTitles(String words) {
        Pattern whole = Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z])");
        return whole.matcher(block.titles()).find();
    }

    /** Knowledge and dispersion share one frame, so changing it would turn the other's sigmas too. */
    private Node inFrame(Mapping budget, String frame, Address target) {
        String old = InitialErrors.frame(budget);
        if (old.equals(frame)) {
            return budget;
        }
        Address other = target.equals(InitialErrors.KNOWLEDGE) ? InitialErrors.DISPERSION : InitialErrors.KNOWLEDGE;
        Stream<Node> halves = InitialErrors.HALVES.stream().flatMap(half -> budget.at(other.then(half)).stream());
        if (budget.at(other.then("correlations")).isPresent() || halves.anyMatch(CovarianceTable::differsByAxis)) {
            String question = "The budget's " + other.last() + " is on " + old
                    + " axes and differs between them, but a budget has one frame for both";
            var keep = List.of(new Option("reinterpret", "Keep its numbers on the new axes; I will replace them"));
            dialog.convention("other-axes", question, keep, "");
        }
        return budget.with(InitialErrors.INITIAL.then("frame"), Scalar.of(frame));
    }

    private static boolean differsByAxis(Node sigmas) {
        return Annotated.of(sigmas).value().content() instanceof List<?> axes
                && Set.copyOf(axes).size() > 1;
    }
}
