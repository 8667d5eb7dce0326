package credence.study;

import credence.allocation.Allocation;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Words;
import credence.trust.Settled;
import credence.trust.TrustRule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a result means, in sentences. The window, the terminal and the report all say the same. */
public final class Findings {
    /** Losses that differ by less than this share are the same but for rounding. */
    private static final double SAME = 5e-4;

    /** Below this many outcomes trust cannot settle, and intervals are too wide to rank methods. */
    private static final int SHORT_HISTORY = 20;

    private Findings() {}

    /** Learned trust against the best single source, and against any other approach that beats it. */
    public static String headline(Result result) {
        Labels labels = result.scenario().labels();
        double own = result.own().loss().mean();
        if (Double.isNaN(own)) {
            return "No event has an outcome yet, so plans use the initial trust and nothing can be compared.";
        }
        Standing single = result.best(Approach.Kind.SOURCE_DRO).orElseThrow();
        String source =
                result.scenario().sources().get(single.approach().source()).name();
        String sentence = "Learned trust loses " + labels.money(own) + " an event, " + relative(own, single)
                + " the best single source (" + source + ")";
        Standing rival = result.comparison().stream()
                .skip(1)
                .filter(standing -> standing.approach().kind() != Approach.Kind.FORESIGHT)
                .min(Comparator.comparingDouble(standing -> standing.loss().mean()))
                .orElseThrow();
        if (rival.loss().mean() < own * (1 - SAME)) {
            return sentence + ". It does not win here: “"
                    + rival.approach().name() + "” loses "
                    + labels.money(rival.loss().mean())
                    + (rival.difference().isClear() ? "." : ", a gap within chance.");
        }
        return sentence + (certainty(own, single).isEmpty() ? "." : ", a gap within chance.");
    }

    /** The headline while a run plays, over its first {@code shown} events. */
    public static String soFar(Result result, int shown) {
        List<Standing> standings =
                Standing.over(result.approaches(), result.steps().subList(0, shown));
        double own = standings.get(0).loss().mean();
        if (Double.isNaN(own)) {
            return "No event has an outcome so far.";
        }
        Standing single = Standing.best(standings, Approach.Kind.SOURCE_DRO).orElseThrow();
        return "So far learned trust loses " + result.scenario().labels().money(own) + " an event, "
                + relative(own, single) + " the best single source.";
    }

    /** What the learning adds to equal trust and to the margin alone, with the uncertainty. */
    public static String worthOfLearning(Result result) {
        double own = result.own().loss().mean();
        if (Double.isNaN(own)) {
            return "There is no outcome to learn from yet.";
        }
        Standing equal = result.best(Approach.Kind.EQUAL).orElseThrow();
        return "It loses " + relative(own, equal) + " equal trust" + certainty(own, equal)
                + result.best(Approach.Kind.MARGIN_ONLY)
                        .map(margin ->
                                ", and " + relative(own, margin) + " the safety margin alone" + certainty(own, margin))
                        .orElse("")
                + ".";
    }

    /** What learned trust saves against equal trust and the best single source, with 95% intervals. */
    public static String savings(List<Standing> standings, Scenario scenario) {
        if (standings.get(0).loss().count() == 0) {
            return "";
        }
        Standing single = Standing.best(standings, Approach.Kind.SOURCE_DRO).orElseThrow();
        Standing equal = Standing.best(standings, Approach.Kind.EQUAL).orElseThrow();
        return "In an event it " + saving(equal.difference(), scenario.labels()) + " against equal trust, and "
                + saving(single.difference(), scenario.labels()) + " against "
                + scenario.sources().get(single.approach().source()).name() + " alone.";
    }

    /** Says so where records have too few outcomes to rank the methods. */
    public static Optional<String> shortHistory(Scenario scenario, List<Step> steps) {
        long outcomes = steps.stream().filter(Step::isScored).count();
        return scenario.isRecorded() && steps.size() == scenario.learningEvents() && outcomes < SHORT_HISTORY
                ? Optional.of("The history is too short to tell whether learning trust pays: "
                        + Numbers.count(outcomes, "event") + " with an outcome, where " + SHORT_HISTORY
                        + " or more are needed.")
                : Optional.empty();
    }

    public static String settling(Result result) {
        List<Settled> settled =
                result.settled().stream().flatMap(Optional::stream).toList();
        int regions = result.settled().size();
        if (result.scenario().sources().size() == 1) {
            return "The one source has all the trust.";
        }
        if (settled.isEmpty()) {
            return "Trust has not settled after " + Numbers.count(result.steps().size(), "event") + ".";
        }
        int last = settled.stream().mapToInt(Settled::from).max().orElseThrow();
        // The adaptive rules are judged on averages, which can hold still while the first few events swing widely.
        String trust = result.scenario().method().rule() == TrustRule.PAPER ? "Trust" : "Trust's ten-event average";
        if (settled.size() == regions) {
            return trust + " settled " + (regions == 1 ? "" : "in every region ") + "by event " + last + ".";
        }
        List<String> moving = IntStream.range(0, regions)
                .filter(region -> result.settled().get(region).isEmpty())
                .mapToObj(result.scenario().regionNames()::get)
                .toList();
        return trust + " settled in " + settled.size() + " of " + regions + " regions, by event " + last
                + (moving.size() > 3 ? "." : "; it still moves in " + Words.list(moving) + ".");
    }

