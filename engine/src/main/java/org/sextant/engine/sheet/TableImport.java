package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.input.Problems;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.Vocabulary;
import org.sextant.engine.table.TableFile;
import org.sextant.engine.table.TableSheet;

/**
 * Works out what a table would change. Nothing is guessed in silence: all that had to be decided is among the
 * proposal's prompts, and a caller corrects it by asking again with an answer under the prompt's key.
 */
public final class TableImport {
    private static final String VALUES = "values";
    private static final String COVARIANCE = "covariance";
    private static final Map<String, String> LABELS =
            Map.of(VALUES, "Names and values", COVARIANCE, "A covariance matrix");

    private TableImport() {}

    /** For a {@link PartWorkbook}, a table of names and values, a covariance matrix or a catalogue. */
    public static Proposal intoPart(Part part, Mapping tree, TableFile file, Map<String, String> answers) {
        if (part == Part.MISSION) {
            throw new IllegalArgumentException("Only a suite or a budget takes a table.");
        }
        Function<ImportDialog, Mapping> read = dialog -> ReturnedWorkbook.recognises(file)
                ? ReturnedWorkbook.read(part, tree, file, dialog)
                : ownTable(part, tree, file, dialog);
        return propose(part.section(), tree, new ImportDialog(answers, file.notes()), read, part::check);
    }

    /** For a list of cases. The study must be valid as it is, since its inputs are what the headings are matched to. */
    public static Proposal intoCases(
            Mapping study, References references, TableFile file, Map<String, String> answers) {
        Function<ImportDialog, Mapping> read = dialog -> {
            Mapping inputs = Study.read(new Source("The study", Yaml.write(study)), references)
                    .inputsOf(0);
            TableSheet sheet = sheet(file, each -> HeadedTable.fit(each, CaseTable.COLUMNS), dialog);
            return CaseTable.read(study, inputs, sheet, dialog);
        };
        Function<Source, List<Problem>> check = source -> {
            Problems problems = new Problems();
            problems.attempt(() -> Study.read(source, references));
            return problems.list();
        };
        return propose(Vocabulary.study(), study, new ImportDialog(answers, file.notes()), read, check);
    }

    private static Proposal propose(
            Section section,
            Mapping tree,
            ImportDialog dialog,
            Function<ImportDialog, Mapping> read,
            Function<Source, List<Problem>> check) {

        List<Mapping> results = new ArrayList<>();
        dialog.attempt(() -> results.add(read.apply(dialog)));
        if (dialog.isStuck()) {
            return dialog.propose(tree, List.of(), List.of());
        }
        Mapping result = results.get(0);
        // The lines of a text that nobody has seen would only mislead.
        List<Problem> conflicts = check.apply(new Source("", Yaml.write(result))).stream()
                .map(problem -> new Problem(Origin.NONE, problem.address(), problem.message()))
                .toList();
        return dialog.propose(result, Difference.between(section.expand(tree), section.expand(result)), conflicts);
    }

    private static Mapping ownTable(Part part, Mapping tree, TableFile file, ImportDialog dialog) {
        TableSheet sheet =
                sheet(file, each -> Collections.max(fits(part, tree, each).values()), dialog);
        Map<String, Integer> fits = fits(part, tree, sheet);
        String likeliest = Collections.max(fits.keySet(), Comparator.comparing(fits::get));
        List<Option> kinds = fits.keySet().stream()
                .map(kind -> new Option(kind, LABELS.getOrDefault(kind, "A catalogue of " + kind)))
                .toList();
        long fitting = fits.values().stream().filter(fit -> fit > 0).count();
        String holds =
                dialog.ask("holds", Topic.FILE, "The table holds", kinds, likeliest, Standing.statedIf(fitting == 1));
        for (CatalogueKind kind : CatalogueKind.values()) {
            if (holds.equals(kind.word())) {
                return CatalogueTable.read(kind, tree, sheet, dialog);
            }
        }
        return holds.equals(COVARIANCE)
                ? CovarianceTable.read(tree, sheet, dialog)
                : ValueTable.read(part, tree, sheet, dialog);
    }

    /** How well a sheet fits each kind of table that the part takes. */
    private static Map<String, Integer> fits(Part part, Mapping tree, TableSheet sheet) {
        Map<String, Integer> fits = new LinkedHashMap<>();
        fits.put(VALUES, HeadedTable.fit(sheet, ValueTable.COLUMNS));
        if (part == Part.BUDGET) {
            fits.put(COVARIANCE, CovarianceBlock.isLikely(sheet) ? 1 : 0);
            return fits;
        }
        for (CatalogueKind kind : CatalogueKind.values()) {
            // Landmarks and stations have the same columns, so the suite's sensors decide between them.
            int fit = HeadedTable.fit(sheet, kind.columns);
            boolean taken = fit > 0 && !kind.takers(tree).isEmpty();
            fits.put(kind.word(), taken ? fit + kind.columns.size() : fit);
        }
        return fits;
    }

    private static TableSheet sheet(TableFile file, ToIntFunction<TableSheet> fit, ImportDialog dialog) {
        List<TableSheet> sheets = file.sheets();
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Integer> fits = sheets.stream().map(fit::applyAsInt).toList();
        int likeliest = fits.indexOf(Collections.max(fits));
        String[] names = sheets.stream().map(TableSheet::name).toArray(String[]::new);
        String name = dialog.ask("sheet", Topic.FILE, "Sheet", Option.of(names), names[likeliest], Standing.SUGGESTED);
        int chosen = List.of(names).indexOf(name);
        return sheets.get(chosen < 0 ? likeliest : chosen);
    }
}
