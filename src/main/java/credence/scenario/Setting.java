package credence.scenario;

import credence.allocation.AmbiguityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One input at one place in a scenario, which can be read and written as a number.
 *
 * @param region a region's position, or {@link #ALL}; ignored by inputs that have no region
 * @param source likewise
 */
public record Setting(Input input, int region, int source) {
    /** Writes go to every region or source; reads give the first one's value. */
    public static final int ALL = -1;

    public static Setting of(Input input) {
        return new Setting(input, ALL, ALL);
    }

    /** Every single value of a scenario that affects its run or its season, changes over time aside. */
    public static List<Setting> all(Scenario scenario) {
        List<Setting> settings = new ArrayList<>();
        for (Input input : Input.values()) {
            Input.Scope scope = input.scope();
            if (scope == Input.Scope.CHANGE
                    || scope == Input.Scope.WHAT_IF
                    || (scope == Input.Scope.SEASON && scenario.season() == null)
                    || (scenario.isRecorded() && input.isSimulatedOnly())) {
                continue;
            }
            boolean byRegion = scope == Input.Scope.REGION || scope == Input.Scope.CELL;
            boolean bySource = scope == Input.Scope.SOURCE || scope == Input.Scope.CELL;
            for (int source = 0; source < (bySource ? scenario.sources().size() : 1); source++) {
                for (int region = 0; region < (byRegion ? scenario.regions().size() : 1); region++) {
                    settings.add(new Setting(input, byRegion ? region : ALL, bySource ? source : ALL));
                }
            }
        }
        return settings;
    }

    /** Such as "Relative error of Drone in North". */
    public String label(Scenario scenario) {
        return input.label()
                + (source == ALL ? "" : " of " + scenario.sources().get(source).name())
                + (region == ALL ? "" : " in " + scenario.regions().get(region).name());
    }

    /** The input's unit, which for the radius depends on the ambiguity set. */
    public String unit(Scenario scenario) {
        AmbiguityKind set = scenario.method().ambiguity();
        if (input != Input.RADIUS || set == AmbiguityKind.WASSERSTEIN) {
            return input.unit(scenario.labels());
        }
        return set == AmbiguityKind.KL ? "nats" : "extra weight";
    }

    public double read(Scenario scenario) {
        Source from = scenario.sources().get(Math.max(0, source));
        Season season = scenario.season();
        return switch (input.scope()) {
            case SCENARIO -> scenario.budget();
            case WORLD ->
                input == Input.EVENTS
                        ? scenario.learningEvents()
                        : scenario.world().get(input);
            case METHOD -> scenario.method().get(input);
            case SEASON -> season == null ? input.standard() : season.get(input);
            case REGION -> scenario.regions().get(Math.max(0, region)).get(input);
            case SOURCE -> input == Input.SPREAD ? from.spread() : from.noise();
            case CELL ->
                (input == Input.RELATIVE_ERROR ? from.relativeError() : from.initialTrust()).get(Math.max(0, region));
            case WHAT_IF -> input.standard();
            case CHANGE -> throw input.misplaced();
        };
    }

    /**
     * The scenario with this value. Setting one source's initial trust rescales the others' to keep the sum at 1, and
     * setting the number of events of records keeps the first so many.
     *
     * @throws BadInputException if the scenario cannot take the value
     */
    public Scenario write(Scenario scenario, double value) {
        input.check(value);
        if (isSetByItems(scenario)) {
            throw new BadInputException(
                    input.label() + " belongs to each item here. Change it under Items (items in the file).");
        }
        return switch (input.scope()) {
            case SCENARIO -> scenario.withSettings(scenario.settings().withBudget(value));
            case WORLD ->
                input == Input.EVENTS && scenario.isRecorded()
                        ? scenario.withRecords(scenario.records()
                                .subList(0, Math.min(scenario.records().size(), (int) value)))
                        : scenario.withSettings(
                                scenario.settings().withWorld(World.of(input.setTo(value, scenario.world()::get))));
            case METHOD -> scenario.withMethod(scenario.method().with(input, value));
            case SEASON ->
                scenario.withSeason(
                        Season.of(input.setTo(value, other -> of(other).read(scenario))));
            case REGION ->
                scenario.withRegions(changed(
                        scenario.regions(), region, each -> each.edited(each.name(), input.setTo(value, each::get))));
            case SOURCE, CELL ->
                input == Input.INITIAL_TRUST
                        ? withTrust(scenario, value)
                        : scenario.withSources(changed(scenario.sources(), source, each -> written(each, value)));
            case WHAT_IF ->
                input == Input.STOCK_SCALE ? StockScale.ofStock(scenario, value) : StockScale.ofMoving(scenario, value);
            case CHANGE -> throw input.misplaced();
        };
    }

    /** As {@link #write}, for a what-if: a budget then holds for every event, in place of any of its own. */
    public Scenario override(Scenario scenario, double value) {
        return write(input == Input.BUDGET ? scenario.atOneBudget() : scenario, value);
    }

    /** Whether the scenario's items take this input's place. Internal. */
    public boolean isSetByItems(Scenario scenario) {
        return scenario.supplies().hasItems()
                && List.of(Input.BUDGET, Input.UNMET_COST, Input.SURPLUS_COST, Input.AT_LEAST, Input.AT_MOST)
                        .contains(input);
    }

    private Source written(Source old, double value) {
        return new Source(
                old.name(),
                input == Input.RELATIVE_ERROR
                        ? changed(old.relativeError(), region, each -> value)
                        : old.relativeError(),
                old.initialTrust(),
                input == Input.SPREAD ? value : old.spread(),
                input == Input.NOISE ? value : old.noise(),
                old.changes());
    }

    private Scenario withTrust(Scenario scenario, double value) {
        List<Source> sources = scenario.sources();
        if (source == ALL || (sources.size() == 1 && value != 1)) {
            throw new BadInputException(
                    "Initial trust sums to 1 over the sources. Set it for one source of two or more.");
        }
        List<Double> chosen = sources.get(source).initialTrust();
        double[] others = new double[chosen.size()];
        for (int other = 0; other < sources.size(); other++) {
            for (int place = 0; other != source && place < others.length; place++) {
                others[place] += sources.get(other).initialTrust().get(place);
            }
        }
        return scenario.withSources(IntStream.range(0, sources.size())
                .mapToObj(each -> {
                    List<Double> trust = new ArrayList<>(sources.get(each).initialTrust());
                    for (int place = 0; place < others.length; place++) {
                        if (region == ALL || region == place) {
                            double share =
                                    others[place] > 0 ? trust.get(place) / others[place] : 1.0 / (sources.size() - 1);
                            // Rounded, so that 1 − 0.7 shows and saves as 0.3.
                            trust.set(place, each == source ? value : Math.rint(share * (1 - value) * 1e12) / 1e12);
                        }
                    }
                    return sources.get(each).withInitialTrust(trust);
                })
                .toList());
    }

    private static <T> List<T> changed(List<T> list, int place, UnaryOperator<T> change) {
        return place == ALL
                ? list.stream().map(change).toList()
                : Roster.replace(list, place, change.apply(list.get(place)));
    }
}
