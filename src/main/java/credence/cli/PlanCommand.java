package credence.cli;

import credence.io.Json;
import credence.io.PlanJson;
import credence.report.PlanFile;
import credence.scenario.BadInputException;
import credence.scenario.Scenario;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.Status;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Study;
import credence.study.plan.Edition;
import credence.study.plan.EventPlan;
import credence.study.plan.Plans;
import credence.study.plan.WhatIfs;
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
            names = "--worse",
            paramLabel = "SHARE",
            description = "What if every need is higher, such as 0.3 for 30%%? Shows a plan for that beside today's.")
    private @Nullable Double worse;

    @Option(
            names = "--changes",
            description = "Also say what has changed since the last plan that was issued, and why.")
    private boolean changes;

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
        Plans plans = plans(overrides.load(file, terminal), terminal);
        Progress progress = terminal.progress("Planning");
        EventPlan today = terminal.stoppable(plans::stopSearching, () -> plans.require(event, progress));
        if ((worse != null || changes) && (!today.isAhead() || revision != null)) {
            throw new BadInputException(
                    "--worse and --changes are about today's plan for an open event. Name one, and leave out --revision.");
        }
        WhatIfs.Worse whatIf =
                worse == null ? null : plans.whatIfs(today, progress).worse(worse);
        EventPlan plan = whatIf == null ? today : whatIf.plan();
        Edition edition =
                (revision == null ? plan.draftFirst() : plan.revision(revision)).withWarnings(terminal.doubts());
        plan.own().sentences().warnings().forEach(terminal::warn);
        if (target != null && kind != null) {
            kind.write(edition, target, terminal.progress("Writing")).ifPresent(terminal::warn);
            terminal.err().println("Wrote " + target + ".");
        }
        if (json) {
            Json.write(terminal.out(), out -> PlanJson.write(plan, whatIf, terminal.warnings(), out));
            return;
        }
        PlanText.print(edition, terminal);
        for (int item = 0; item < today.own().eachItem().size(); item++) {
            if (whatIf != null) {
                PlanText.print(whatIf, item, terminal);
            }
            if (changes) {
                terminal.say("");
                plans.whatIfs(today, progress).changes(item).forEach(terminal::say);
            }
        }
        if (!plan.uneven().isEmpty() && plan.scenario().supplies().fairShare() == 0) {
            terminal.say(
                    "", "To even the shares out, give the plan a \"fairShare\" or a \"serviceLevel\", such as 0.5.");
        }
        if (plan.record().status() == Status.ISSUED) {
            adviseOnLater(plan.scenario().ledger(), plan.record().name(), terminal);
        }
    }

    static Plans plans(Scenario scenario, Terminal terminal) {
        return Study.plans(Parallel.everyCore(), scenario, terminal.progress("Learning"));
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
