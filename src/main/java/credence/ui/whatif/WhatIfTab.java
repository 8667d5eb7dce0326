package credence.ui.whatif;

import credence.chart.Exhibit;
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
import java.util.stream.Stream;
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
    private final Map<Topic, Integer> repeats = new EnumMap<>(Topic.class);
    private Topic topic = Topic.BUDGET;
    private String lastRegion = "";

    public WhatIfTab(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        form = new SweepForm(workbench.document(), this::refresh);
        view = new WhatIfView(workbench, form.view(), this::choose, this::showTrustIn);
        curve = new Inquiry<>(workbench, view.curve, WhatIfFigures::exhibit);
        sweep = new Inquiry<>(workbench, view.sweep, WhatIfFigures::exhibit);
        tornado = new Inquiry<>(workbench, view.tornado, WhatIfFigures::exhibit);
        luck = new Inquiry<>(workbench, view.luck, result -> trustIn(result, List.of()));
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
        Executor cores = workbench.cores();
        int count = repeats.getOrDefault(topic, topic.repeats());
        boolean chancy = Seeds.matter(scenario);
        switch (topic) {
            case BUDGET ->
                curve.ask(count, (progress, publish) -> BudgetCurve.run(scenario, count, cores, progress, publish));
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
                view.regions.offer(
                        scenario.regions().size() > TrustFigures.MOST_PANELS ? scenario.regionNames() : List.of());
                luck.ask(count, (progress, publish) -> Repeats.run(scenario, count, cores, progress, publish));
            }
        }
        view.show(topic, count, chancy);
    }

    private void choose(Topic chosen) {
        if (chosen != topic) {
            topic = chosen;
            view.repeats.revert();
            List.of(curve, sweep, tornado, luck).forEach(Inquiry::giveWay);
            refresh();
        }
    }

    /** Puts a region beside the one chosen before it. */
    private void showTrustIn(String region) {
        List<String> names = List.of(region, lastRegion);
        lastRegion = region;
        luck.drawAs(result -> trustIn(result, names));
    }

    private static Exhibit trustIn(Repeats result, List<String> chosen) {
        List<String> all = result.scenario().regionNames();
        if (all.size() <= TrustFigures.MOST_PANELS) {
            return WhatIfFigures.exhibit(result);
        }
        List<Integer> regions = Stream.concat(
                        chosen.stream().filter(all::contains).map(all::indexOf), Stream.of(0, 1))
                .distinct()
                .limit(2)
                .toList();
        return WhatIfFigures.exhibit(result, regions);
    }
}