    /** How often the budget ran short, and what one more unit is worth. */
    public static String budget(Result result) {
        if (Double.isInfinite(result.scenario().budget())) {
            return "The budget has no limit, so it never ran short.";
        }
        List<Step> events = result.compared();
        long tight =
                events.stream().filter(step -> step.plan().shadowPrice() > 0).count();
        if (tight == 0) {
            return "The budget never ran short, so one more unit would save nothing.";
        }
        double worth = events.stream()
                .mapToDouble(step -> step.plan().shadowPrice())
                .average()
                .orElseThrow();
        return "The budget ran short in " + Numbers.fixed((double) tight, 0) + " of "
                + Numbers.count(events.size(), result.tests().isEmpty() ? "event" : "test event")
                + "; one more unit would save about "
                + result.scenario().labels().money(worth) + " an event.";
    }

    /** Says so where the radius cannot move the plan, because that looks like a fault. */
    public static Optional<String> radius(Scenario scenario) {
        double uncapped = scenario.regions().stream()
                .filter(region -> Double.isInfinite(region.maxDemand()))
                .mapToDouble(Region::unmetCost)
                .max()
                .orElse(0);
        boolean inert = scenario.method().order() == 1
                && scenario.method().radius() > 0
                && scenario.regions().stream()
                        .allMatch(region -> Math.max(region.unmetCost(), region.surplusCost()) <= uncapped);
        return inert
                ? Optional.of("With order 1 and no demand cap, the radius adds "
                        + scenario.labels().money(scenario.method().radius() * uncapped)
                        + " to the worst-case cost and does not move the plan, so DRO and SP agree. Order 2 moves it.")
                : Optional.empty();
    }

    /** What one plan spends, what one more unit is worth, and how many regions it leaves out. */
    public static String plan(Allocation plan, Scenario scenario) {
        long leftOut = Arrays.stream(plan.amounts()).filter(Double::isNaN).count();
        return spending(plan, scenario)
                + (leftOut == 0 ? "" : " No forecast, so no plan, for " + Numbers.count(leftOut, "region") + ".");
    }

    private static String spending(Allocation plan, Scenario scenario) {
        Labels labels = scenario.labels();
        double total = plan.total();
        double price = plan.shadowPrice();
        if (price > 0) {
            return "Send " + labels.quantity(total) + ", all that the budget allows. One more unit would save "
                    + labels.money(price) + ".";
        }
        return "Send " + labels.quantity(total)
                + (Double.isFinite(scenario.budget())
                        ? " of the " + Numbers.amount(scenario.budget()) + " at hand"
                        : "")
                + ". One more unit would save nothing.";
    }

    /** Such as "3 regions, 2 sources, 50 simulated events". */
    public static String size(Scenario scenario) {
        return Numbers.count(scenario.regions().size(), "region") + ", "
                + Numbers.count(scenario.sources().size(), "source") + ", "
                + Numbers.count(
                        scenario.learningEvents(), scenario.isRecorded() ? "recorded event" : "simulated event");
    }

    /** The budget, costs and method in use, so that no default is a surprise. */
    public static String settings(Scenario scenario) {
        Labels labels = scenario.labels();
        Method method = scenario.method();
        Function<Input, String> shown =
                input -> input.domain().show(Setting.of(input).read(scenario));
        return (Double.isFinite(scenario.budget()) ? "Budget " + labels.quantity(scenario.budget()) : "No budget limit")
                + "; a unit short costs " + cost(scenario, Input.UNMET_COST) + " and a unit over "
                + cost(scenario, Input.SURPLUS_COST)
                + "; " + shown.apply(Input.RULE) + " rule, " + shown.apply(Input.FUSION) + " fusion, "
                + Numbers.count(method.samples(), shown.apply(Input.SAMPLING) + " sample")
                + ", radius " + shown.apply(Input.RADIUS) + " of order " + method.order()
                + (method.wholeUnits() ? ", whole units" : "") + (method.delay() > 0 ? ", delay " + method.delay() : "")
                + ".";
    }

    /** Which events the comparison covers, such as "100 test events". */
    public static String basis(Result result) {
        String kind = !result.tests().isEmpty()
                ? "test event"
                : result.scenario().isRecorded() ? "recorded event" : "learning event";
        return Numbers.count(result.own().loss().count(), kind);
    }

    private static String saving(Estimate gap, Labels labels) {
        return (gap.mean() < 0 ? "costs " : "saves ")
                + new Estimate(Math.abs(gap.mean()), gap.standardError(), gap.count()).describe(labels::money);
    }

    private static String relative(double own, Standing other) {
        double theirs = other.loss().mean();
        if (isSame(own, theirs)) {
            return "the same as";
        }
        if (own > 10 * theirs) {
            return "far more than";
        }
        double gap = Math.abs(own - theirs) / theirs;
        return (own < theirs && own > 0 && gap > 0.99 ? "over 99%" : Numbers.percent(gap))
                + (own < theirs ? " less than" : " more than");
    }

    private static String certainty(double own, Standing other) {
        return other.difference().isClear() || isSame(own, other.loss().mean()) ? "" : " (within chance)";
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.max(one, other) + 1e-9;
    }

    private static String cost(Scenario scenario, Input input) {
        DoubleSummaryStatistics costs = scenario.regions().stream()
                .mapToDouble(region -> region.get(input))
                .summaryStatistics();
        return scenario.labels().money(costs.getMin())
                + (costs.getMax() > costs.getMin() ? " to " + scenario.labels().money(costs.getMax()) : "");
    }
}
