package credence.cli;

import credence.allocation.Move;
import credence.io.Json;
import credence.io.PlanJson;
import credence.report.PlanFile;
import credence.scenario.Scenario;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.StatedPlan;
import credence.scenario.ledger.Status;
import credence.study.Parallel;
import credence.study.Study;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import java.nio.file.Path;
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

    @Option(
            names = "--event",
            paramLabel = "NAME",
            description = "Another event. One with an outcome is shown as issued, and replayed.")
    private @Nullable String event;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "Show and write this issued revision of the event's plan.")
    private @Nullable Integer revision;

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
        EventPlan plan = choose(overrides.load(file, terminal), event, terminal);
        Edition edition = (revision == null ? plan.edition() : plan.revision(revision)).withWarnings(terminal.doubts());
        plan.own().sentences().warnings().forEach(terminal::warn);
        if (target != null && kind != null) {
            kind.write(edition, target, terminal.progress("Writing")).ifPresent(terminal::warn);
            terminal.err().println("Wrote " + target + ".");
        }
        if (json) {
            Json.write(terminal.out(), out -> PlanJson.write(plan, terminal.warnings(), out));
        } else {
            print(edition, terminal);
            if (plan.record().status() == Status.ISSUED) {
                adviseOnLater(plan.scenario().ledger(), plan.record().name(), terminal);
            }
        }
    }

    static void print(Edition edition, Terminal terminal) {
        StatedPlan plan = edition.shown();
        terminal.say(edition.summary());
        edition.notes().forEach(terminal::say);
        for (Move move : plan.moves()) {
            terminal.out()
                    .println("  " + plan.order(move)
                            + (move.cost() > 0 ? " (" + plan.settings().labels().money(move.cost()) + ")." : "."));
        }
        if (!plan.moves().isEmpty()) {
            terminal.out().println();
        }
        terminal.print(plan.header(), plan.cells());
        plan.depots().forEach(depot -> terminal.out().println("  " + depot));
    }

    /** @param event null for the first after the last outcome that has a forecast */
    static EventPlan choose(Scenario scenario, @Nullable String event, Terminal terminal) {
        return Study.plans(Parallel.everyCore(), scenario, terminal.progress("Learning"))
                .require(event, terminal.progress("Planning"));
    }

    /** An issued event stays the first open one until its outcome is in, which may be after the next one's forecasts. */
    static void adviseOnLater(Ledger ledger, String issued, Terminal terminal) {
        ledger.records().stream()
                .skip(ledger.placeOf(issued) + 1L)
                .filter(later -> later.status() == Status.OPEN && later.event().hasForecast())
                .findFirst()
                .ifPresent(later -> terminal.say(
                        "", "For the next event that has no plan yet, add --event \"" + later.name() + "\"."));
    }
}
