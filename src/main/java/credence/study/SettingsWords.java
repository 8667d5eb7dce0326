package credence.study;

import credence.allocation.AmbiguityKind;
import credence.forecast.Fusion;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Words;
import credence.scenario.items.Supplies;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.Supply;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;

/** The supply, costs and method in use, in a sentence, so that no default is a surprise. Internal. */
public final class SettingsWords {
    private SettingsWords() {}

    /** @param supply with stock, all that is on hand */
    public static String of(Scenario scenario, Supply supply) {
        Method method = scenario.method();
        Function<Input, String> shown =
                input -> input.domain().show(Setting.of(input).read(scenario));
        return (scenario.supplies().hasItems() ? items(scenario) : supplyAndCosts(scenario, supply))
                + rules(scenario.supplies())
                + "; " + shown.apply(Input.RULE) + " rule, " + fusion(method, shown.apply(Input.FUSION))
                + Numbers.count(method.samples(), shown.apply(Input.SAMPLING) + " sample")
                + ", " + ambiguity(method)
                + (method.wholeUnits() ? ", whole units" : "") + (method.delay() > 0 ? ", delay " + method.delay() : "")
                + ".";
    }

    private static String supplyAndCosts(Scenario scenario, Supply supply) {
        Labels labels = scenario.labels();
        return (supply instanceof Supply.Stock stock
                        ? (stock.carried().rollsOn() ? "Opening stock: " : "On hand: ")
                                + labels.quantity(stock.onHand().values().stream()
                                        .sorted()
                                        .mapToDouble(units -> units)
                                        .sum())
                        : Double.isFinite(supply.budget())
                                ? "Budget " + labels.quantity(supply.budget())
                                : "No budget limit")
                + "; a unit short costs " + cost(scenario, Input.UNMET_COST) + " and a unit over "
                + cost(scenario, Input.SURPLUS_COST);
    }

    private static String items(Scenario scenario) {
        Supplies supplies = scenario.supplies();
        Labels labels = scenario.labels();
        Vehicle vehicle = supplies.vehicle();
        return "For each unit of need, "
                + Words.list(supplies.names().stream()
                        .map(name -> {
                            Scenario item = scenario.forItem(name);
                            return Numbers.exact(supplies.perNeed(name)) + " "
                                    + item.labels().unit() + " (" + cost(item, Input.UNMET_COST) + " short, "
                                    + cost(item, Input.SURPLUS_COST) + " over)";
                        })
                        .toList())
                + (Double.isFinite(supplies.funds()) && !supplies.hasStock()
                        ? "; funds of " + labels.money(supplies.funds())
                        : "")
                + (vehicle == null || !supplies.hasStock()
                        ? ""
                        : "; a trip carries " + Numbers.amount(vehicle.capacity()) + " and costs "
                                + labels.money(vehicle.perTrip()) + " plus " + labels.money(vehicle.perKm()) + " a km");
    }

    private static String rules(Supplies supplies) {
        return (supplies.fairShare() > 0 ? "; fair share " + Numbers.percent(supplies.fairShare()) : "")
                + (supplies.serviceLevel() > 0 ? "; service level " + Numbers.percent(supplies.serviceLevel()) : "")
                + (supplies.leadTime() > 0 ? "; lead time " + supplies.leadTime() : "");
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
