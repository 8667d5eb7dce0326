package credence.cli;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.items.Load;
import credence.scenario.ledger.StatedPlan;
import credence.study.plan.Edition;
import credence.study.plan.WhatIfs;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A plan as text. */
final class PlanText {
    private PlanText() {}

    static void print(Edition edition, Terminal terminal) {
        StatedPlan plan = edition.shown();
        Labels labels = plan.settings().labels();
        terminal.say(edition.summary());
        edition.notes().forEach(terminal::say);
        plan.sentences().outlook().forEach(terminal::say);
        for (Load load : plan.orders()) {
            terminal.out()
                    .println("  " + plan.order(load)
                            + (load.cost() > 0 ? " (" + labels.money(load.cost()) + ")." : "."));
        }
        for (StatedPlan item : plan.eachItem()) {
            if (!plan.items().isEmpty()) {
                terminal.say("", StringUtils.capitalize(item.settings().labels().unit()));
            } else if (!plan.moves().isEmpty()) {
                terminal.out().println();
            }
            terminal.print(item.header(), item.cells());
            item.depots().forEach(depot -> terminal.out().println("  " + depot));
        }
    }

    static void print(WhatIfs.Worse worse, int item, Terminal terminal) {
        terminal.say("", worse.finding(item));
        terminal.print(
                List.of("Region", "Need", "Today's plan", "Missing", "New plan", "Missing"),
                worse.beside().get(item).stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.region()),
                                        DoubleStream.of(
                                                        row.need(),
                                                        row.amount(),
                                                        row.missing(),
                                                        row.newAmount(),
                                                        row.newMissing())
                                                .mapToObj(Numbers::amount))
                                .toList())
                        .toList());
    }
}
