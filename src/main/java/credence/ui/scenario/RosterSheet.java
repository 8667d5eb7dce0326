package credence.ui.scenario;

import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.ui.control.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Cell;

/** The regions or the sources, one a row, with their names and some of their inputs. */
record RosterSheet(Input.Scope scope, List<Input> inputs) implements Sheet<Scenario> {
    /** The panel has room for this many inputs beside the name. */
    private static final int MOST_SHOWN = 4;

    @Override
    public int rows(Scenario scenario) {
        return ofRegions() ? scenario.regions().size() : scenario.sources().size();
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        Column name =
                new Column(ofRegions() ? "Region" : "Source", "", "The name, which records are matched by.", 84, true);
        return Stream.concat(
                        Stream.of(name),
                        shown(scenario).stream()
                                .map(input -> new Column(
                                        title(input),
                                        detail(input, scenario.labels()),
                                        input.label() + (input.symbol().isEmpty() ? "" : " (" + input.symbol() + ")")
                                                + ", in " + input.unit(scenario.labels()) + ". " + input.help(),
                                        54,
                                        true)))
                .toList();
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        if (cell.column() == 0) {
            return ofRegions()
                    ? scenario.regions().get(cell.row()).name()
                    : scenario.sources().get(cell.row()).name();
        }
        Setting setting = setting(scenario, cell);
        return setting.input().domain().show(setting.read(scenario));
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        if (cell.column() == 0) {
            return ofRegions()
                    ? Roster.renameRegion(scenario, cell.row(), text)
                    : Roster.renameSource(scenario, cell.row(), text);
        }
        Setting setting = setting(scenario, cell);
        return setting.write(scenario, setting.input().parse(text));
    }

    @Override
    public Optional<Scenario> grow(Scenario scenario) {
        return Optional.of(ofRegions() ? Roster.addRegion(scenario) : Roster.addSource(scenario));
    }

    Scenario remove(Scenario scenario, int row) {
        return ofRegions() ? Roster.removeRegion(scenario, row) : Roster.removeSource(scenario, row);
    }

    private boolean ofRegions() {
        return scope == Input.Scope.REGION;
    }

    private List<Input> shown(Scenario scenario) {
        return inputs.stream()
                .filter(input -> !scenario.isRecorded() || !input.isSimulatedOnly())
                .filter(input -> !Setting.of(input).isSetByItems(scenario))
                .limit(MOST_SHOWN)
                .toList();
    }

    private Setting setting(Scenario scenario, Cell cell) {
        return new Setting(
                shown(scenario).get(cell.column() - 1),
                ofRegions() ? cell.row() : Setting.ALL,
                ofRegions() ? Setting.ALL : cell.row());
    }

    /** The labels are too long for a narrow column; the tooltip has them whole. */
    private static String title(Input input) {
        return switch (input) {
            case UNMET_COST -> "Short";
            case SURPLUS_COST -> "Over";
            case DEMAND_FROM, DEMAND_TO, MIN_DEMAND, MAX_DEMAND -> "Demand";
            case AT_LEAST, AT_MOST -> "Send";
            default -> input.label();
        };
    }

    private static String detail(Input input, Labels labels) {
        return switch (input) {
            case UNMET_COST, SURPLUS_COST -> (labels.currency().isEmpty() ? "cost" : labels.currency()) + "/unit";
            case DEMAND_FROM -> "from";
            case DEMAND_TO -> "to";
            case MIN_DEMAND -> "is never below";
            case MAX_DEMAND -> "is never above";
            case AT_LEAST -> "at least";
            case AT_MOST -> "at most";
            default -> input.unit(labels);
        };
    }
}
