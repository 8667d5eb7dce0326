package credence.study.plan;

import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.Solver;
import credence.scenario.BadInputException;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Timeline;
import credence.scenario.Words;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Supply;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Other plans for an open event: if it is worse, with more stock, or on what was known last time. Internal. */
public final class WhatIfs {
    private static final int CURVE_STEPS = 16;

    private final PlanBasis basis;
    private final int step;
    private final Draft draft;
    private final EventPlan plan;
    private final Statements statements;
    private final Progress progress;

    /** One region if the need is worse: what it gets and misses under today's plan, and under a new one. */
    public record Beside(
            String region, double need, double amount, double missing, double newAmount, double newMissing) {}

    /** @param beside by item, in the order of the settings */
    public record Worse(double share, EventPlan plan, List<List<Beside>> beside) {
        /** What happens to one item, in a sentence. */
        public String finding(int item) {
            return finding(List.of(item));
        }

        /** What happens to every item. */
        public String finding() {
            return finding(IntStream.range(0, beside.size()).boxed().toList());
        }

        private String finding(List<Integer> items) {
            Function<ToDoubleFunction<Beside>, String> totals = figure -> Words.list(items.stream()
                    .map(item -> plan.own()
                            .eachItem()
                            .get(item)
                            .settings()
                            .labels()
                            .quantity(OutlookWords.rounded(beside.get(item).stream()
                                    .mapToDouble(figure)
                                    .sum())))
                    .toList());
            String today = totals.apply(Beside::missing);
            String fresh = totals.apply(Beside::newMissing);
            return "If the need is " + Numbers.percent(Math.abs(share)) + (share < 0 ? " lower" : " higher")
                    + ", today's plan leaves about " + today + " missing. A plan made for that would leave "
                    + (fresh.equals(today) ? "the same" : fresh) + ".";
        }
    }

    /** What a supply of some size is expected to leave missing, and to lose. */
    public record Point(double units, double missing, double loss) {}

    /** @param today how much there is */
    public record Curve(Labels labels, double today, List<Point> points) {}

    WhatIfs(PlanBasis basis, int step, Draft draft, EventPlan plan, Statements statements, Progress progress) {
        this.basis = basis;
        this.step = step;
        this.draft = draft;
        this.plan = plan;
        this.statements = statements;
        this.progress = progress;
    }

    /** @param share by which every need is higher; below 0 it is lower */
    public Worse worse(double share) {
        if (!(share > -1 && share <= 100)) {
            throw new BadInputException("The need cannot be worse by " + Numbers.exact(share)
                    + ". Use a share above -1, such as 0.3 for 30% more.");
        }
        DraftSolution solved = new DraftSolution(
                draft.withItems(item -> item.withPerNeed(item.perNeed() * (1 + share))), null, progress, () -> false);
        EventPlan worse = statements.ofWhatIf(
                solved,
                plan.total().times(1 + share),
                "This is a what-if, with every need " + Numbers.percent(Math.abs(share))
                        + (share < 0 ? " lower." : " higher."));
        int[] regions = draft.round().plannedRegions();
        return new Worse(
                share,
                worse,
                IntStream.range(0, draft.items().size())
                        .mapToObj(item -> {
                            StatedPlan now = plan.own().eachItem().get(item);
                            StatedPlan then = worse.own().eachItem().get(item);
                            return IntStream.range(0, regions.length)
                                    .mapToObj(place -> {
                                        StatedPlan.Row row = then.rows().get(regions[place]);
                                        double amount =
                                                now.rows().get(regions[place]).value(now.key());
                                        double missing = PlanRows.missing(
                                                solved.chosen()
                                                        .problems()
                                                        .get(item)
                                                        .needs()
                                                        .get(place),
                                                amount);
                                        return new Beside(
                                                row.name(),
                                                row.value(PlanColumn.EXPECTED),
                                                amount,
                                                missing,
                                                row.value(then.key()),
                                                row.value(PlanColumn.MISSING));
                                    })
                                    .toList();
                        })
                        .toList());
    }

