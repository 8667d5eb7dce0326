package credence.ui.scenario;

import credence.scenario.Input;
import credence.scenario.Moving;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.ui.control.Sheet;
import java.util.List;

/** What any move costs, on one row. */
final class MovingSheet implements Sheet<Scenario> {
    private static final String NO_LIMIT = Input.BUDGET.domain().show(Double.POSITIVE_INFINITY);

    @Override
    public int rows(Scenario scenario) {
        return 1;
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        String money = scenario.labels().currency().isEmpty()
                ? "cost"
                : scenario.labels().currency();
        return List.of(
                new Column("Moving", "", "What a move costs where no route says otherwise.", 72, false),
                new Column("Cost", money + "/unit", "What each unit costs to move, however far.", 58, true),
                new Column(
                        "Plus",
                        money + "/unit/km",
                        "What each kilometre adds for each unit, as the crow flies.",
                        72,
                        true),
                new Column("At most", "km", "Nothing moves further than this. Leave it empty for no limit.", 64, true));
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        Moving moving = scenario.logistics().moving();
        return switch (cell.column()) {
            case 0 -> "Any move";
            case 1 -> Numbers.exact(moving.perUnit());
            case 2 -> Numbers.exact(moving.perKm());
            default -> Double.isFinite(moving.maxKm()) ? Numbers.exact(moving.maxKm()) : NO_LIMIT;
        };
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        Moving old = scenario.logistics().moving();
        boolean none = text.isBlank()
                || text.strip().equalsIgnoreCase(NO_LIMIT)
                || text.strip().equalsIgnoreCase("none");
        return scenario.withLogistics(scenario.logistics()
                .withMoving(
                        switch (cell.column()) {
                            case 1 -> new Moving(none ? 0 : PlaceSheet.number(text), old.perKm(), old.maxKm());
                            case 2 -> new Moving(old.perUnit(), none ? 0 : PlaceSheet.number(text), old.maxKm());
                            default ->
                                new Moving(
                                        old.perUnit(),
                                        old.perKm(),
                                        none ? Double.POSITIVE_INFINITY : PlaceSheet.number(text));
                        }));
    }
}
