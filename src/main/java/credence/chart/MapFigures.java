package credence.chart;

import credence.allocation.Inventory;
import credence.allocation.Move;
import credence.chart.MapFigure.Entry;
import credence.chart.MapFigure.Link;
import credence.chart.map.MapLayout;
import credence.chart.map.Site;
import credence.io.Table;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Route;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Briefing;
import credence.study.Progress;
import credence.study.Result;
import credence.study.plan.EventPlan;
import credence.study.plan.EventPlans;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps of one event's plan. Internal. */
public final class MapFigures {
    /** Fixed, so that a shade means the same risk at every event. */
    private static final List<Double> RISK_BREAKS = List.of(0.05, 0.1, 0.2, 0.35, 0.5);

    private static final Ink WARM = Ink.series(1);

    private final Scenario scenario;
    private final Labels labels;
    private final EventPlan plan;
    private final MapMeasure measure;
    private final List<Reading> readings;
    private final double largest;

    /** Whether the amounts are those recorded as sent, and not the method's. */
    private final boolean asSent;

    /**
     * A region's figures, each NaN where it is not known.
     *
     * @param source the position of its most trusted source; NaN too where several share the lead
     */
    private record Reading(
            String name, double amount, double risk, double demand, double loss, double source, double trust) {
        double of(MapMeasure measure) {
            return switch (measure) {
                case AMOUNT -> amount;
                case RISK -> risk;
                case LOSS -> loss;
                case SOURCE -> source;
            };
        }
    }

    private MapFigures(EventPlan plan, MapMeasure measure) {
        this.plan = plan;
        this.scenario = plan.scenario();
        this.labels = scenario.labels();
        this.measure = measure;
        List<EventPlan.Row> rows = plan.rows();
        // The risk is that of the method's own amounts, so its map stays with them.
        asSent = plan.kind() == EventPlan.Kind.REPLAY
                && measure != MapMeasure.RISK
                && rows.stream().anyMatch(row -> !Double.isNaN(row.sent()));
        Map<Integer, EventPlan.Row> byRegion =
                rows.stream().collect(Collectors.toMap(EventPlan.Row::region, row -> row));
        readings = IntStream.range(0, scenario.regions().size())
                .mapToObj(region -> reading(region, byRegion.get(region)))
                .toList();
        largest = known(Reading::amount).max().orElse(0);
    }

    /** Whether any region has an outline or a position. */
    public static boolean hasMap(Scenario scenario) {
        return Site.of(scenario).stream().anyMatch(site -> !site.isDepot());
    }

    /** Whether {@link #summary} has a figure. */
    public static boolean hasMap(Result result) {
        return !result.steps().isEmpty() && hasMap(result.scenario());
    }

    /** The amounts of today's plan, or else of the last event; empty without a map or an event. */
    public static Optional<Figure> summary(Result result, Progress progress) {
        if (!hasMap(result)) {
            return Optional.empty();
        }
        EventPlans plans = new EventPlans(result, progress);
        return amounts(plans.next().orElseGet(() -> plans.at(result.steps().size() - 1)));
    }

    /** Empty if the scenario has no map. */
    public static Optional<Figure> amounts(EventPlan plan) {
        return of(plan, MapMeasure.AMOUNT, "");
    }

    /**
     * Empty if the scenario has no map.
     *
     * @param picked the name of the region to outline, or empty
     */
    public static Optional<Figure> of(EventPlan plan, MapMeasure measure, String picked) {
        return hasMap(plan.scenario()) ? Optional.of(new MapFigures(plan, measure).figure(picked)) : Optional.empty();
    }

    private Figure figure(String picked) {
        List<Site> sites = Site.of(scenario);
        Map<String, Integer> places = new HashMap<>();
        sites.forEach(site -> places.put(site.name(), places.size()));
        List<Entry> entries = new ArrayList<>();
        readings.stream()
                .filter(reading -> places.containsKey(reading.name()))
                .forEach(reading -> entries.add(entry(reading)));
        sites.stream().filter(Site::isDepot).forEach(depot -> entries.add(entry(depot)));
        List<String> unplaced = scenario.placeNames().stream()
                .filter(name -> !places.containsKey(name))
                .toList();
        Heading heading = new Heading(
                title(), subtitle() + (unplaced.isEmpty() ? "" : "; not on the map: " + Words.list(unplaced)));
        return new MapFigure(
                heading,
                MapLayout.of(sites),
                entries,
                shading(),
                unit(),
                missing(),
                arrows(places),
                closed(places),
                places.getOrDefault(picked, -1),
                table(heading.title()));
    }

