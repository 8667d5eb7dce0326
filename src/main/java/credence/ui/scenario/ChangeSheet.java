package credence.ui.scenario;

import credence.scenario.BadInputException;
import credence.scenario.Change;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.ui.control.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Cell;

/** The sources' changes over time, one a row, with a column of new relative errors for each region. */
final class ChangeSheet implements Sheet<Scenario> {
    private static final int FIRST_REGION = 3;

    private record Row(int source, Change change) {}

    @Override
    public int rows(Scenario scenario) {
        return all(scenario).size();
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        return Stream.concat(
                        Stream.of(
                                new Column(
                                        "Source",
                                        "",
                                        "The source that changes. Type another's name to move the change to it.",
                                        84,
                                        true),
                                new Column("At", "event", Input.CHANGE_EVENT.help(), 54, true),
                                new Column("Over", "events", Input.CHANGE_OVER.help(), 54, true)),
                        scenario.regions().stream()
                                .map(region -> new Column(
                                        region.name(),
                                        "new error",
                                        "The relative error in " + region.name() + " after the change. "
                                                + Input.RELATIVE_ERROR.help(),
                                        62,
                                        true)))
                .toList();
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        Row row = all(scenario).get(cell.row());
        return switch (cell.column()) {
            case 0 -> scenario.sources().get(row.source()).name();
            case 1 -> Integer.toString(row.change().event());
            case 2 -> Integer.toString(row.change().over());
            default -> Numbers.exact(row.change().relativeError().get(cell.column() - FIRST_REGION));
        };
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        List<Row> rows = all(scenario);
        Row old = rows.get(cell.row());
        int source = cell.column() == 0 ? scenario.sourceNames().indexOf(text.strip()) : old.source();
        if (source < 0) {
            throw new BadInputException("There is no source called \"" + text.strip() + "\". Did you mean \""
                    + Words.nearest(text, scenario.sourceNames()) + "\"?");
        }
        List<Double> errors = new ArrayList<>(old.change().relativeError());
        if (cell.column() >= FIRST_REGION) {
            errors.set(cell.column() - FIRST_REGION, CellSheet.relativeError(text));
        }
        rows.set(
                cell.row(),
                new Row(
                        source,
                        new Change(
                                cell.column() == 1
                                        ? (int) Input.CHANGE_EVENT.parse(text)
                                        : old.change().event(),
                                cell.column() == 2
                                        ? (int) Input.CHANGE_OVER.parse(text)
                                        : old.change().over(),
                                errors)));
        return with(scenario, rows);
    }

    /** Adds a change to a source, half way through the run, that as yet changes nothing. */
    Scenario add(Scenario scenario, int source) {
        List<Row> rows = all(scenario);
        rows.add(new Row(
                source,
                new Change(
                        scenario.learningEvents() / 2 + 1,
                        0,
                        scenario.sources().get(source).relativeError())));
        return with(scenario, rows);
    }

    Scenario remove(Scenario scenario, int row) {
        List<Row> rows = all(scenario);
        rows.remove(row);
        return with(scenario, rows);
    }

    private static List<Row> all(Scenario scenario) {
        List<Row> rows = new ArrayList<>();
        for (int source = 0; source < scenario.sources().size(); source++) {
            for (Change change : scenario.sources().get(source).changes()) {
                rows.add(new Row(source, change));
            }
        }
        return rows;
    }

    private static Scenario with(Scenario scenario, List<Row> rows) {
        return scenario.withSources(IntStream.range(0, scenario.sources().size())
                .mapToObj(source -> scenario.sources()
                        .get(source)
                        .withChanges(rows.stream()
                                .filter(row -> row.source() == source)
                                .map(Row::change)
                                .toList()))
                .toList());
    }
}
