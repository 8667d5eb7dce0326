package credence.ui.scenario;

import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Logistics;
import credence.scenario.Numbers;
import credence.scenario.Position;
import credence.scenario.Roster;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Supply;
import credence.ui.control.Sheet;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Cell;
import org.jspecify.annotations.Nullable;

/** The regions and then the depots, one a row, with their stock where that is kept, and their positions. */
final class PlaceSheet implements Sheet<Scenario> {
    private static final String DEGREES = "[-+]?\\d+(\\.\\d*)?";
    private static final Column NAME = new Column(
            "Place", "", "A region, or a depot: a place with no demand, where units wait at no cost.", 96, true);
    private static final Column POSITION = new Column(
            "Position",
            "latitude, longitude",
            "In degrees, such as 45.44, 12.33. Distance counts as 0 where a place has none. An outline gives its region one.",
            116,
            true);

    @Override
    public int rows(Scenario scenario) {
        return scenario.placeNames().size();
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        return scenario.hasStock()
                ? List.of(
                        NAME,
                        hasRolledOn(scenario, "")
                                ? new Column(
                                        "At first",
                                        scenario.labels().unit(),
                                        "The units that were there when the first plan went out.",
                                        60,
                                        false)
                                : new Column(
                                        "On hand", scenario.labels().unit(), "The units that are there now.", 60, true),
                        POSITION)
                : List.of(NAME, POSITION);
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        String place = scenario.placeNames().get(cell.row());
        if (cell.column() == 0) {
            return place;
        }
        if (!isPosition(scenario, cell)) {
            return Numbers.exact(scenario.logistics().onHand().getOrDefault(place, 0.0));
        }
        Position position = scenario.logistics().positions().get(place);
        return position == null ? "" : Numbers.exact(position.lat()) + ", " + Numbers.exact(position.lon());
    }

    @Override
    public String reading(Scenario scenario, Cell cell) {
        String text = text(scenario, cell);
        boolean outlined = cell.row() < scenario.regions().size()
                && scenario.regions().get(cell.row()).outline() != null;
        return text.isEmpty() && outlined ? "from the map" : text;
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        int regions = scenario.regions().size();
        if (cell.column() == 0) {
            return cell.row() < regions
                    ? Roster.renameRegion(scenario, cell.row(), text)
                    : Depots.rename(scenario, cell.row() - regions, text);
        }
        String place = scenario.placeNames().get(cell.row());
        Logistics old = scenario.logistics();
        return scenario.withLogistics(
                isPosition(scenario, cell)
                        ? old.withPosition(place, position(text))
                        : old.withOnHand(place, text.isBlank() ? 0 : number(text)));
    }

    /** Whether the next event's stock of an item comes from an earlier one's, and no longer from these settings. */
    static boolean hasRolledOn(Scenario scenario, String item) {
        AfterEvent rule = item.isEmpty()
                ? scenario.settings().afterEvent()
                : scenario.supplies().item(item).afterEvent();
        return scenario.settings().hasStock()
                && rule.rollsOn()
                && scenario.ledger().records().stream()
                        .anyMatch(record -> record.item(item).supplyUsed() instanceof Supply.Stock);
    }

    /** @throws BadInputException if what was typed is no number */
    static double number(String typed) {
        return Numbers.parseOrAsk(typed, Locale.getDefault(Locale.Category.FORMAT))
                .orElseThrow(() -> new BadInputException(
                        '"' + Words.clip(typed.strip(), 30) + "\" is not a number. Type one, such as 12."));
    }

    private boolean isPosition(Scenario scenario, Cell cell) {
        return columns(scenario).get(cell.column()).equals(POSITION);
    }

    /** As maps give it to copy, with decimal points in any locale. */
    private static @Nullable Position position(String typed) {
        if (typed.isBlank()) {
            return null;
        }
        String[] parts = typed.strip().replace('−', '-').split("\\s*[,;]\\s*|\\s+", -1);
        if (parts.length != 2 || !parts[0].matches(DEGREES) || !parts[1].matches(DEGREES)) {
            throw new BadInputException(
                    "A position is a latitude and a longitude, with decimal points. Type it like 45.44, -12.33.");
        }
        return new Position(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }
}
