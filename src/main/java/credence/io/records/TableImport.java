package credence.io.records;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.SheetTable;
import credence.io.records.checks.DateRhythm;
import credence.io.records.checks.OddValues;
import credence.io.records.checks.SourceBehaviour;
import credence.io.records.checks.StockRows;
import credence.io.records.checks.Totals;
import credence.io.records.checks.Twins;
import credence.io.records.collect.Axis;
import credence.io.records.collect.Conflict;
import credence.io.records.collect.RecordsBuilder;
import credence.io.records.collect.Spellings;
import credence.io.records.reshape.DividingColumn;
import credence.io.records.reshape.RowReader;
import credence.io.records.reshape.Shape;
import credence.io.records.roles.Columns;
import credence.scenario.BadInputException;
import credence.scenario.Records;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A table taken through the reader's stages: cells, header, roles, reshaping, collecting and checks. Internal.
 *
 * @param notSources the columns that seemed to have a role, and were left out for what they hold
 */
public record TableImport(Records records, List<Integer> notSources) {
    /** Rows are numbered on from sheet to sheet. A sheet has at most 2²⁰. */
    private static final int ROWS_A_SHEET = 1 << 22;

    /** @throws BadInputException as {@link RecordsFile#read} does */
    public static TableImport of(Path file, TableChoices choices, Progress progress, Notices notices) {
        return of(file, choices, false, progress, notices);
    }

    /** @param isPart whether it is to be added to a plan, and so may hold only outcomes, supplies or forecasts */
    public static TableImport of(Path file, TableChoices choices, boolean isPart, Progress progress, Notices notices) {
        return RecordsFile.reading(file, () -> {
            Set<String> ofFile = new HashSet<>();
            Sheets sheets = Sheets.of(file, choices, notice -> {
                ofFile.add(notice.text());
                notices.add(notice);
            });
            Columns columns = sheets.columns();
            columns.checkNames(choices);
            if (columns.header().names().contains("output_type_id")
                    && !columns.has(Kind.ACTUAL)
                    && choices.roles().isEmpty()) {
                throw new BadInputException(columns.header().place()
                        + ": this is one file of a forecast hub. Import the hub's folder instead.");
            }
            Shape main = sheets.shape();
            List<Shape> shapes =
                    Stream.concat(Stream.of(main), sheets.others().stream()).toList();
            List<Notice> said = new ArrayList<>();
            Records read = read(shapes, choices, isPart, progress, said::add);
            if (shapes.size() > 1) {
                said.add(Tidying.SHEETS.notice("Read together" + (sheets.areRegions() ? ", each as a region" : "")
                        + ": the sheets "
                        + Cells.quoteAll(shapes.stream().map(TableImport::sheet).toList()) + "."));
            }
            TableImport table = checked(read, main, choices, said::add);
            RolesBesideForecasts guesses = new RolesBesideForecasts(main, table.records, choices);
            List<Integer> unfounded = guesses.unfounded(isPart);
            if (unfounded.isEmpty()) {
                said.forEach(notices::add);
                guesses.tell(notices);
                return table;
            }
            TableChoices without = choices;
            for (int column : unfounded) {
                without = without.with(column, Role.of(Kind.IGNORE));
                notices.add(guesses.passedOver(column));
            }
            // What was said of the file itself has been heard.
            TableImport again = of(file, without, isPart, progress, notice -> {
                if (!ofFile.contains(notice.text())) {
                    notices.add(notice);
                }
            });
            return new TableImport(
                    again.records,
                    Stream.concat(again.notSources.stream(), unfounded.stream()).toList());
        });
    }

