package credence.ui.whatif;

import credence.chart.TrustFigures;
import credence.chart.WhatIfFigures;
import credence.scenario.Scenario;
import credence.study.whatif.BudgetCurve;
import credence.study.whatif.Repeats;
import credence.study.whatif.Seeds;
import credence.study.whatif.Sweep;
import credence.study.whatif.Tornado;
import credence.ui.control.Dialogs;
import credence.ui.control.Page;
import credence.ui.inquiry.Inquiry;
import credence.ui.inquiry.TypedField;
import credence.ui.model.Workbench;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import javafx.scene.Node;

/** The What if tab's controller. It runs the study that is on show, and keeps the others' results while they hold. */
public final class WhatIfTab implements Page {
    private final Workbench workbench;
    private final WhatIfView view;
    private final SweepForm form;
    private final Inquiry<BudgetCurve> curve;
    private final Inquiry<Sweep> sweep;
    private final Inquiry<Tornado> tornado;
    private final Inquiry<Repeats> luck;
    private final Map<WhatIfStudy, Integer> repeats = new EnumMap<>(WhatIfStudy.class);
    private WhatIfStudy topic = WhatIfStudy.BUDGET;
    private boolean chosenByUser;
    private String region = "";

    public WhatIfTab(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        form = new SweepForm(workbench.document(), this::refresh);
        view = new WhatIfView(workbench, form.view(), this::choose, this::refresh);
        curve = new Inquiry<>(workbench, view.curve, WhatIfFigures::exhibit);
        sweep = new Inquiry<>(workbench, view.sweep, WhatIfFigures::exhibit);
        tornado = new Inquiry<>(workbench, view.tornado, WhatIfFigures::exhibit);
        luck = new Inquiry<>(workbench, view.luck, WhatIfFigures::exhibit);
        view.repeats.onCommit(typed -> {
            repeats.put(topic, TypedField.whole(typed, 1, Seeds.MOST_REPEATS));
            refresh();
        });
    }

    @Override
    public Node view() {
        return view.root;
    }

    @Override
    public boolean showsRun() {
        return false;
    }

    @Override
    public void refresh() {
        Scenario scenario = workbench.scenario();
        if (!chosenByUser) {
            topic = scenario.supplies().hasItems()
                    ? WhatIfStudy.SWEEP
                    : scenario.hasStock() ? WhatIfStudy.TORNADO : WhatIfStudy.BUDGET;
        }
        Executor cores = workbench.cores();
        int count = repeats.getOrDefault(topic, topic.repeats());
        boolean chancy = Seeds.matter(scenario);
        switch (topic) {
            case BUDGET -> {
                boolean possible = !scenario.supplies().hasItems();
                view.showCurvePossible(possible);
                if (possible) {
                    curve.ask(count, (progress, publish) -> BudgetCurve.run(scenario, count, cores, progress, publish));
                }
            }
            case SWEEP -> {
                SweepForm.Choice choice = form.choice(scenario);
                chancy = choice.isChancy();
                sweep.ask(
                        List.of(choice, count),
                        (progress, publish) -> Sweep.run(
                                scenario, choice.setting(), choice.values(), count, cores, progress, publish));
            }
            case TORNADO ->
                tornado.ask(count, (progress, publish) -> Tornado.run(scenario, count, cores, progress, publish));
            case REPEATS -> {
                showRegion();
                luck.ask(count, (progress, publish) -> Repeats.run(scenario, count, cores, progress, publish));
            }
        }
        view.show(topic, count, chancy, hasManyRegions(scenario));
    }

    private void choose(WhatIfStudy chosen) {
        if (chosen != topic) {
            chosenByUser = true;
            topic = chosen;
            view.repeats.revert();
            List.of(curve, sweep, tornado, luck).forEach(Inquiry::giveWay);
            refresh();
        }
    }

    private void showRegion() {
        List<String> names = workbench.scenario().regionNames();
        String name = names.get(view.regions.offer(names, 0));
        if (!name.equals(region)) {
            region = name;
            luck.drawAs(result -> hasManyRegions(result.scenario())
                    ? WhatIfFigures.exhibit(
                            result,
                            List.of(Math.max(0, result.scenario().regionNames().indexOf(name))))
                    : WhatIfFigures.exhibit(result));
        }
    }

    private static boolean hasManyRegions(Scenario scenario) {
        return scenario.regions().size() > TrustFigures.MOST_PANELS;
    }
}
