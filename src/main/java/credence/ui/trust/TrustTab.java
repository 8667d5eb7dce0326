package credence.ui.trust;

import credence.chart.Figure;
import credence.chart.TrustFigures;
import credence.scenario.Numbers;
import credence.scenario.Setting;
import credence.study.Result;
import credence.study.Step;
import credence.study.TrustFindings;
import credence.trust.Trust;
import credence.ui.control.Dialogs;
import credence.ui.control.RunPage;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;

/** The Trust tab's controller. */
public final class TrustTab extends RunPage {
    private static final String EVERYWHERE = "all regions";
    /** A heat map of more regions than this needs the full width. */
    private static final int FEW_REGIONS = 6;

    private final ChosenRegions chosen = new ChosenRegions();
    private final TrustView view;
    private boolean margin;
    private boolean many;
    private boolean showing;

    public TrustTab(Workbench workbench, Dialogs dialogs) {
        super(workbench);
        view = new TrustView(
                workbench,
                region -> {
                    chosen.add(region, many ? 2 : TrustFigures.MOST_PANELS);
                    refresh();
                },
                kind -> {
                    margin = kind == 1;
                    refresh();
                });
        view.scope.valueProperty().addListener((property, old, scope) -> {
            if (!showing) {
                Platform.runLater(this::refresh);
            }
        });
    }

    @Override
    public Node view() {
        return view.root;
    }

    @Override
    protected Supplier<Runnable> preparation(Frame frame) {
        List<String> names = frame.scenario().regionNames();
        chosen.follow(workbench().pickedRegionProperty().get(), names);
        List<Integer> regions = chosen.among(names);
        boolean hasMargin = frame.scenario().method().rule().learnsMargin();
        many = names.size() > FEW_REGIONS;
        view.arrange(many);
        view.kind.setVisible(hasMargin);
        showChoice(names, regions.stream().map(names::get).toList());
        int picked = view.scope.getSelectionModel().getSelectedIndex();
        int scope = picked < 1 ? Setting.ALL : regions.get(picked - 1);
        boolean ofMargin = margin && hasMargin;
        return () -> {
            Result result = frame.result();
            Figure paths = ofMargin
                    ? TrustFigures.margins(result, regions, frame.shown())
                    : TrustFigures.paths(result, regions, frame.shown());
            Figure heatMap = TrustFigures.heatMap(result, frame.shown());
            List<SourceRow> rows = SourceRow.of(frame, scope);
            String basis = "Record over "
                    + Numbers.count(
                            result.steps().stream().filter(Step::isScored).count(), "event");
            Trust trust = result.trustAfter(frame.shown());
            String whom = frame.hasEnded() ? TrustFindings.whomToBelieve(result, trust) : "";
            String why = whom.isEmpty() ? "" : TrustFindings.why(result, trust);
            return () -> {
                view.headline.setText(frame.hasEnded() ? whom : "Trust is still being learned.");
                view.why.setText(why);
                view.paths.show(paths);
                view.heatMap.show(heatMap);
                view.settled.setVisible(scope != Setting.ALL);
                view.sources.show(rows);
                view.basis.setText(basis);
            };
        };
    }

    @Override
    protected void clear(String message) {
        view.headline.setText("");
        view.why.setText("");
        view.paths.clear(message);
        view.heatMap.clear("");
        view.sources.show(List.of());
        view.basis.setText("");
    }

    private void showChoice(List<String> all, List<String> onShow) {
        view.showChips(onShow, region -> {
            chosen.remove(region);
            refresh();
        });
        view.search.offer(all.stream().filter(Predicate.not(onShow::contains)).toList());
        List<String> scopes =
                Stream.concat(Stream.of(EVERYWHERE), onShow.stream()).toList();
        if (!scopes.equals(view.scope.getItems())) {
            int kept = Math.max(0, scopes.indexOf(Objects.requireNonNullElse(view.scope.getValue(), EVERYWHERE)));
            showing = true;
            view.scope.getItems().setAll(scopes);
            view.scope.getSelectionModel().clearAndSelect(kept);
            showing = false;
        }
    }
}