    private static Records read(
            List<Shape> shapes, TableChoices choices, boolean isPart, Progress progress, Notices notices)
            throws IOException {
        Shape main = shapes.get(0);
        boolean outcomes = shapes.stream().anyMatch(Shape::showsOutcomes);
        boolean isUseful = isPart
                && (outcomes || main.columns().has(Kind.SENT) || main.columns().hasStock());
        if (!isUseful
                && shapes.size() == 1
                && !main.hasForecasts()
                && !main.columns().has(Kind.FORECAST)) {
            throw main.columns().hasStock() || main.columns().has(Kind.AS_OF)
                    ? Notice.of("The table has " + (main.columns().hasStock() ? "stock" : "reports")
                                    + " and no forecasts, so it can only be added to a plan.")
                            .withOption("Use credence add PLAN.json TABLE"
                                    + (main.columns().hasStock()
                                            ? "."
                                            : ", or name it after --reports beside a table of forecasts."))
                            .refusal()
                    : main.columns().lacking(Kind.FORECAST);
        }
        RecordsBuilder builder = new RecordsBuilder(row -> place(shapes, row), choices.same());
        List<Notice> said = new ArrayList<>();
        try {
            for (int sheet = 0; sheet < shapes.size(); sheet++) {
                RowReader reader = new RowReader(shapes.get(sheet), choices, builder, sheet * ROWS_A_SHEET, progress);
                reader.read(said::add);
                Optional<Shape> corrected = reader.corrected();
                if (corrected.isPresent()) {
                    List<Shape> again = new ArrayList<>(shapes);
                    again.set(sheet, corrected.get());
                    return read(again, choices, isPart, progress, notices);
                }
                outcomes |= reader.metOutcomes();
                if (!builder.hasForecasts() && reader.uncalculated().isPresent()) {
                    throw new BadInputException("The table has no forecasts. "
                            + reader.uncalculated().get());
                }
            }
            said.forEach(notices::add);
            Records records = isUseful ? builder.buildPart(choices, notices) : builder.build(choices, notices);
            // Forecasts of one event need no column for what is not known yet.
            if (!outcomes && !isPart && records.events().size() > 1) {
                throw main.columns().lacking(Kind.ACTUAL);
            }
            if (!outcomes && builder.hasForecasts()) {
                notices.add(Notice.decision("No column holds outcomes, so "
                        + (records.events().size() > 1 ? "the events are" : "the event is") + " still to come."));
            }

            return records;
        } catch (BadInputException bad) {
            if (bad.getCause() instanceof Conflict conflict) {
                int sheet = sheet(shapes, conflict.secondRow());
                throw DividingColumn.behind(conflict, shapes.get(sheet), sheet * ROWS_A_SHEET, progress)
                        .map(Notice::refusal)
                        .orElse(bad);
            }
            throw bad;
        }
    }

    private static TableImport checked(Records read, Shape shape, TableChoices choices, Notices notices) {
        Records records =
                Spellings.join(Spellings.join(read, Axis.REGION, choices, notices), Axis.SOURCE, choices, notices);
        Columns columns = shape.columns();
        // A column with a spread of its own, or with a role from the user, is a source whatever it holds.
        Map<String, List<Integer>> doubted = shape.sourceColumns();
        doubted.values()
                .removeIf(own -> own.size() > 1
                        || choices.role(own.get(0), columns.header().name(own.get(0)))
                                .isPresent());
        records = columns.hasStock() ? StockRows.withoutDepots(records, notices) : records;
        records = Totals.leaveOut(records, choices, notices);
        List<String> notSources = SourceBehaviour.notSources(records, doubted.keySet());
        List<Integer> leftOut = notSources.stream()
                .flatMap(source -> doubted.getOrDefault(source, List.of()).stream())
                .sorted()
                .toList();
        if (!leftOut.isEmpty()) {
            notices.add(columns.notTakenForSources(leftOut, "The numbers there do not follow the demand.", Notice::of));
        }
        records = Axis.SOURCE.without(records, notSources);
        // Twins are found by their forecasts.
        if (!records.sources().isEmpty()) {
            for (Axis axis : Axis.values()) {
                Twins.warn(records, axis, notices);
            }
        }
        DateRhythm.warn(records, notices);
        OddValues.warn(records, notices);
        return new TableImport(records, leftOut);
    }

    private static String place(List<Shape> shapes, int row) {
        int sheet = sheet(shapes, row);
        Shape shape = shapes.get(sheet);
        return shape.table().place(row - sheet * ROWS_A_SHEET)
                + (shapes.size() > 1 ? " of " + Cells.quote(sheet(shape)) : "");
    }

    private static int sheet(List<Shape> shapes, int row) {
        return Math.max(0, Math.min(shapes.size() - 1, row / ROWS_A_SHEET));
    }

    private static String sheet(Shape shape) {
        return shape.table() instanceof SheetTable table ? table.sheet() : "";
    }
}
