package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.io.records.Horizons;
import credence.io.records.Hub;
import credence.io.records.HubChoices;
import credence.io.records.HubDecision;
import credence.io.records.HubTarget;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import credence.study.Progress;
import credence.ui.control.Dialogs;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** A forecast hub in the import dialog: what it offers, and what to take from it. */
final class HubOrigin implements Origin {
    private final Path folder;
    private final int leadTime;
    private final Host host;
    private final Dialogs dialogs;
    private final Job<Runnable> scanning;
    private final DropDown<HubTarget> targets = new DropDown<>(
            "import-target", "Target", each -> each.name().isEmpty() ? "The only one" : each.name(), this::pickTarget);
    private final DropDown<String> horizons =
            new DropDown<>("import-horizon", "Horizon", each -> each, each -> pickHorizon());
    private final TickList regions =
            new TickList("import-regions", "Regions", "Untick any total of the others.", this::read);
    private final TickList sources =
            new TickList("import-sources", "Sources", "Untick any model that you do not want.", this::read);
    private final HubDecisions decisions = new HubDecisions(this::decide);
    private final FlowPane questions = new FlowPane(18, 6);
    private final List<Node> fixedQuestions;
    private final Map<String, String> filters = new HashMap<>();
    private final Map<String, String> decided = new HashMap<>();
    private final VBox view;
    private @Nullable Path observations;
    private int readings;

    HubOrigin(Path folder, int leadTime, Workbench workbench, Dialogs dialogs, Host host) {
        this.folder = folder;
        this.leadTime = leadTime;
        this.dialogs = dialogs;
        this.host = host;
        scanning = new Job<>(workbench.background());
        targets.view().setPromptText("Choose one");
        targets.view().setPrefWidth(240);
        horizons.view().setPrefWidth(80);
        fixedQuestions = List.of(
                targets.captioned("What is forecast. Take a count that adds up over regions, and not a rate."),
                horizons.captioned("How far ahead the forecasts look, in the hub's own steps."));
        Button otherFile = Ui.explained(
                Ui.named(
                        Ui.styled(Ui.button("Other observations…", this::chooseObservations), Styles.SMALL),
                        "import-observations"),
                "Name a file of what really happened that is not in the hub's target-data.");
        questions.getChildren().setAll(fixedQuestions);
        view = new VBox(
                Ui.GAP,
                Ui.row(Ui.growing(questions), otherFile),
                decisions.view(),
                Ui.cards(regions.view(), sources.view()));
    }

    @Override
    public Path path() {
        return folder;
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void load() {
        host.await("Looking through the hub’s files…");
        scanning.start(this::scan, Runnable::run, failure -> host.show(new Outcome.Refused(failure)));
    }

    @Override
    public void close() {
        scanning.cancel();
    }

    /** @return what to show */
    private Runnable scan(Progress progress) {
        try {
            List<HubTarget> offered = Hub.targets(folder, progress);
            return () -> offer(offered);
        } catch (BadInputException bad) {
            return () -> host.show(Outcome.refused(bad));
        }
    }

    private void offer(List<HubTarget> offered) {
        HubTarget before = targets.view().getValue();
        HubTarget target = offered.stream()
                .filter(each ->
                        offered.size() == 1 || (before != null && before.name().equals(each.name())))
                .findFirst()
                .orElse(null);
        targets.show(offered, target);
        if (target == null) {
            read();
        } else {
            turnTo(target);
        }
    }

    private void pickTarget(HubTarget target) {
        decided.clear();
        turnTo(target);
    }

    private void pickHorizon() {
        decided.remove(HubDecision.DELAY);
        read();
    }

    private void turnTo(HubTarget target) {
        horizons.show(
                target.horizons(),
                Stream.of(horizons.view().getValue(), Horizons.forLeadTime(target.horizons(), leadTime), "0")
                        .filter(each -> each != null && target.horizons().contains(each))
                        .findFirst()
                        .orElse(target.horizons().get(0)));
        regions.show(target.regions());
        sources.show(target.sources());
        questions.getChildren().setAll(fixedQuestions);
        filters.entrySet()
                .removeIf(filter ->
                        !target.tasks().getOrDefault(filter.getKey(), List.of()).contains(filter.getValue()));
        target.tasks().forEach((task, values) -> {
            DropDown<String> chooser =
                    new DropDown<>("import-task-" + task.replaceAll("\\W", "-"), task, each -> each, value -> {
                        filters.put(task, value);
                        decided.clear();
                        read();
                    });
            chooser.view().setPromptText("Choose one");
            chooser.show(values, filters.get(task));
            questions.getChildren().add(chooser.captioned("The hub divides its forecasts by this column too."));
        });
        read();
    }

    private void chooseObservations() {
        dialogs.openFile(
                        "Choose the file of observations",
                        new FileChooser.ExtensionFilter("CSV and Parquet tables", "*.csv", "*.parquet"))
                .ifPresent(file -> {
                    observations = file;
                    decided.clear();
                    read();
                });
    }

    private void decide(String id, String value) {
        if (id.equals(HubDecision.OBSERVATIONS)) {
            // What was decided of one file's columns need not fit another's.
            observations = null;
            decided.clear();
        }
        decided.put(id, value);
        read();
    }

    private void read() {
        int reading = ++readings;
        HubTarget target = targets.view().getValue();
        if (target == null) {
            decisions.show(List.of());
            host.await(
                    "Choose the target to plan for. It should be a count that adds up over regions, and not a rate.");
            return;
        }
        List<String> open = target.tasks().keySet().stream()
                .filter(task -> !filters.containsKey(task))
                .toList();
        if (!open.isEmpty()) {
            decisions.show(List.of());
            host.await("The forecasts are divided by " + Words.list(open) + ". Choose which to take.");
            return;
        }
        HubChoices choices = new HubChoices(
                target.name(),
                horizons.view().getValue(),
                regions.unticked(),
                sources.unticked(),
                filters,
                observations,
                decided);
        host.read(progress -> {
            List<HubDecision> made = new ArrayList<>();
            Outcome result = Outcome.ofHub(folder, choices, progress, made::add);
            Platform.runLater(() -> {
                if (reading == readings) {
                    decisions.show(made);
                }
            });
            return result;
        });
    }
}
