package credence.study;

import credence.allocation.AmbiguityKind;
import credence.forecast.Fusion;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.ledger.Supply;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;

/** The supply, costs and method in use, in a sentence, so that no default is a surprise. Internal. */
public final class SettingsWords {
    private SettingsWords() {}

    /** @param supply with stock, all that is on hand */
    public static String of(Scenario scenario, Supply supply) {
        double budget = supply.budget();
        Labels labels = scenario.labels();
        Method method = scenario.method();
        Function<Input, String> shown =
                input -> input.domain().show(Setting.of(input).read(scenario));
        return (supply instanceof Supply.Stock stock
                        ? (stock.carried().rollsOn() ? "Opening stock: " : "On hand: ")
                                + labels.quantity(stock.onHand().values().stream()
                                        .sorted()
                                        .mapToDouble(units -> units)
                                        .sum())
                        : Double.isFinite(budget) ? "Budget " + labels.quantity(budget) : "No budget limit")
                + "; a unit short costs " + cost(scenario, Input.UNMET_COST) + " and a unit over "
                + cost(scenario, Input.SURPLUS_COST)
                + "; " + shown.apply(Input.RULE) + " rule, " + fusion(method, shown.apply(Input.FUSION))
                + Numbers.count(method.samples(), shown.apply(Input.SAMPLING) + " sample")
                + ", " + ambiguity(method)
                + (method.wholeUnits() ? ", whole units" : "") + (method.delay() > 0 ? ", delay " + method.delay() : "")
                + ".";
    }

    private static String ambiguity(Method method) {
        String radius = "radius " + Numbers.exact(method.fixedAmbiguity().radius());
        if (method.ambiguity() == AmbiguityKind.WASSERSTEIN) {
            return method.learnsRadius() ? "learned radius" : radius + " of order " + method.order();
        }
        return method.ambiguity().key() + " set" + (method.ambiguity().hasRadius() ? " of " + radius : "");
    }

    /** A rule that always fuses by quantile leaves the choice to the methods that it is compared with. */
    private static String fusion(Method method, String shown) {
        if (!method.rule().correctsForecasts()) {
            return shown + " fusion, ";
        }
        return method.fusion() == Fusion.QUANTILE ? "" : shown + " fusion for the other methods, ";
    }

    private static String cost(Scenario scenario, Input input) {
        DoubleSummaryStatistics costs = scenario.regions().stream()
                .mapToDouble(region -> region.get(input))
                .summaryStatistics();
        return scenario.labels().money(costs.getMin())
                + (costs.getMax() > costs.getMin() ? " to " + scenario.labels().money(costs.getMax()) : "");
    }
}
