package credence.ui.scenario;

import credence.scenario.Numbers;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.ui.control.Sheet;
import java.util.ArrayList;
import java.util.List;

/** The routes that are closed or have a cost of their own, one direction a row. */
final class RouteSheet implements Sheet<Scenario> {
    private static final String CLOSED = "closed";

    @Override
    public int rows(Scenario scenario) {
        return scenario.logistics().routes().size();
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        return List.of(
                new Column("Route from", "", "Where the route starts. The way back is a route of its own.", 100, true),
                new Column("To", "", "Where the route ends.", 100, true),
                new Column(
                        "Cost",
                        "",
                        "What moving one unit this way costs in all, or the word " + CLOSED + ".",
                        60,
                        true));
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        Route route = scenario.logistics().routes().get(cell.row());
        return switch (cell.column()) {
            case 0 -> route.from();
            case 1 -> route.to();
            default -> route.isClosed() ? CLOSED : Numbers.exact(route.cost());
        };
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        List<Route> routes = new ArrayList<>(scenario.logistics().routes());
        Route old = routes.get(cell.row());
        routes.set(
                cell.row(),
                switch (cell.column()) {
                    case 0 -> new Route(text, old.to(), old.cost());
                    case 1 -> new Route(old.from(), text, old.cost());
                    default ->
                        new Route(
                                old.from(),
                                old.to(),
                                text.strip().equalsIgnoreCase(CLOSED) ? Route.CLOSED : PlaceSheet.number(text));
                });
        return scenario.withLogistics(scenario.logistics().withRoutes(routes));
    }

    static Scenario remove(Scenario scenario, int row) {
        List<Route> routes = new ArrayList<>(scenario.logistics().routes());
        routes.remove(row);
        return scenario.withLogistics(scenario.logistics().withRoutes(routes));
    }
}
