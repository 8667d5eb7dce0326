package credence.io;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import credence.allocation.AmbiguityKind;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Terms;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Logistics;
import credence.scenario.Numbers;
import credence.scenario.Region;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Allocation problems given as samples: one JSON object, or a list of them.
 *
 * @param isList whether the file held a list, so that the answer can take the same shape
 */
public record ProblemFile(List<Problem> problems, boolean isList) {
    public ProblemFile {
        problems = List.copyOf(problems);
    }

    public static ProblemFile read(Path file, Consumer<String> warnings) {
        try (Reader in = TextFile.open(file, warnings)) {
            return Json.read(in, parser -> {
                if (parser.currentToken() != JsonToken.START_ARRAY) {
                    return new ProblemFile(List.of(problem(new Fields(Json.tree(parser), ""))), false);
                }
                List<Problem> problems = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    problems.add(problem(new Fields(Json.tree(parser), "[" + problems.size() + "]")));
                }
                return new ProblemFile(problems, true);
            });
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(file.toString());
        } catch (BadInputException bad) {
            throw bad.within(file.toString());
        }
    }

    /** @throws BadInputException if no set has this name */
    public static AmbiguityKind ambiguity(String name) {
        return Arrays.stream(AmbiguityKind.values())
                .filter(kind -> kind.key().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "Ambiguity set (ambiguity) is \"" + name + "\". Use wasserstein, moment, kl, cvar or box."));
    }

    private static Problem problem(Fields problem) {
        if (problem.has("format")) {
            throw problem.error("This is a scenario. Use the run command for it; solve takes regions with samples.");
        }
        problem.only(
                List.of(Input.BUDGET, Input.RADIUS, Input.ORDER, Input.WHOLE_UNITS),
                "ambiguity",
                "regions",
                "name",
                "depots",
                "moving",
                "routes");
        List<Fields> regions = problem.objects("regions");
        if (regions.isEmpty()) {
            throw problem.error("\"regions\" lists no region. A problem needs at least one.");
        }
        Limits.check(regions.size(), Limits.REGIONS, "region");
        List<Need> needs = IntStream.range(0, regions.size())
                .mapToObj(place -> need(regions.get(place), "Region " + (place + 1)))
                .toList();
        List<String> names = needs.stream().map(need -> need.terms().name()).toList();
        Logistics logistics = LogisticsJson.read(problem, names);
        return problem.placed(() -> {
            logistics.check(names);
            logistics.checkBudget(problem.get(Input.BUDGET));
            return new Problem(
                    needs,
                    problem.get(Input.BUDGET),
                    ambiguity(problem.text("ambiguity", "wasserstein"))
                            .of(problem.get(Input.RADIUS), (int) problem.get(Input.ORDER)),
                    problem.get(Input.WHOLE_UNITS) == 1,
                    logistics.hasStock() ? logistics.stock(names) : null);
        });
    }

    private static Need need(Fields region, String fallbackName) {
        region.only(
                List.of(
                        Input.UNMET_COST,
                        Input.SURPLUS_COST,
                        Input.MIN_DEMAND,
                        Input.MAX_DEMAND,
                        Input.AT_LEAST,
                        Input.AT_MOST),
                "samples",
                "onHand",
                "lat",
                "lon",
                "name");
        String name = region.text("name", fallbackName);
        Terms terms = region.placed(() -> Region.of(name, region::get)).terms();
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
