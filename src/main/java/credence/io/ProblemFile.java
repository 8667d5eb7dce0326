package credence.io;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import credence.allocation.Ambiguity;
import credence.allocation.AmbiguityKind;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Terms;
import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Logistics;
import credence.scenario.Numbers;
import credence.scenario.Region;
import credence.supply.Fairness;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Allocation problems given as samples: one JSON object, or a list of them.
 *
 * @param problems where one has items, it holds the need and the method, and its {@link Additions} hold the rest
 * @param isList whether the file held a list, so that the answer can take the same shape
 * @param additions one for each problem
 */
public record ProblemFile(List<Problem> problems, boolean isList, List<Additions> additions) {
    private static final String NEEDS_ITEMS = "needs items. List them under \"items\", or remove it.";

    /** What a problem asks for beyond one unnamed item at the least cost. Internal. */
    public record Additions(
            Map<Fairness, Double> fairness, @Nullable ListedItems items) {
        public Additions {
            fairness = Map.copyOf(fairness);
        }
    }

    private record Entry(Problem problem, Additions additions) {}

    public ProblemFile {
        problems = List.copyOf(problems);
        additions = List.copyOf(additions);
    }

    public ProblemFile(List<Problem> problems, boolean isList) {
        this(problems, isList, Collections.nCopies(problems.size(), new Additions(Map.of(), null)));
    }

    public static ProblemFile read(Path file, Consumer<String> warnings) {
        try (Reader in = TextFile.open(file, warnings)) {
            return Json.read(in, parser -> {
                boolean isList = parser.currentToken() == JsonToken.START_ARRAY;
                List<Entry> entries = new ArrayList<>();
                while (isList ? parser.nextToken() != JsonToken.END_ARRAY : entries.isEmpty()) {
                    entries.add(entry(new Fields(Json.tree(parser), isList ? "[" + entries.size() + "]" : "")));
                }
                return new ProblemFile(
                        entries.stream().map(Entry::problem).toList(),
                        isList,
                        entries.stream().map(Entry::additions).toList());
            });
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.toString());
        } catch (BadInputException bad) {
            throw bad.within(file.toString());
        }
    }

    /**
     * The set that these values of the inputs describe.
     *
     * @throws BadInputException for a learned radius
     */
    public static Ambiguity ambiguity(double kind, double radius, double order) {
        if (radius == Domain.LEARNED) {
            throw new BadInputException("A radius is learned from outcomes, and a problem has none."
                    + " Give the radius as a number, or use the run command on a scenario.");
        }
        return AmbiguityKind.values()[(int) kind].of(radius, (int) order);
    }

    private static Entry entry(Fields problem) {
        if (problem.has("format")) {
            throw problem.error("This is a scenario. Use the run command for it; solve takes regions with samples.");
        }
        problem.only(
                List.of(Input.BUDGET, Input.AMBIGUITY, Input.RADIUS, Input.ORDER, Input.WHOLE_UNITS),
                "regions",
                "name",
                "depots",
                "moving",
                "routes",
                "items",
                "funds",
                "vehicle",
                Fairness.FAIR_SHARE.key(),
                Fairness.SERVICE_LEVEL.key());
        boolean hasItems = problem.has("items");
        if (hasItems) {
            refuse(problem, List.of("budget"), "cannot be shared by items. Give each item its own, or give \"funds\".");
        } else {
            refuse(problem, List.of("funds", "vehicle"), NEEDS_ITEMS);
        }
        List<Fields> regions = problem.objects("regions");
        if (regions.isEmpty()) {
            throw problem.error("\"regions\" lists no region. A problem needs at least one.");
        }
        Limits.check(regions.size(), Limits.REGIONS, "region");
        List<Need> needs = IntStream.range(0, regions.size())
                .mapToObj(place -> need(regions.get(place), "Region " + (place + 1), hasItems))
                .toList();
        List<String> names = needs.stream().map(need -> need.terms().name()).toList();
        Logistics logistics = LogisticsJson.read(problem, names);
        Problem read = problem.placed(() -> {
            logistics.check(names);
            logistics.checkBudget(problem.get(Input.BUDGET));
            return new Problem(
                    needs,
                    problem.get(Input.BUDGET),
                    ambiguity(problem.get(Input.AMBIGUITY), problem.get(Input.RADIUS), problem.get(Input.ORDER)),
                    problem.get(Input.WHOLE_UNITS) == 1,
                    logistics.hasStock() ? logistics.stock(names) : null);
        });
        return new Entry(
                read,
                new Additions(
                        ItemsJson.fairness(problem), hasItems ? ListedItems.read(problem, needs, logistics) : null));
    }

    private static void refuse(Fields owner, List<String> keys, String why) {
        keys.stream().filter(owner::has).findFirst().ifPresent(key -> {
            throw owner.error("\"" + key + "\" " + why);
        });
    }

    /** With items, the costs and the limits are theirs, and only the support is the region's. */
    private static Terms terms(Fields region, String name, boolean hasItems) {
        if (hasItems) {
            refuse(
                    region,
                    List.of("unmetCost", "surplusCost"),
                    "belongs to each item. To favour a region, give it a \"priority\".");
            return region.placed(() -> Region.of(
                            name,
                            input -> input == Input.AT_LEAST || input == Input.AT_MOST
                                    ? input.standard()
                                    : region.get(input)))
                    .terms();
        }
        refuse(region, List.of("trips"), NEEDS_ITEMS);
        double priority = ItemsJson.priority(region);
        return region.placed(() ->
                        Region.of(name, input -> region.get(input) * (input == Input.UNMET_COST ? priority : 1)))
                .terms();
    }

    private static Need need(Fields region, String fallbackName, boolean hasItems) {
        region.only(SettingsReader.REGION_TERMS, "samples", "priority", "trips", "onHand", "lat", "lon", "name");
        String name = region.text("name", fallbackName);
        Terms terms = terms(region, name, hasItems);
        JsonNode samples = region.list("samples");
        if (samples.isEmpty()) {
            throw region.error("\"samples\" is empty. Give at least one demand.");
        }
        Limits.check(samples.size(), Limits.SAMPLES, "sample");
        double most = Math.min(terms.maxDemand(), Limits.MAGNITUDE);
        for (int place = 0; place < samples.size(); place++) {
            JsonNode sample = samples.get(place);
            if (!sample.isNumber() || sample.doubleValue() < terms.minDemand() || sample.doubleValue() > most) {
                throw region.error("samples[" + place + "] is " + Fields.show(sample)
                        + ". Use a number within the support, from " + Numbers.exact(terms.minDemand()) + " to "
                        + (most < Limits.MAGNITUDE ? Numbers.exact(most) : "1e15") + ".");
            }
        }
        return Need.of(
                terms, samples.valueStream().mapToDouble(JsonNode::doubleValue).toArray());
    }
}