    /** What was sent is recorded without its moves. */
    private List<Move> moves() {
        return asSent ? List.of() : plan.amounts().moves();
    }

    private List<Link> arrows(Map<String, Integer> places) {
        List<Link> arrows = new ArrayList<>();
        for (Move move : measure == MapMeasure.SOURCE ? List.<Move>of() : moves()) {
            Integer from = places.get(move.from());
            Integer to = places.get(move.to());
            if (from != null && to != null) {
                arrows.add(new Link(
                        from,
                        to,
                        move.amount(),
                        brief(move.amount()),
                        "Move " + labels.quantity(move.amount()) + " from " + move.from() + " to " + move.to()
                                + cost(move.cost())));
            }
        }
        return arrows;
    }

    /** A route that is closed both ways is drawn once. */
    private List<Link> closed(Map<String, Integer> places) {
        Map<Set<Integer>, Link> links = new LinkedHashMap<>();
        for (Route route : scenario.logistics().routes()) {
            Integer from = places.get(route.from());
            Integer to = places.get(route.to());
            if (route.isClosed() && from != null && to != null && measure != MapMeasure.SOURCE) {
                links.compute(
                        Set.of(from, to),
                        (ends, other) -> new Link(
                                from,
                                to,
                                0,
                                "",
                                other == null
                                        ? "Closed from " + route.from() + " to " + route.to()
                                        : "Closed both ways between " + route.to() + " and " + route.from()));
            }
        }
        return List.copyOf(links.values());
    }

    /** A depot has no shade, and its figure is what ends up there, as a region's is. */
    private Entry entry(Site depot) {
        String name = depot.name();
        Inventory start = plan.briefing().problem().inventory();
        if (start == null || asSent) {
            return new Entry(Double.NaN, 0, "", name);
        }
        double sent = moved(move -> move.from().equals(name));
        double left =
                Math.max(0, start.onHand(name) - sent + moved(move -> move.to().equals(name)));
        return new Entry(
                Double.NaN,
                0,
                measure == MapMeasure.AMOUNT ? brief(left) + " left" : "",
                name + "\nStarts with " + labels.quantity(start.onHand(name)) + ", sends " + Numbers.amount(sent)
                        + " and ends with " + Numbers.amount(left));
    }

    private double moved(Predicate<Move> which) {
        return moves().stream().filter(which).mapToDouble(Move::amount).sum();
    }

    private Reading reading(int region, EventPlan.@Nullable Row row) {
        Briefing briefing = plan.briefing();
        Briefing.Line line = row == null ? null : row.line();
        double amount = row == null ? Double.NaN : asSent ? row.sent() : row.amount();
        double risk = line == null || asSent ? Double.NaN : line.chanceShort();
        double demand = plan.event().actual(region);
        double[] trust = line == null
                ? briefing.trust().row(region)
                : briefing.trust().among(region, plan.event().forecasts(region));
        List<Integer> ranked = IntStream.range(0, trust.length)
                .boxed()
                .sorted(Comparator.comparingDouble(source -> -trust[source]))
                .toList();
        double most = trust[ranked.get(0)];
        boolean tied = ranked.size() > 1 && most - trust[ranked.get(1)] < Scenario.TRUST_TOLERANCE;
        return new Reading(
                scenario.regions().get(region).name(),
                amount,
                risk,
                demand,
                Double.isNaN(amount + demand)
                        ? Double.NaN
                        : scenario.regions().get(region).terms().loss(amount, demand),
                tied ? Double.NaN : ranked.get(0),
                most);
    }

    private Entry entry(Reading reading) {
        double value = reading.of(measure);
        double size = measure == MapMeasure.LOSS ? reading.loss() : reading.amount();
        String text = Double.isNaN(value)
                ? ""
                : measure == MapMeasure.SOURCE ? Numbers.percent(reading.trust()) : format(value);
        return new Entry(value, Double.isNaN(size) ? 0 : size, text, tooltip(reading));
    }

