package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.allocation.AmbiguityKind;
import credence.allocation.Inventory;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.WorstCase;
import credence.io.Json;
import credence.io.ModelFile;
import credence.io.MovesJson;
import credence.io.ProblemFile;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Obstacles;
import credence.scenario.SolverChoice;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence solve}. */
@Command(name = "solve", description = "Solves allocation problems given as samples.")
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "PROBLEMS.json", description = "One problem, or a list of them.")
    private Path file;

    @Option(
            names = "--solver",
            paramLabel = "exact|lp",
            description = "exact, the default, or the paper's LP on ojAlgo (order 1 only).")
    private String solver = "exact";

    @Option(names = "--budget", paramLabel = "N", description = "Use this budget in every problem.")
    private @Nullable String budget;

    @Option(
            names = "--ambiguity",
            paramLabel = "SET",
            description = "Use this set in every problem: wasserstein, moment, kl, cvar or box.")
    private @Nullable String ambiguity;

    @Option(names = "--radius", paramLabel = "N", description = "Use this radius in every problem; 0 is plain SP.")
    private @Nullable String radius;

    @Option(names = "--order", paramLabel = "1|2", description = "Use this Wasserstein order in every problem.")
    private @Nullable String order;

    @Option(names = "--whole-units", description = "Hand out whole units only.")
    private boolean wholeUnits;

    @Option(
            names = "--worst-case",
            description = "Also give the distribution in the ambiguity set that costs the plan most.")
    private boolean worstCase;

    @Option(
            names = "--save-model",
            paramLabel = "FILE.lp|FILE.mps",
            description = "Also save the paper's LP for another solver (one problem, order 1).")
    private @Nullable Path model;

    @Option(names = "--json", description = "Print one JSON value in place of the summary.")
    private boolean json;

    @Override
    public void run() {
        SolverChoice choice = SolverChoice.values()[(int) value(Input.SOLVER, solver, 0)];
        ProblemFile given = ProblemFile.read(file, terminal()::warn);
        List<Problem> problems = given.problems().stream().map(this::overridden).toList();
        for (int place = 0; place < problems.size(); place++) {
            try {
                problems.get(place).objection().ifPresent(reason -> {
                    throw new BadInputException(reason);
                });
                if (choice == SolverChoice.LP && problems.get(place).order() == 0) {
                    throw new BadInputException("The lp solver covers the wasserstein set only. Use the exact solver.");
                }
                choice.check(
                        problems.get(place).order(),
                        problems.get(place).needs().stream()
                                .mapToLong(Need::size)
                                .sum());
                Inventory stock = problems.get(place).inventory();
                choice.checkPlaces(stock == null ? 0 : stock.network().names().size());
                if (!given.isList() || model != null) {
                    Obstacles.refuse(problems.get(place).obstacle());
                }
            } catch (BadInputException bad) {
                throw bad.within(file + (given.isList() ? ": [" + place + "]" : ""));
            }
        }
        if (model != null) {
            save(problems, model);
        }
        Progress progress = terminal().progress("Solving");
        List<Optional<Solution>> solutions = new ArrayList<>();
        for (Problem problem : problems) {
            solutions.add(
                    problem.obstacle().isPresent()
                            ? Optional.empty()
                            : Optional.of(choice.solver().solve(problem)));
            progress.report(solutions.size(), problems.size());
        }
        if (json) {
            Json.write(terminal().out(), out -> write(problems, solutions, given.isList(), out));
        } else {
            for (int place = 0; place < problems.size(); place++) {
                Problem problem = problems.get(place);
                String name = "Problem " + (place + 1);
                solutions
                        .get(place)
                        .ifPresentOrElse(
                                solution -> print(given.isList() ? name + ": worst" : "Worst", problem, solution),
                                () -> terminal().out().println(name + " has no plan. " + reason(problem)));
            }
        }
    }

    private static String reason(Problem impossible) {
        return Obstacles.explain(impossible.obstacle().orElseThrow());
    }

    private void save(List<Problem> problems, Path target) {
        if (problems.size() != 1) {
            throw new BadInputException(file + " holds " + Numbers.count(problems.size(), "problem")
                    + ", and --save-model saves one. Give it a file with one problem.");
        }
        ModelFile.write(problems.get(0), target);
        if (problems.get(0).wholeUnits()) {
            terminal()
                    .warn(
                            "An LP has no whole units, so the saved model allows fractions and its optimum can be lower.");
        }
    }

    private Problem overridden(Problem problem) {
        double limit = value(Input.BUDGET, budget, problem.budget());
        if (problem.inventory() != null && Double.isFinite(limit)) {
            throw new BadInputException("--budget: " + file
                    + " has stock on hand (onHand), which replaces the budget. Leave the option out.");
        }
        AmbiguityKind kind = ambiguity == null ? problem.ambiguity().kind() : ProblemFile.ambiguity(ambiguity);
        return new Problem(
                problem.needs(),
                limit,
                kind.of(value(Input.RADIUS, radius, problem.radius()), (int)
                        value(Input.ORDER, order, Math.max(1, problem.order()))),
                wholeUnits || problem.wholeUnits(),
                problem.inventory());
    }

    private static double value(Input input, @Nullable String typed, double otherwise) {
        try {
            return typed == null ? otherwise : input.parse(typed, Locale.ROOT);
        } catch (BadInputException bad) {
            throw bad.within("--" + input.optionName());
        }
    }

    private void print(String opening, Problem problem, Solution solution) {
        Allocation plan = solution.allocation();
        terminal()
                .out()
                .println(opening + " expected loss " + Numbers.fixed(solution.objective(), 2)
                        + (plan.movingCost() == 0
                                ? ""
                                : ", including " + Numbers.fixed(plan.movingCost(), 2) + " for moving")
                        + "; one more unit would save " + Numbers.amount(plan.shadowPrice()) + ".");
        terminal()
                .print(
                        List.of("Region", "Allocation"),
                        IntStream.range(0, problem.needs().size())
                                .mapToObj(region -> List.of(
                                        problem.needs().get(region).terms().name(),
                                        Numbers.fixed(plan.amount(region), problem.wholeUnits() ? 0 : 2)))
                                .toList());
        if (!plan.moves().isEmpty()) {
            terminal()
                    .print(
                            List.of("From", "To", "Move", "Cost"),
                            plan.moves().stream()
                                    .map(move -> List.of(
                                            move.from(),
                                            move.to(),
                                            Numbers.fixed(move.amount(), problem.wholeUnits() ? 0 : 2),
                                            Numbers.fixed(move.cost(), 2)))
                                    .toList());
        }
        if (worstCase) {
            print(problem, WorstCase.against(problem, plan.amounts()));
        }
    }

    private void print(Problem problem, WorstCase worst) {
        List<List<String>> moved = worst.moves().stream()
                .filter(move -> move.to() != move.from())
                .map(move -> List.of(
                        problem.needs().get(move.region()).terms().name(),
                        Numbers.amount(move.from()),
                        Numbers.amount(move.to()),
                        Numbers.percent(move.mass())))
                .toList();
        if (worst.isOnlyALimit()) {
            terminal()
                    .out()
                    .println(
                            "The worst case exists only as a limit: ever less probability, moved ever further up, adds "
                                    + Numbers.fixed(worst.lossAtInfinity(), 2) + " to the loss.");
        } else if (moved.isEmpty()) {
            terminal().out().println("The worst case is the samples as they are.");
        }
        if (!moved.isEmpty()) {
            terminal().print(List.of("Worst case", "Moves from", "To", "Probability"), moved);
        }
    }

    private static void write(WorstCase worst, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart("worstCase");
        out.writeArrayFieldStart("moves");
        for (WorstCase.Move move : worst.moves()) {
            out.writeStartObject();
            out.writeNumberField("region", move.region());
            Json.number(out, "from", move.from());
            Json.number(out, "to", move.to());
            Json.number(out, "mass", move.mass());
            out.writeEndObject();
        }
        out.writeEndArray();
        Json.number(out, "lossAtInfinity", worst.lossAtInfinity());
        out.writeEndObject();
    }

    private void write(Problem problem, Solution solution, JsonGenerator out) throws IOException {
        Allocation plan = solution.allocation();
        Json.number(out, "objective", solution.objective());
        Json.numbers(out, "allocation", Arrays.stream(plan.amounts()).boxed().toList());
        Json.number(out, "shadowPrice", plan.shadowPrice());
        MovesJson.write(plan, out);
        if (worstCase) {
            write(WorstCase.against(problem, plan.amounts()), out);
        }
    }

    private void write(List<Problem> problems, List<Optional<Solution>> solutions, boolean asList, JsonGenerator out)
            throws IOException {
        if (asList) {
            out.writeStartArray();
        }
        for (int place = 0; place < solutions.size(); place++) {
            out.writeStartObject();
            if (solutions.get(place).isPresent()) {
                write(problems.get(place), solutions.get(place).get(), out);
            } else {
                out.writeNullField("objective");
                out.writeStringField("reason", reason(problems.get(place)));
            }
            out.writeEndObject();
        }
        if (asList) {
            out.writeEndArray();
        }
    }
}
