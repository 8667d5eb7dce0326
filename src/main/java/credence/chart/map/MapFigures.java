package credence.chart.map;

import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.Scale;
import credence.chart.map.layout.MapLayout;
import credence.chart.map.layout.Site;
import credence.chart.map.paint.MapFigure;
import credence.chart.map.paint.MapFigure.Entry;
import credence.chart.map.paint.MapShading;
import credence.io.Table;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Settings;
import credence.scenario.Words;
import credence.scenario.ledger.PlanColumn;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.Result;
import credence.study.plan.Plans;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Maps of one event's plan. Internal. */
public final class MapFigures {
    /** Fixed, so that a shade means the same risk at every event. */
    private static final List<Double> RISK_BREAKS = List.of(0.05, 0.1, 0.2, 0.35, 0.5);

    private static final Ink WARM = Ink.series(1);

    private final Settings settings;
    private final Labels labels;
    private final StatedPlan plan;
    private final MapMeasure measure;
    private final List<RegionValues> readings;
    private final double largest;
    private final MapOrders orders;

    /** Whether the amounts are those recorded as sent, and not the method's. */
    private final boolean asSent;

    private MapFigures(StatedPlan plan, MapMeasure measure) {
        this.plan = plan;
        this.settings = plan.settings();
        this.labels = settings.labels();
        this.measure = measure;
        asSent = plan.kind() == StatedPlan.Kind.REPLAY && plan.key() != PlanColumn.REPLAY;
        readings = plan.rows().stream()
                .map(row -> RegionValues.of(row, plan.key()))
                .toList();
        largest = known(RegionValues::amount).max().orElse(0);
        orders = new MapOrders(plan, measure, this::brief);
    }

    /** Whether any region has an outline or a position. */
    public static boolean hasMap(Scenario scenario) {
        return hasMap(scenario.settings());
    }

    private static boolean hasMap(Settings settings) {
        return Site.of(settings).stream().anyMatch(site -> !site.isDepot());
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
        Plans plans = result.plans();
        return amounts(plans.next(progress)
                .orElseGet(() -> plans.at(result.steps().size() - 1, progress))
                .edition()
                .shown());
    }

    /** Of several items, that which lacks the largest share of its need. Empty if the scenario has no map. */
    public static Optional<Figure> amounts(StatedPlan plan) {
        StatedPlan scarcest = Collections.max(
                plan.eachItem(),
                Comparator.comparingDouble(item -> PlanColumn.MISSING.total(item.rows())
                        / Math.max(Double.MIN_NORMAL, PlanColumn.EXPECTED.total(item.rows()))));
        return of(scarcest, MapMeasure.AMOUNT, "");
    }

    /**
     * Empty if the scenario has no map.
     *
     * @param picked the name of the region to outline, or empty
     */
    public static Optional<Figure> of(StatedPlan plan, MapMeasure measure, String picked) {
        return hasMap(plan.settings()) ? Optional.of(new MapFigures(plan, measure).figure(picked)) : Optional.empty();
    }

    private Figure figure(String picked) {
        List<Site> sites = Site.of(settings);
        Map<String, Integer> places = new HashMap<>();
        sites.forEach(site -> places.put(site.name(), places.size()));
        List<Entry> entries = new ArrayList<>();
        readings.stream()
                .filter(reading -> places.containsKey(reading.name()))
                .forEach(reading -> entries.add(entry(reading)));
        sites.stream().filter(Site::isDepot).forEach(depot -> entries.add(orders.depot(depot)));
        List<String> unplaced = settings.placeNames().stream()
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
                orders.arrows(places),
                orders.closed(places),
                places.getOrDefault(picked, -1),
                table(heading.title()));
    }

    private Entry entry(RegionValues reading) {
        double value = reading.of(measure);
        double size = measure == MapMeasure.LOSS ? reading.loss() : reading.amount();
        String text = Double.isNaN(value)
                ? ""
                : measure == MapMeasure.SOURCE ? Numbers.percent(reading.trust()) : format(value);
        return new Entry(value, Double.isNaN(size) ? 0 : size, text, tooltip(reading));
    }

    private String tooltip(RegionValues reading) {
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

    private String source(RegionValues reading) {
        return Double.isNaN(reading.source())
                ? ""
                : settings.sources().get((int) reading.source()).name();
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
            case SOURCE -> new MapShading.BySource(settings.sourceNames());
        };
    }

    private String title() {
        return switch (measure) {
            case AMOUNT ->
                plan.settings().supplies().hasItems()
                        ? "The need that " + (plan.items().isEmpty() ? "the replay covers" : "every item covers")
                        : asSent ? "Where the " + labels.unit() + " were sent" : "Where the " + labels.unit() + " go";
            case RISK -> "Chance of running short";
            case LOSS -> "Loss by region";
            case SOURCE -> "Most trusted source";
        };
    }

    private String subtitle() {
        String what = switch (measure) {
            case AMOUNT ->
                orders.moves().isEmpty()
                        ? labels.quantity(known(RegionValues::amount).sum()) + " in all"
                        : orders.summary();
            case RISK -> "as the plan expects it";
            case LOSS ->
                known(RegionValues::loss).findAny().isEmpty()
                        ? "the outcome is not known yet"
                        : labels.money(known(RegionValues::loss).sum()) + " lost to shortage and surplus";
            case SOURCE -> "with its share of the trust that this event's plan used";
        };
        boolean replayed = plan.kind() == StatedPlan.Kind.REPLAY && !asSent;
        return "Event " + plan.event().name() + (replayed ? ", replayed; " : "; ") + what;
    }

    private String unit() {
        return measure != MapMeasure.AMOUNT
                ? ""
                : labels.unit() + (orders.moves().isEmpty() ? "" : ", after the moves");
    }

    private String missing() {
        return switch (measure) {
            case AMOUNT, RISK -> noAmount();
            case LOSS -> "Not known";
            case SOURCE -> "No clear lead";
        };
    }

    private String noAmount() {
        return asSent ? "Not recorded" : "No forecast";
    }

    private DoubleStream known(ToDoubleFunction<RegionValues> figure) {
        return readings.stream().mapToDouble(figure).filter(Double::isFinite);
    }

    private Table table(String name) {
        return Table.of(
                name,
                List.of("Region", "Amount", "Chance short", "Real demand", "Loss", "Most trusted source", "Its trust"),
                readings.size(),
                region -> {
                    RegionValues of = readings.get(region);
                    return List.of(of.name(), of.amount(), of.risk(), of.demand(), of.loss(), source(of), of.trust());
                });
    }
}
