package credence.cli;

import credence.io.Json;
import credence.io.PlanJson;
import credence.report.PlanFile;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import credence.study.Parallel;
import credence.study.Result;
import credence.study.Step;
import credence.study.Study;
import credence.study.plan.EventPlan;
import credence.study.plan.EventPlans;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code credence plan}. */
@Command(name = "plan", description = "Says what to send to the first open event after the last outcome.")
final class PlanCommand extends Subcommand {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A plan or a records table.")
    private Path file;

    @Option(names = "--event", paramLabel = "NAME", description = "Another event. One with an outcome is replayed.")
    private @Nullable String event;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE.pdf|csv|xlsx",
            description = "Also write the plan sheet, or the plan as a table.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print one JSON value in place of the summary.")
    private boolean json;

    @Mixin
    private Overrides overrides;

    @Override
    public void run() {
        Terminal terminal = terminal();
        Path target = output;
        PlanFile kind = target == null ? null : PlanFile.of(target);
        if (target != null) {
            OutputOptions.checkNotAnInput(target, command);
        }
        Result result = Study.runOn(Parallel.everyCore(), overrides.load(file, terminal), terminal.progress("Running"));
        EventPlan plan = choose(result, new EventPlans(result, terminal.progress("Planning")));
        List<String> ofReading = terminal.doubts();
        plan.warnings().forEach(terminal::warn);
        if (target != null && kind != null) {
            kind.write(plan.withWarnings(ofReading), target, terminal.progress("Writing"))
                    .ifPresent(terminal::warn);
            terminal.err().println("Wrote " + target + ".");
        }
        if (json) {
            Json.write(terminal.out(), out -> PlanJson.write(plan, terminal.warnings(), out));
        } else {
            print(plan, terminal);
        }
    }

    static void print(EventPlan plan, Terminal terminal) {
        terminal.say(plan.title() + ". " + plan.headline());
        plan.notes().forEach(terminal::say);
        printOrders(plan, terminal);
        terminal.print(plan.header(), plan.cells());
    }

    static void printOrders(EventPlan plan, Terminal terminal) {
        plan.orders().filter(orders -> !orders.moves().isEmpty()).ifPresent(orders -> {
            orders.sentences().forEach(order -> terminal.out().println("  " + order));
            terminal.out().println();
        });
    }

    private EventPlan choose(Result result, EventPlans plans) {
        String name = event;
        if (name == null) {
            return plans.next().orElseThrow(() -> new BadInputException(nothingOpen(result)));
        }
        List<String> names = result.steps().stream().map(Step::name).toList();
        if (!result.scenario().isRecorded() && plans.named(name).isPresent()) {
            return plans.named(name).orElseThrow();
        }
        if (!names.contains(name)) {
            throw new BadInputException("--event is \"" + Words.clip(name, 60) + "\", and no event has that name."
                    + (names.isEmpty() ? "" : " Did you mean \"" + Words.nearest(name, names) + "\"?"));
        }
        return plans.at(names.lastIndexOf(name));
    }

    private String nothingOpen(Result result) {
        if (!result.scenario().isRecorded()) {
            return file + " is a simulation, which has no real event to plan. Give a plan or a records table.";
        }
        return file + " has no forecast that is waiting for its outcome. Add the next event's with 'credence add'"
                + (result.steps().isEmpty() ? "." : ", or look back at an event with --event.");
    }
}
