package credence.io.records;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.SheetTable;
import credence.io.records.cells.TableFile;
import credence.io.records.header.Headers;
import credence.io.records.reshape.Shape;
import credence.io.records.roles.Columns;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The part of a file that holds the records: a text table, or a workbook's sheet with any others that complete it.
 *
 * @param table the one that the user sees, and whose columns the roles by number are for
 * @param name the source of its forecasts if they name none, or nothing
 * @param others the sheet of outcomes, and those of other sources, where the first has no outcomes; or those of other regions
 * @param areRegions whether each sheet is a region
 */
record Sheets(TableFile table, Columns columns, String name, List<Shape> others, boolean areRegions) {
    private static final int MOST_SHEETS = Limits.SOURCES + 50;

    /** Weeks come again in each year's sheet, with other outcomes. A sheet that was never named says nothing. */
    private static final Pattern NO_PLACE = Pattern.compile(
            "(?i).*((19|20)\\d\\d|\\d\\d[-–]\\d\\d|season|year|fy ?\\d).*|(sheet|tabelle|feuil|hoja) ?\\d+");

    private Sheets(TableFile table, Columns columns, String name, List<Shape> others) {
        this(table, columns, name, others, false);
    }

    /** A sheet as far as it can be understood. */
    private record Candidate(SheetTable table, Columns columns, Optional<Shape> shape) {
        boolean has(Predicate<Shape> test) {
            return shape.filter(test).isPresent();
        }
    }

    static Sheets of(Path file, TableChoices choices, Notices notices) throws IOException {
        TableFile table = TableFile.of(file, choices, notices);
        if (!(table instanceof SheetTable book)) {
            return new Sheets(table, Columns.of(table, choices), "", List.of());
        }
        Limits.check(book.shown().size(), MOST_SHEETS, "sheet");
        boolean chosen = choices.answer(Question.SHEET).isPresent();
        Candidate main = chosen ? candidate(book, choices, false) : null;
        if (main != null && (main.has(Shape::showsOutcomes) || !choices.allows(Tidying.SHEETS))) {
            return alone(main);
        }
        // A column's number means nothing on another sheet.
        Map<String, Role> byHeader = new HashMap<>(choices.roles());
        byHeader.keySet().removeIf(column -> column.startsWith("#"));
        List<Candidate> filled = new ArrayList<>();
        for (SheetTable sheet : book.shown()) {
            if (!sheet.head().isEmpty()) {
                filled.add(candidate(sheet, choices.withRoles(byHeader), true));
            }
        }
        filled = withOutcomesNamed(filled, choices.withRoles(byHeader));
        List<Candidate> forecasts =
                filled.stream().filter(each -> each.has(Shape::hasForecasts)).toList();
        List<Candidate> outcomes = filled.stream()
                .filter(each -> each.has(shape -> shape.showsOutcomes() && !shape.hasForecasts()))
                .toList();
        if (!chosen
                && choices.allows(Tidying.SHEETS)
                && forecasts.stream()
                        .noneMatch(
                                each -> NO_PLACE.matcher(each.table().sheet()).matches())
                && RegionSheets.fit(forecasts.stream()
                        .flatMap(each -> each.shape().stream())
                        .toList())) {
            return ofRegions(forecasts, choices);
        }
        boolean sheetASource = forecasts.size() > 1
                && choices.allows(Tidying.SHEETS)
                && forecasts.stream().allMatch(Sheets::isOneSource);
        if (main == null) {
            main = candidate((sheetASource ? forecasts.get(0) : main(filled, forecasts)).table(), choices, false);
        }
        if (main.has(Shape::showsOutcomes) || !choices.allows(Tidying.SHEETS)) {
            return alone(main);
        }
        String sheet = main.table().sheet();
        List<Shape> others = Stream.concat(sheetASource ? forecasts.stream() : Stream.empty(), outcomes.stream())
                .filter(each -> !each.table().sheet().equals(sheet))
                .flatMap(each -> each.shape().stream())
                .toList();
        return new Sheets(main.table(), main.columns(), sheetASource ? sheet : "", others);
    }

    /** @throws BadInputException if the roles make no table */
    Shape shape() {
        Shape shape = new Shape(table, columns, name);
        return areRegions && table instanceof SheetTable sheet ? shape.ofRegion(Cells.tidy(sheet.sheet())) : shape;
    }

    /** The sheets have one header, so a role that is given by a column's number holds for all. */
    private static Sheets ofRegions(List<Candidate> sheets, TableChoices choices) throws IOException {
        List<Shape> others = new ArrayList<>();
        for (Candidate sheet : sheets.subList(1, sheets.size())) {
            candidate(sheet.table(), choices, false)
                    .shape()
                    .ifPresent(shape ->
                            others.add(shape.ofRegion(Cells.tidy(sheet.table().sheet()))));
        }
        SheetTable first = sheets.get(0).table();
        return new Sheets(first, Columns.of(first, choices), "", others, true);
    }

    private static Sheets alone(Candidate sheet) {
        return new Sheets(sheet.table(), sheet.columns(), "", List.of());
    }

    private static Candidate candidate(SheetTable sheet, TableChoices choices, boolean named) throws IOException {
        Columns columns = Columns.of(sheet, choices);
        Optional<Shape> shape;
        try {
            shape = Optional.of(new Shape(sheet, columns, named ? sheet.sheet() : ""));
        } catch (BadInputException noTable) {
            shape = Optional.empty();
        }
        return new Candidate(sheet, columns, shape);
    }

    /** A sheet's only column of numbers holds outcomes if the sheet's name says so, or if it alone is headed like "Cases". */
    private static List<Candidate> withOutcomesNamed(List<Candidate> sheets, TableChoices choices) throws IOException {
        List<Candidate> lone = sheets.stream()
                .filter(each -> each.has(Shape::hasForecasts)
                        && each.columns().amounts().length == 1
                        && !each.columns().has(Kind.SOURCE))
                .toList();
        List<Candidate> named = new ArrayList<>(sheets);
        for (Candidate sheet : sheets.size() > 1 ? lone : List.<Candidate>of()) {
            int column = sheet.columns().amounts()[0];
            if (Headers.speaksOfOutcomes(sheet.table().sheet())
                    || (lone.size() == 1
                            && Headers.countsDemand(sheet.columns().header().name(column)))) {
                named.set(
                        sheets.indexOf(sheet),
                        candidate(sheet.table(), choices.with(column, Role.of(Kind.ACTUAL)), true));
            }
        }
        return named;
    }

    private static boolean isOneSource(Candidate sheet) {
        return sheet.has(shape -> !shape.showsOutcomes()
                && shape.sourceColumns().keySet().equals(Set.of(sheet.table().sheet())));
    }

    /** The sheet with both forecasts and outcomes, or else with forecasts, or else with anything. */
    private static Candidate main(List<Candidate> filled, List<Candidate> forecasts) {
        List<Candidate> best = Stream.of(
                        forecasts.stream()
                                .filter(each -> each.has(Shape::showsOutcomes))
                                .toList(),
                        forecasts.stream()
                                .filter(each -> each.columns().has(Kind.EVENT))
                                .toList(),
                        forecasts,
                        filled)
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .orElseThrow(SheetTable::empty);
        if (best.size() > 1) {
            throw Doubt.raise(
                    Question.SHEET,
                    "The records could be on any of " + best.size() + " sheets.",
                    SheetTable.answers(
                            best.stream().map(each -> each.table().sheet()).toList()));
        }
        return best.get(0);
    }
}