    private String tooltip(Reading reading) {
        return Stream.of(
                        reading.name(),
                        Double.isNaN(reading.amount())
                                ? noAmount()
                                : labels.quantity(reading.amount()) + (asSent ? " sent" : ""),
                        Double.isNaN(reading.risk())
                                ? ""
                                : Numbers.percent(reading.risk()) + " chance of running short",
                        Double.isNaN(reading.loss())
                                ? ""
                                : "Demand was " + Numbers.amount(reading.demand()) + ", a loss of "
                                        + labels.money(reading.loss()),
                        Double.isNaN(reading.source())
                                ? ""
                                : "Most trusted: " + source(reading) + ", " + Numbers.percent(reading.trust()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private String source(Reading reading) {
        return Double.isNaN(reading.source())
                ? ""
                : scenario.sources().get((int) reading.source()).name();
    }

    private String format(double value) {
        return switch (measure) {
            case RISK -> Numbers.percent(value);
            case LOSS -> labels.money(new BigDecimal(value, new MathContext(2)).doubleValue());
            default -> brief(value);
        };
    }

    /** All amounts of one map are rounded alike; the tooltip has the decimals. */
    private String brief(double amount) {
        if (amount >= 1e5) {
            return Numbers.compact(amount);
        }
        int decimals = largest >= 20 ? 0 : 1;
        double least = Math.pow(10, -decimals);
        return largest < 1 || amount == 0
                ? Numbers.amount(amount)
                : amount < least / 2 ? "<" + Numbers.amount(least) : Numbers.amount(Math.rint(amount / least) * least);
    }

    private MapShading shading() {
        double[] values =
                readings.stream().mapToDouble(reading -> reading.of(measure)).toArray();
        return switch (measure) {
            case AMOUNT ->
                MapShading.Steps.fitted(Ink.LEARNED, values, Scale.plain("").format());
            case RISK -> new MapShading.Steps(WARM, RISK_BREAKS, this::format);
            case LOSS -> MapShading.Steps.fitted(WARM, values, this::format);
            case SOURCE -> new MapShading.BySource(scenario.sourceNames());
        };
    }

    private String title() {
        return switch (measure) {
            case AMOUNT -> asSent ? "Where the " + labels.unit() + " were sent" : "Where the " + labels.unit() + " go";
            case RISK -> "Chance of running short";
            case LOSS -> "Loss by region";
            case SOURCE -> "Most trusted source";
        };
    }

    private String subtitle() {
        String what = switch (measure) {
            case AMOUNT ->
                moves().isEmpty()
                        ? labels.quantity(known(Reading::amount).sum()) + " in all"
                        : Numbers.count(moves().size(), "order")
                                + (moves().size() == 1 ? " moves " : " move ")
                                + labels.quantity(moved(move -> true))
                                + cost(plan.amounts().movingCost());
            case RISK -> "as the plan expects it";
            case LOSS ->
                known(Reading::loss).findAny().isEmpty()
                        ? "the outcome is not known yet"
                        : labels.money(known(Reading::loss).sum()) + " lost to shortage and surplus";
            case SOURCE -> "with its share of the trust, among the sources that gave a forecast";
        };
        boolean replayed = plan.kind() == EventPlan.Kind.REPLAY && !asSent;
        return "Event " + plan.event().name() + (replayed ? ", replayed; " : "; ") + what;
    }

    private String cost(double cost) {
        return cost > 0 ? ", at a cost of " + labels.money(cost) : ", at no cost";
    }

    private String unit() {
        return measure != MapMeasure.AMOUNT ? "" : labels.unit() + (moves().isEmpty() ? "" : ", after the moves");
    }

    private String missing() {
        return switch (measure) {
            case AMOUNT, RISK -> noAmount();
            case LOSS -> "Not known";
            case SOURCE -> "None leads";
        };
    }

    private String noAmount() {
        return asSent ? "Not recorded" : "No forecast";
    }

    private DoubleStream known(ToDoubleFunction<Reading> figure) {
        return readings.stream().mapToDouble(figure).filter(Double::isFinite);
    }

    private Table table(String name) {
        return Table.of(
                name,
                List.of("Region", "Amount", "Chance short", "Real demand", "Loss", "Most trusted source", "Its trust"),
                readings.size(),
                region -> {
                    Reading of = readings.get(region);
                    return List.of(of.name(), of.amount(), of.risk(), of.demand(), of.loss(), source(of), of.trust());
                });
    }
}
