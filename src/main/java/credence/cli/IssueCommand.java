package credence.cli;

import credence.io.ScenarioFile;
import credence.io.Version;
import credence.scenario.Scenario;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.study.plan.Edition;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence issue}. */
@Command(
        name = "issue",
        description = "Records the plan that 'plan' gives, for good. Issuing again makes a new revision.")
final class IssueCommand extends Subcommand {
    @Parameters(paramLabel = "PLAN.json", description = "The plan, which is changed whole or not at all.")
    private Path file;

    @Option(names = "--event", paramLabel = "NAME", description = "Another event that has no outcome yet.")
    private @Nullable String event;

    @Override
    public void run() {
        Terminal terminal = terminal();
        Scenario saved = ScenarioFile.update(
                HistoryCommand.plan(file),
                terminal::warn,
                scenario -> PlanCommand.plans(scenario, terminal)
                        .require(event, terminal.progress("Planning"))
                        .issue(HistoryItem.now(), Version.number(), terminal.doubts()));
        List<HistoryItem> history = saved.ledger().history();
        IssuedPlan issued = (IssuedPlan) history.get(history.size() - 1);
        issued.plan().sentences().warnings().forEach(terminal::warn);
        PlanText.print(Edition.of(issued, saved.ledger()), terminal);
        if (issued.revision() > 1) {
            PlanCommand.adviseOnLater(saved.ledger(), issued.event(), terminal);
        }
        terminal.out().println("Saved " + file + ".");
    }
}
