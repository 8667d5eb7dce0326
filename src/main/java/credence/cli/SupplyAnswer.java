package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Move;
import credence.allocation.Problem;
import credence.io.Json;
import credence.io.SupplyJson;
import credence.scenario.Numbers;
import credence.scenario.items.Item;
import credence.scenario.items.Load;
import credence.supply.Fleet;
import credence.supply.ItemProblem;
import credence.supply.SupplyPlan;
import credence.supply.SupplyProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plan for a problem with items. */
record SupplyAnswer(SupplyProblem problem, SupplyPlan plan) implements SolveAnswer.Plan {
    /** A plan that is closer than this share to its bound is called the best. */
    private static final double BEST = 5e-5;

    @Override
    public double objective() {
        return plan.objective();
    }

    @Override
    public void print(String name, Terminal terminal) {
        terminal.out().println(SolveAnswer.loss(name, plan.objective(), plan.movingCost()) + "." + spending());
        if (plan.gap() >= BEST) {
            terminal.out()
                    .println("No plan costs less than " + Numbers.fixed(plan.bound(), 2) + ", so this one is within "
                            + Numbers.fixed(Math.ceil(10_000 * plan.gap()) / 100, 2) + "% of the best.");
        } else if (problem.fleet() != null) {
            terminal.out().println("No plan is better by as much as 0.01%.");
        }
        terminal.print(
                join(List.of("Region"), items().map(SupplyAnswer::heading), List.of()),
                IntStream.range(0, first().needs().size())
                        .mapToObj(region -> join(
                                List.of(first().needs().get(region).terms().name()),
                                plan.allocations().stream().map(each -> amount(each.amount(region))),
                                List.of()))
                        .toList());
        Fleet fleet = problem.fleet();
        if (fleet == null) {
            printMoves(terminal);
        } else if (!plan.loads().isEmpty()) {
            boolean timed = fleet.vehicle().hasSpeed();
            terminal.print(
                    join(
                            List.of("From", "To", "Trips"),
                            items().map(Item::name),
                            timed ? List.of("Weight", "km", "Hours", "Cost") : List.of("Weight", "km", "Cost")),
                    plan.loads().stream().map(load -> row(load, timed)).toList());
        }
    }

    @Override
    public void write(JsonGenerator json) throws IOException {
        Json.number(json, "objective", plan.objective());
        SupplyJson.write(problem, plan, json);
    }

    private String spending() {
        double spent = IntStream.range(0, plan.allocations().size())
                .mapToDouble(item -> problem.supplies().get(item).item().price()
                        * plan.allocations().get(item).total())
                .sum();
        return Double.isFinite(problem.funds())
                ? " It spends " + Numbers.fixed(spent, 2) + " of " + Numbers.fixed(problem.funds(), 2) + "."
                : "";
    }

    private void printMoves(Terminal terminal) {
        List<List<String>> rows = new ArrayList<>();
        for (int item = 0; item < plan.allocations().size(); item++) {
            String name = problem.supplies().get(item).item().name();
            for (Move move : plan.allocations().get(item).moves()) {
                rows.add(List.of(name, move.from(), move.to(), amount(move.amount()), Numbers.fixed(move.cost(), 2)));
            }
        }
        if (!rows.isEmpty()) {
            terminal.print(List.of("Item", "From", "To", "Move", "Cost"), rows);
        }
    }

    private List<String> row(Load load, boolean timed) {
        List<String> last = new ArrayList<>(List.of(Numbers.fixed(load.weight(), 0), Numbers.fixed(load.km(), 0)));
        if (timed) {
            last.add(Numbers.fixed(load.hours(), 1));
        }
        last.add(Numbers.fixed(load.cost(), 2));
        return join(
                List.of(load.from(), load.to(), Numbers.fixed((double) load.vehicles(), 0)),
                items().map(item -> amount(load.cargo().getOrDefault(item.name(), 0.0))),
                last);
    }

    private Stream<Item> items() {
        return problem.supplies().stream().map(ItemProblem::item);
    }

    private Problem first() {
        return problem.supplies().get(0).problem();
    }

    private String amount(double amount) {
        return Numbers.fixed(amount, first().wholeUnits() ? 0 : 2);
    }

    private static String heading(Item item) {
        return item.unit().isBlank() ? item.name() : item.name() + " (" + item.unit() + ")";
    }

    private static List<String> join(List<String> before, Stream<String> items, List<String> after) {
        return Stream.of(before.stream(), items, after.stream())
                .flatMap(cells -> cells)
                .toList();
    }
}
