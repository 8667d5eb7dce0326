package credence.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The outside baseline. It needs Python with SciPy; the PYTHON variable picks the interpreter. */
final class Highs {
    private Highs() {}

    /** The median time of the solver call, after checking that it finds the exact solver's objectives. */
    static double seconds(List<Problem> problems) {
        return seconds(
                "highs.py", problems, problems.stream().map(Highs::describe).toList());
    }

    /** Likewise for a script of src/bench/python, and the problems as it reads them. */
    static double seconds(String script, List<Problem> problems, List<JsonNode> described) {
        File input = Child.scratch().resolve("problems.json").toFile();
        try {
            new ObjectMapper().writeValue(input, described);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        List<String> lines = Child.output(new ProcessBuilder(
                                System.getenv().getOrDefault("PYTHON", "python3"), "src/bench/python/" + script)
                        .redirectInput(input))
                .lines()
                .toList();
        double[] seconds = new double[problems.size()];
        for (int place = 0; place < seconds.length; place++) {
            String[] answer = lines.get(place).split(" ", -1);
            double ours = Solver.exact().solve(problems.get(place)).objective();
            if (Math.abs(Double.parseDouble(answer[1]) - ours) > 1e-6 * ours) {
                throw new IllegalStateException("HiGHS found " + answer[1] + " and the exact solver " + ours);
            }
            seconds[place] = Double.parseDouble(answer[0]);
        }
        return Readings.median(seconds);
    }

    private static JsonNode describe(Problem problem) {
        com.fasterxml.jackson.databind.node.ObjectNode json = new ObjectMapper()
                .createObjectNode()
                .put("budget", problem.budget())
                .put("radius", problem.radius());
        for (Need need : problem.needs()) {
            Terms terms = need.terms();
            json.withArray("regions")
                    .addObject()
                    .put("unmetCost", terms.unmetCost())
                    .put("surplusCost", terms.surplusCost())
                    .put("minDemand", terms.minDemand())
                    .put("maxDemand", Double.isFinite(terms.maxDemand()) ? Double.valueOf(terms.maxDemand()) : null)
                    .putPOJO("samples", need.samples());
        }
        return json;
    }
}
