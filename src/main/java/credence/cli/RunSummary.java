package credence.cli;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Accuracy;
import credence.study.Findings;
import credence.study.RadiusFindings;
import credence.study.Reliability;
import credence.study.Result;
import credence.study.RiskFindings;
import credence.study.plan.AsSent;
import credence.study.plan.EventPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A run as a page of text. */
final class RunSummary {
    private static final int MOST_REGIONS = 12;
    private static final int MOST_SOURCES = 5;

    private final Result result;
    private final Scenario scenario;
    private final Labels labels;
    private final Reliability reliability;
    private final Terminal terminal;

    private RunSummary(Result result, Terminal terminal) {
        this.result = result;
        this.scenario = result.scenario();
        this.labels = scenario.labels();
        this.reliability = result.reliability();
        this.terminal = terminal;
    }

    static void print(Result result, Terminal terminal) {
        new RunSummary(result, terminal).print();
    }

    private void print() {
        List<EventPlan> plans = result.plans().allOpen(terminal.progress("Planning"));
        terminal.say(labels.name() + ": " + Findings.size(scenario));
        terminal.say(Findings.settings(scenario));
        section(Findings.headline(result));
        if (result.own().loss().count() > 0) {
            terminal.say(Findings.worthOfLearning(result));
            if (RadiusFindings.offer(result).isPresent()) {
                terminal.say("A learned radius may help: add --radius learned.");
            }
            if (RadiusFindings.movesPlans(scenario)) {
                terminal.say(RadiusFindings.worth(result));
            }
            terminal.say(Findings.settling(result));
            terminal.say(Findings.budget(result));
            terminal.say(RiskFindings.summary(reliability));
            AsSent.finding(result).ifPresent(terminal::say);
            comparison();
            sources();
        }
        if (scenario.regions().size() <= MOST_REGIONS && scenario.sources().size() <= MOST_SOURCES) {
            trust();
        }
        plans.forEach(this::plan);
        Findings.radius(scenario).ifPresent(this::section);
    }

    private void comparison() {
        section("Loss an event, over " + Findings.basis(result));
        terminal.print(
                List.of("Method", "Mean", "Std. error", "Short", "Over", "Above learned trust (95% interval)"),
                result.comparison().stream()
                        .map(standing -> List.of(
                                standing.approach().label(scenario),
                                labels.money(standing.loss().mean()),
                                labels.money(standing.loss().standardError()),
                                Numbers.fixed(standing.unmet(), 1),
                                Numbers.fixed(standing.surplus(), 1),
                                standing.equals(result.own())
                                        ? ""
                                        : standing.difference().describe(labels::money)))
                        .toList());
    }

    private void sources() {
        section("Sources");
        terminal.print(
                List.of("Source", "Mean trust", "Bias", "Error", "Forecasts given"),
                IntStream.range(0, scenario.sources().size())
                        .mapToObj(source -> {
                            Accuracy accuracy = result.trackRecord().overall().get(source);
                            return List.of(
                                    scenario.sources().get(source).name(),
                                    Numbers.fixed(result.learned().mean(source), 2),
                                    Numbers.relativeError(1 + accuracy.bias()),
                                    Numbers.percent(accuracy.error()),
                                    Numbers.percent(accuracy.coverage()));
                        })
                        .toList());
    }

    private void trust() {
        section("Learned trust");
        boolean margin = scenario.method().rule().learnsMargin();
        List<String> header = new ArrayList<>(List.of("Region"));
        header.addAll(scenario.sourceNames());
        header.addAll(margin ? List.of("Margin", "Settled") : List.of("Settled"));
        terminal.print(
                header,
                IntStream.range(0, scenario.regions().size())
                        .mapToObj(region -> {
                            List<String> row = new ArrayList<>(
                                    List.of(scenario.regions().get(region).name()));
                            Arrays.stream(result.learned().row(region))
                                    .forEach(trust -> row.add(Numbers.fixed(trust, 2)));
                            if (margin) {
                                row.add(Numbers.fixed(result.learned().margin(region), 2));
                            }
                            row.add(result.settled()
                                    .get(region)
                                    .map(settled -> "from event " + settled.from())
                                    .orElse("not yet"));
                            return row;
                        })
                        .toList());
    }

    private void plan(EventPlan plan) {
        terminal.out().println();
        PlanText.print(plan.edition(), terminal);
    }

    private void section(String heading) {
        terminal.out().println();
        terminal.say(heading);
    }
}
