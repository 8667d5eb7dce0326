package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.AmbiguityKind;
import credence.allocation.Inventory;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.cli.SolveAnswer.Fair;
import credence.cli.SolveAnswer.NoPlan;
import credence.cli.SolveAnswer.Plan;
import credence.io.Json;
import credence.io.ListedItems;
import credence.io.ModelFile;
import credence.io.ProblemFile;
import credence.io.ProblemFile.Additions;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Obstacles;
import credence.scenario.SolverChoice;
import credence.study.Progress;
import credence.supply.Fairness;
import credence.supply.Fairness.Applied;
import credence.supply.SupplyProblem;
import credence.supply.SupplySolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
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
        if (model != null && problems.size() != 1) {
            throw new BadInputException(file + " holds " + Numbers.count(problems.size(), "problem")
                    + ", and --save-model saves one. Give it a file with one problem.");
        }
        Progress progress = terminal().progress("Solving");
        List<SolveAnswer> answers = new ArrayList<>();
        for (int place = 0; place < problems.size(); place++) {
            int done = place;
            DoubleConsumer report = share -> progress.report((long) (100 * (done + share)), 100L * problems.size());
            try {
                SolveAnswer answer =
                        answer(problems.get(place), given.additions().get(place), choice, report);
                if (answer instanceof NoPlan none && (!given.isList() || model != null)) {
                    throw new BadInputException(none.reason());
                }
                answers.add(answer);
            } catch (BadInputException bad) {
                throw bad.within(file + (given.isList() ? ": [" + place + "]" : ""));
            }
            report.accept(1);
        }
        if (model != null) {
            save(withMinimums(problems.get(0), given.additions().get(0).fairness()), model);
        }
        if (json) {
            Json.write(terminal().out(), out -> write(answers, given.isList(), out));
        } else {
            for (int place = 0; place < answers.size(); place++) {
                answers.get(place).print(given.isList() ? "Problem " + (place + 1) : "", terminal());
            }
        }
    }

    private SolveAnswer answer(Problem problem, Additions additions, SolverChoice choice, DoubleConsumer progress) {
        problem.objection().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        ListedItems items = additions.items();
        if (items != null) {
            refuseWithItems(budget != null, "--budget", "Give each item its own budget in the file.");
            refuseWithItems(choice == SolverChoice.LP, "--solver lp", "Leave the option out.");
            refuseWithItems(model != null, "--save-model", "Leave the option out.");
            refuseWithItems(worstCase, "--worst-case", "Leave the option out.");
            items.warning().ifPresent(terminal()::warn);
            return answer(items.problem(problem.ambiguity(), problem.wholeUnits()), additions.fairness(), progress);
        }
        choice.checkSet(problem.ambiguity().kind());
        choice.check(
                problem.order(), problem.needs().stream().mapToLong(Need::size).sum());
        Inventory stock = problem.inventory();
        choice.checkPlaces(stock == null ? 0 : stock.network().names().size());
        return problem.obstacle()
                .<SolveAnswer>map(obstacle -> new NoPlan(Obstacles.explain(obstacle)))
                .orElseGet(() -> fairly(
                        problem,
                        additions.fairness(),
                        List.of(),
                        Fairness::apply,
                        each -> new AllocationAnswer(each, choice.solver().solve(each), worstCase)));
    }

    private static SolveAnswer answer(SupplyProblem problem, Map<Fairness, Double> fairness, DoubleConsumer progress) {
        List<String> items =
                problem.supplies().stream().map(supply -> supply.item().name()).toList();
        return problem.obstacle()
                .<SolveAnswer>map(NoPlan::new)
                .orElseGet(() -> fairly(
                        problem,
                        fairness,
                        items,
                        Fairness::apply,
                        each -> new SupplyAnswer(each, SupplySolver.solve(each, progress, () -> false))));
    }

    private interface Rule<P> {
        Applied<P> apply(Fairness rule, P problem, double level);
    }

    /** Solves without the rules, and then with each one added, which gives its cost. */
    private static <P> SolveAnswer fairly(
            P given, Map<Fairness, Double> levels, List<String> items, Rule<P> apply, Function<P, Plan> solver) {
        P problem = given;
        Plan plan = solver.apply(problem);
        List<Fair.Outcome> outcomes = new ArrayList<>();
        for (Map.Entry<Fairness, Double> asked : new TreeMap<>(levels).entrySet()) {
            Applied<P> applied = apply.apply(asked.getKey(), problem, asked.getValue());
            double before = plan.objective();
            problem = applied.problem();
            plan = solver.apply(problem);
            outcomes.add(new Fair.Outcome(
                    asked.getKey(), asked.getValue(), applied.levels(), Math.max(0, plan.objective() - before)));
        }
        return new Fair(plan, items, outcomes);
    }

    private static Problem withMinimums(Problem given, Map<Fairness, Double> levels) {
        Problem problem = given;
        for (Map.Entry<Fairness, Double> asked : new TreeMap<>(levels).entrySet()) {
            problem = asked.getKey().apply(problem, asked.getValue()).problem();
        }
        return problem;
    }

    private static void refuseWithItems(boolean used, String option, String remedy) {
        if (used) {
            throw new BadInputException(option + " is for one unnamed item, and this problem lists items. " + remedy);
        }
    }

    private void save(Problem problem, Path target) {
        ModelFile.write(problem, target);
        if (problem.wholeUnits()) {
            terminal()
                    .warn(
                            "An LP has no whole units, so the saved model allows fractions and its optimum can be lower.");
        }
    }

    private static void write(List<SolveAnswer> answers, boolean asList, JsonGenerator out) throws IOException {
        if (asList) {
            out.writeStartArray();
        }
        for (SolveAnswer answer : answers) {
            out.writeStartObject();
            answer.write(out);
            out.writeEndObject();
        }
        if (asList) {
            out.writeEndArray();
        }
    }

    private Problem overridden(Problem problem) {
        double limit = value(Input.BUDGET, budget, problem.budget());
        if (problem.inventory() != null && Double.isFinite(limit)) {
            throw new BadInputException("--budget: " + file
                    + " has stock on hand (onHand), which replaces the budget. Leave the option out.");
        }
        AmbiguityKind given = problem.ambiguity().kind();
        double kind = value(Input.AMBIGUITY, ambiguity, given.ordinal());
        double size = given.hasRadius() ? problem.radius() : AmbiguityKind.values()[(int) kind].usualRadius();
        return new Problem(
                problem.needs(),
                limit,
                ProblemFile.ambiguity(
                        kind,
                        value(Input.RADIUS, radius, size),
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
}
