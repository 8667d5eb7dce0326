package credence.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Moves the stock by a minimum-cost flow. Each solve starts from the flow of the last, so one thread may use it. */
final class StockSolver implements CurveSolver {
    private final int[] places;
    private final int count;
    private final StockFlow fractional;
    private final StockFlow whole;

    StockSolver(Problem problem, Inventory given) {
        List<Terms> regions = problem.terms();
        Inventory stock = given.boundedBy(regions, problem.wholeUnits());
        places = stock.placesOf(regions);
        count = stock.places();
        fractional = new StockFlow(stock, regions);
        whole = problem.wholeUnits() ? new StockFlow(stock, regions) : fractional;
    }

    @Override
    public double transport(Dual dual) {
        fractional.solve(byPlace(dual.curves(), curve -> curve));
        return dual.transportAgainstBestPlan(region -> fractional.worth(places[region]));
    }

    @Override
    public Allocation fractional(List<? extends CostCurve> curves) {
        fractional.solve(byPlace(curves, curve -> curve));
        return fractional.plan(false);
    }

    @Override
    public Allocation whole(List<? extends CostCurve> curves) {
        whole.solve(byPlace(curves, SavingCurve::whole));
        return whole.plan(true);
    }

    private SavingCurve[] byPlace(List<? extends CostCurve> costs, UnaryOperator<SavingCurve> change) {
        SavingCurve[] curves = new SavingCurve[count];
        Arrays.fill(curves, SavingCurve.flat());
        for (int region = 0; region < places.length; region++) {
            curves[places[region]] = change.apply(SavingCurve.of(costs.get(region)));
        }
        return curves;
    }
}
