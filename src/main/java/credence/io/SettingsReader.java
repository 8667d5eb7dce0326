package credence.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credence.allocation.AmbiguityKind;
import credence.scenario.BadInputException;
import credence.scenario.Change;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Limits;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Outline;
import credence.scenario.Records;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.Settings;
import credence.scenario.Source;
import credence.scenario.Words;
import credence.scenario.World;
import credence.scenario.ledger.AfterEvent;
import credence.trust.TrustRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the settings of a scenario file: its own, and then those that each issued plan was made with. */
final class SettingsReader {
    /** A region's costs and limits, which a problem has too. */
    static final List<Input> REGION_TERMS = List.of(
            Input.UNMET_COST, Input.SURPLUS_COST, Input.MIN_DEMAND, Input.MAX_DEMAND, Input.AT_LEAST, Input.AT_MOST);

    static final List<String> KEYS = List.of(
            "name",
            "notes",
            "unit",
            "currency",
            "budget",
            "regions",
            "depots",
            "moving",
            "routes",
            "afterEvent",
            "sources",
            "events",
            "testEvents",
            "seed",
            "severity",
            "method",
            "season",
            "oneBudget",
            "items",
            "funds",
            "vehicle",
            "fairShare",
            "serviceLevel",
            "leadTime",
            "miles");

    private final String fallbackName;
    private final int format;
    private final @Nullable Records replacement;
    private final Consumer<String> warnings;

    /** The last that was read under each region's name. */
    private final Map<String, Outline> outlines = new HashMap<>();

    /** @param replacement gives the regions and sources where the file has none */
    SettingsReader(String fallbackName, int format, @Nullable Records replacement, Consumer<String> warnings) {
        this.fallbackName = fallbackName;
        this.format = format;
        this.replacement = replacement;
        this.warnings = warnings;
    }

    /** @param simulated whether each region needs a range of demand */
    Settings read(Fields file, boolean simulated) {
        List<Region> regions = replacement != null && !file.has("regions")
                ? replacement.regions().stream()
                        .map(name -> Region.of(name, Input::standard))
                        .toList()
                : file.objects("regions").stream()
                        .map(region -> region(file.has("items") ? ofNeed(region) : prioritised(region), simulated)
                                .withOutline(outline(region)))
                        .toList();
        Limits.check(regions.size(), Limits.REGIONS, "region");
        if (regions.isEmpty()) {
            throw new BadInputException("\"regions\" lists no region. A scenario needs at least one.");
        }
        List<Source> sources = replacement != null && !file.has("sources")
                ? replacement.sources().stream()
                        .map(name -> Source.standard(
                                name,
                                regions.size(),
                                1.0 / replacement.sources().size()))
                        .toList()
                : sources(file.objects("sources"), regions);
        Fields method = file.object("method").only(Input.of(Input.Scope.METHOD));
        Labels standard = Labels.named(fallbackName);
        AfterEvent afterEvent = AfterEvent.parse(file.text("afterEvent", AfterEvent.RETURNS.key()));
        return new Settings(
                new Labels(
                        file.text("name", standard.name()),
                        file.text("notes", ""),
                        file.text("unit", standard.unit()),
                        file.text("currency", standard.currency())),
                file.get(Input.BUDGET),
                regions,
                sources,
                World.of(file::get),
                method(method, format),
                file.has("season") ? season(file.object("season")) : null,
                LogisticsJson.read(file, regions.stream().map(Region::name).toList()),
                afterEvent,
                file.flag("oneBudget"),
                SuppliesJson.read(file, afterEvent));
    }

    /** With items, the costs and the limits are theirs. */
    private static Fields ofNeed(Fields region) {
        Stream.of("unmetCost", "surplusCost").filter(region::has).findFirst().ifPresent(key -> {
            throw region.error("\"" + key + "\" belongs to each item. To favour a region, give it a \"priority\".");
        });
        return new Fields(region.node().<ObjectNode>deepCopy().without(List.of("atLeast", "atMost")), region.path());
    }

    /** With one unnamed item, a priority is just part of the cost of a unit short. */
    private static Fields prioritised(Fields region) {
        return !region.has("priority")
                ? region
                : new Fields(
                        region.node()
                                .<ObjectNode>deepCopy()
                                .put(
                                        "unmetCost",
                                        ItemsJson.priority(region) * region.placed(() -> region.get(Input.UNMET_COST))),
                        region.path());
    }

    private @Nullable Outline outline(Fields region) {
        String name = region.text("name");
        return region.node().path("outline").asText().equals(SettingsWriter.SAME) && outlines.containsKey(name)
                ? outlines.get(name)
                : outlines.compute(name, (key, old) -> GeometryJson.outlineOf(region));
    }

    private static Method method(Fields method, int format) {
        return method.placed(
                () -> Method.of(input -> method.has(input.key()) ? method.get(input) : leftOut(input, method, format)));
    }

    /** Earlier formats had other defaults, and their files keep their results. */
    private static double leftOut(Input input, Fields method, int format) {
        if (input == Input.RADIUS) {
            AmbiguityKind set = AmbiguityKind.values()[(int) method.get(Input.AMBIGUITY)];
            return format >= 3 && set == AmbiguityKind.WASSERSTEIN ? Domain.LEARNED : set.usualRadius();
        }
        return input == Input.RULE && format == 1 ? TrustRule.ADAPTIVE.ordinal() : input.standard();
    }

    private static Season season(Fields season) {
        season.only(Input.of(Input.Scope.SEASON)).require(Input.STOCK.key());
        return season.placed(() -> Season.of(season::get));
    }

