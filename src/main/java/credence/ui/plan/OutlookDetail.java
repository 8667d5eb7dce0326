package credence.ui.plan;

import credence.chart.Figure;
import credence.chart.OutlookFigures;
import credence.scenario.Journal;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.plan.WhatIfs;
import credence.ui.control.ChartView;
import credence.ui.control.Listing;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** How large the need could be, what more stock would buy, what if it is worse, and what changed since last time. */
final class OutlookDetail implements PlanDetail {
    private enum Question {
        NEED,
        MORE,
        WORSE,
        CHANGES
    }

    private static final int MOST_SENTENCES = 200;

    private final VBox sentences = Ui.named(new VBox(6), "outlook-words");
    private final ScrollPane words = Ui.growing(Ui.styled(new ScrollPane(sentences), "card-surface"));
    private final ChartView curve;
    private final Slider worse = Ui.named(Ui.growing(new Slider(0, 100, 30)), "worse");
    private final Label finding = Ui.named(Ui.remark("fine"), "worse-finding");
    private final Listing<WhatIfs.Beside> beside =
            new Listing<>("worse-table", "Today's plan beside a new one, if the need is worse");
    private final VBox whatIf;
    private final VBox view;
    private final Job<Runnable> job;
    private Question question = Question.NEED;
    private @Nullable Selection selection;

    OutlookDetail(Workbench workbench) {
        job = new Job<>(workbench.background());
        curve = Ui.growing(new ChartView(workbench, "more-stock"));
        words.setFitToWidth(true);
        words.setPrefSize(300, 60);
        worse.setAccessibleText("How much worse the need is, in percent");
        worse.setBlockIncrement(5);
        Label share = Ui.caption("", "fine");
        share.textProperty().bind(worse.valueProperty().map(value -> percent() + "% more"));
        share.textProperty().addListener((property, old, text) -> answer());
        beside.text("Region", 76, WhatIfs.Beside::region);
        beside.number("Today", 54, WhatIfs.Beside::amount, Numbers::compact);
        beside.number("Missing", 60, WhatIfs.Beside::missing, Numbers::compact);
        beside.number("New plan", 64, WhatIfs.Beside::newAmount, Numbers::compact);
        beside.number("Missing", 60, WhatIfs.Beside::newMissing, Numbers::compact);
        beside.view().setMinHeight(50);
        whatIf = Ui.growing(
                new VBox(3, Ui.row(Ui.caption("Need", "fine"), worse, share), finding, Ui.growing(beside.view())));
        Node choices = Ui.choices(
                choice -> {
                    question = Question.values()[choice];
                    answer();
                },
                "How large",
                "More stock",
                "If worse",
                "Changes");
        view = new VBox(4, Ui.named(choices, "outlook-question"), words, curve, whatIf);
        show(words);
    }

    @Override
    public String title() {
        return "Outlook";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return Journal.isInUse(scenario);
    }

    @Override
    public Runnable prepare(Selection next) {
        return () -> {
            Selection old = selection;
            selection = next;
            // Choosing another region asks nothing new.
            if (old == null
                    || !old.edition().equals(next.edition())
                    || !old.item().equals(next.item())) {
                answer();
            }
        };
    }

    @Override
    public void clear(String message) {
        selection = null;
        job.cancel();
        say(List.of(message));
    }

    /** Each answer takes solves of its own, which the next question cancels. */
    private void answer() {
        Selection asked = selection;
        job.cancel();
        if (asked == null) {
            return;
        }
        List<String> outlook = asked.edition().shown().sentences().outlook();
        if (question == Question.NEED || !asked.plan().isAhead() || !asked.isCurrent()) {
            say(
                    question == Question.NEED && !outlook.isEmpty()
                            ? outlook
                            : List.of("This is for a plan that can still be changed, as today's inputs give it."));
            return;
        }
        Question wanted = question;
        double share = percent() / 100.0;
        int item = asked.itemPlace();
        List<String> names = asked.plan().scenario().supplies().names();
        boolean all = asked.item().isEmpty() && names.size() > 1;
        view.setOpacity(0.6);
        job.start(
                progress -> {
                    WhatIfs whatIfs = asked.frame().result().plans().whatIfs(asked.plan(), progress);
                    if (wanted == Question.CHANGES) {
                        List<String> changes = (all ? IntStream.range(0, names.size()) : IntStream.of(item))
                                .mapToObj(whatIfs::changes)
                                .distinct()
                                .flatMap(List::stream)
                                .toList();
                        return () -> say(changes);
                    }
                    if (wanted == Question.MORE) {
                        Figure figure = OutlookFigures.moreStock(whatIfs.moreStock(item));
                        return () -> {
                            show(curve);
                            curve.show(figure);
                        };
                    }
                    WhatIfs.Worse found = whatIfs.worse(share);
                    return () -> {
                        show(whatIf);
                        finding.setText(
                                all
                                        ? found.finding() + " The table is for " + names.get(item) + "."
                                        : found.finding(item));
                        beside.show(found.beside().get(item));
                    };
                },
                Runnable::run,
                failure -> say(List.of(failure)));
    }

    private long percent() {
        return 5 * Math.round(worse.getValue() / 5);
    }

    private void say(List<String> said) {
        show(words);
        sentences
                .getChildren()
                .setAll(said.stream().limit(MOST_SENTENCES).map(Ui::paragraph).toList());
    }

    private void show(Node part) {
        view.setOpacity(1);
        Stream.of(words, curve, whatIf).forEach(each -> Ui.reveal(each, each.equals(part)));
    }
}