    /** One item by itself, from none to well past its need. Vehicles, funds, fixed amounts and fair shares are left aside. */
    public Curve moreStock(int place) {
        ItemDraft item = draft.items().get(place).withoutFixes();
        StatedPlan stated = plan.own().eachItem().get(place);
        List<String> depots = basis.scenario().logistics().depots();
        // With a lead time, what the regions have is beyond a planner's reach.
        Predicate<String> varied = name -> item.view().supplies().leadTime() == 0 || depots.contains(name);
        double today = item.supply() instanceof Supply.Stock stock
                ? stock.onHand().entrySet().stream()
                        .filter(units -> varied.test(units.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                : Double.isFinite(item.limit()) ? item.limit() : stated.key().total(stated.rows());
        double most = Math.max(1.2 * today, 1.6 * PlanColumn.EXPECTED.total(stated.rows()));
        Problem need = draft.round().problem(draft.trust());
        List<Point> points = DoubleStream.concat(
                        DoubleStream.of(today),
                        IntStream.rangeClosed(0, CURVE_STEPS).mapToDouble(part -> most * part / CURVE_STEPS))
                .sorted()
                .distinct()
                .mapToObj(units -> {
                    progress.checkCancelled();
                    Problem problem = item.withSize(units, today, varied).problem(draft.round(), need);
                    Solution solution = Solver.exact().solve(problem);
                    double missing = IntStream.range(0, problem.needs().size())
                            .mapToDouble(region -> PlanRows.missing(
                                    problem.needs().get(region),
                                    solution.allocation().amount(region)))
                            .sum();
                    return new Point(units, missing, solution.objective());
                })
                .toList();
        return new Curve(item.view().labels(), today, points);
    }

    /**
     * For each region, how its amount has changed since the last plan that was issued, and why. The causes are found by
     * putting back that plan's stock, then its trust, then its forecasts; the rest is the settings'. Trucks are left aside
     * until then, as whole trips would make a small cause look like a large one. */
    public List<String> changes(int place) {
        Scenario scenario = basis.scenario();
        int shown = plan.edition().revision();
        Optional<IssuedPlan> last = IntStream.iterate(
                        Math.min(step, scenario.records().size() - 1), event -> event >= 0, event -> event - 1)
                .mapToObj(event -> scenario.ledger().issued(basis.record(event)).stream()
                        .filter(issued -> event < step || issued.revision() != shown)
                        .reduce((first, second) -> second))
                .flatMap(Optional::stream)
                .findFirst();
        if (last.isEmpty()) {
            return List.of("No earlier plan has been issued, so there is nothing to compare with.");
        }
        StatedPlan old = last.get().plan();
        String since = "Since "
                + (last.get().eventId().equals(plan.record().id())
                        ? "revision " + last.get().revision()
                        : "the plan for " + Words.event(last.get().event()));
        if (!old.settings().placeNames().equals(scenario.placeNames())
                || !old.settings().sourceNames().equals(scenario.sourceNames())
                || !old.settings().supplies().names().equals(scenario.supplies().names())) {
            return List.of(since + ", the places, sources or items have changed, so the two cannot be compared.");
        }
        int then = IntStream.rangeClosed(0, step)
                .filter(event -> basis.record(event).id().equals(last.get().eventId()))
                .findFirst()
                .orElseThrow();
        Draft free = draft.withItems(ItemDraft::withoutFixes).withoutVehicle();
        Draft stocked =
                free.withItems(item -> item.withSupply(old.forItem(item.name()).supply()));
        StatedPlan now = plan.own().eachItem().get(place);
        List<double[]> stages = new ArrayList<>(List.of(amounts(old.eachItem().get(place))));
        Stream.of(
                        stocked.believing(new Timeline(scenario).round(old.event(), then), basis.trust(then)),
                        stocked.believing(draft.round(), basis.trust(then)),
                        stocked,
                        free)
                .forEach(stage -> stages.add(amounts(stage, place)));
        stages.add(amounts(now));
        return Stream.concat(
                        Stream.of(since + ", in " + now.settings().labels().unit()
                                + (now.supply().isStock() ? " after the moves" : " sent")
                                + ". One region's forecasts can move the others' amounts too."),
                        IntStream.range(0, now.rows().size())
                                .mapToObj(region -> change(
                                        now.rows().get(region).name(),
                                        scenario.supplies().vehicle() == null
                                                ? "settings and fixed amounts"
                                                : "truck loads and settings",
                                        stages.stream()
                                                .mapToDouble(stage -> stage[region])
                                                .toArray())))
                .toList();
    }

    /** @param stages the amount as issued, as planned again on that plan's inputs, with today's forecasts, trust and stock, and today's */
    private static String change(String region, String rest, double[] stages) {
        double small = 0.005 * Arrays.stream(stages).map(Math::abs).max().orElse(0);
        double[] effects = {
            stages[2] - stages[1],
            stages[3] - stages[2],
            stages[4] - stages[3],
            stages[1] - stages[0] + stages[5] - stages[4]
        };
        List<String> names = List.of("the forecasts", "trust", "the stock", rest);
        List<String> causes = IntStream.range(0, effects.length)
                .filter(cause -> Math.abs(effects[cause]) > small)
                .mapToObj(cause -> (effects[cause] > 0 ? "+" : "−") + Numbers.amount(Math.abs(effects[cause]))
                        + " from " + names.get(cause))
                .toList();
        return region
                + (causes.isEmpty()
                        ? " stays at " + Numbers.amount(stages[5]) + "."
                        : " goes from " + Numbers.amount(stages[0]) + " to " + Numbers.amount(stages[5]) + ": "
                                + Words.list(causes) + ".");
    }

    private double[] amounts(Draft stage, int place) {
        return Arrays.stream(
                        stage.solve(progress, () -> false).amounts().get(place).amounts())
                .map(amount -> Double.isNaN(amount) ? 0 : amount)
                .toArray();
    }

    private static double[] amounts(StatedPlan item) {
        return item.rows().stream()
                .mapToDouble(row -> row.value(item.key()))
                .map(amount -> Double.isNaN(amount) ? 0 : amount)
                .toArray();
    }
}