    private static Region region(Fields region, boolean simulated) {
        region.only(REGION_TERMS, "name", "demand", "outline", "onHand", "trips", "priority", "lat", "lon");
        String name = region.text("name");
        if (!region.has("demand")) {
            if (simulated) {
                throw region.error(
                        "\"demand\" is missing, and there are no records. Add a range to simulate, such as \"demand\": [100, 200], or \"records\": [] for an empty plan.");
            }
            return region.placed(() -> Region.of(name, region::get));
        }
        JsonNode range = region.list("demand");
        if (range.size() != 2) {
            throw region.error(
                    "\"demand\" has " + Numbers.count(range.size(), "value") + ". Use two: [lowest, highest].");
        }
        return region.placed(() -> Region.of(name, input -> switch (input) {
            case DEMAND_FROM -> Fields.value(input, range.get(0));
            case DEMAND_TO -> Fields.value(input, range.get(1));
            default -> region.get(input);
        }));
    }

    private List<Source> sources(List<Fields> sources, List<Region> regions) {
        Limits.check(sources.size(), Limits.SOURCES, "source");
        sources.forEach(source -> source.only(
                List.of(Input.RELATIVE_ERROR, Input.INITIAL_TRUST, Input.SPREAD, Input.NOISE), "name", "changes"));
        List<List<Double>> trust = initialTrust(sources, regions);
        return IntStream.range(0, sources.size())
                .mapToObj(place -> {
                    Fields source = sources.get(place);
                    String name = source.text("name");
                    List<Double> errors = relativeErrors(source, regions);
                    List<Change> changes = source.objects("changes").stream()
                            .map(change -> change(change, regions))
                            .toList();
                    return source.placed(() -> new Source(
                            name,
                            errors,
                            trust.get(place),
                            source.get(Input.SPREAD),
                            source.get(Input.NOISE),
                            changes));
                })
                .toList();
    }

    private static Change change(Fields change, List<Region> regions) {
        change.only(List.of(Input.CHANGE_EVENT, Input.CHANGE_OVER, Input.RELATIVE_ERROR));
        change.require(Input.CHANGE_EVENT.key());
        change.require(Input.RELATIVE_ERROR.key());
        List<Double> errors = relativeErrors(change, regions);
        return change.placed(
                () -> new Change((int) change.get(Input.CHANGE_EVENT), (int) change.get(Input.CHANGE_OVER), errors));
    }

    private static List<Double> relativeErrors(Fields owner, List<Region> regions) {
        Input input = Input.RELATIVE_ERROR;
        return owner.has(input.key())
                ? byRegion(owner, input.key(), regions, value -> Fields.value(input, value))
                : Collections.nCopies(regions.size(), input.standard());
    }

    /** Sources that give no trust share what the others leave. A sum that is still not 1 is rescaled. */
    private List<List<Double>> initialTrust(List<Fields> sources, List<Region> regions) {
        String key = Input.INITIAL_TRUST.key();
        List<List<Double>> trust = sources.stream()
                .<List<Double>>map(source -> new ArrayList<>(
                        source.has(key)
                                ? byRegion(source, key, regions, SettingsReader::weight)
                                : Collections.nCopies(regions.size(), Double.NaN)))
                .toList();
        long silent = sources.stream().filter(source -> !source.has(key)).count();
        List<String> rescaled = new ArrayList<>();
        for (int region = 0; region < regions.size() && !sources.isEmpty(); region++) {
            int place = region;
            double given = trust.stream()
                    .mapToDouble(values -> values.get(place))
                    .filter(Double::isFinite)
                    .sum();
            double rest = silent == 0 ? 0 : given <= 1 ? (1 - given) / silent : 1.0 / sources.size();
            double sum = given + silent * rest;
            boolean off = Math.abs(sum - 1) > Scenario.TRUST_TOLERANCE;
            for (List<Double> values : trust) {
                double value = values.get(place).isNaN() ? rest : values.get(place);
                values.set(place, sum == 0 ? 1.0 / sources.size() : Math.min(1, off ? value / sum : value));
            }
            if (off) {
                rescaled.add(regions.get(place).name());
            }
        }
        if (!rescaled.isEmpty()) {
            warnings.accept("Initial trust did not sum to 1, and was rescaled, in " + Words.list(rescaled) + ".");
        }
        return trust;
    }

    /** Any weight will do before rescaling, such as 70 and 30. */
    private static double weight(JsonNode value) {
        return value.doubleValue() > 1 && value.doubleValue() <= Limits.MAGNITUDE
                ? value.doubleValue()
                : Fields.value(Input.INITIAL_TRUST, value);
    }

    private static List<Double> byRegion(
            Fields owner, String key, List<Region> regions, ToDoubleFunction<JsonNode> reading) {
        JsonNode given = owner.require(key);
        if (!given.isArray()) {
            return Collections.nCopies(regions.size(), owner.placed(() -> reading.applyAsDouble(given)));
        }
        if (given.size() != regions.size()) {
            throw owner.error("\"" + key + "\" has " + Numbers.count(given.size(), "value") + " for "
                    + Numbers.count(regions.size(), "region") + ". Give one value a region, or one number for all.");
        }
        return owner.placed(() -> IntStream.range(0, regions.size())
                .mapToObj(region -> {
                    try {
                        return reading.applyAsDouble(given.get(region));
                    } catch (BadInputException bad) {
                        throw bad.within("in " + regions.get(region).name());
                    }
                })
                .toList());
    }
}
