package credence.ui.inquiry;

import atlantafx.base.theme.Styles;
import credence.chart.Figure;
import credence.ui.control.ChartRequest;
import credence.ui.control.ChartView;
import credence.ui.control.Ui;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What an {@link Inquiry} fills in: its charts, which the tab lays out, and one bar for its progress or its finding. */
public final class InquiryView {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final List<ChartView> charts;
    private final Label finding;
    private final Label problem;
    private final ProgressBar progress = Ui.styled(new ProgressBar(), Styles.SMALL);
    private final Button stop = Ui.styled(Ui.button("Stop", Feather.SQUARE, () -> {}), Styles.SMALL);
    private final Button again = Ui.styled(Ui.button("Run again", Feather.PLAY, () -> {}), Styles.SMALL);
    private final HBox bar;

    /** @param id the start of the ids of the bar's controls */
    public InquiryView(String id, ChartView... charts) {
        this.charts = List.of(charts);
        this.charts.forEach(chart -> Ui.styled(chart, "answer"));
        finding = Ui.named(Ui.remark("headline"), id + "-finding");
        problem = Ui.named(Ui.remark("problem"), id + "-failure");
        progress.setAccessibleText("Progress of the study");
        bar = Ui.row(
                Ui.styled(new Pane(), "two-lines"),
                finding,
                problem,
                Ui.named(progress, id + "-progress"),
                Ui.named(Ui.explained(stop, "Stop this study, and keep what it has drawn"), id + "-stop"),
                Ui.named(Ui.explained(again, "Run this study from its start"), id + "-again"));
        bar.setMinHeight(HBox.USE_PREF_SIZE);
        bar.getStyleClass().add("finding");
        showWorking();
        showFigures(List.of());
    }

    /** A tab's content, with the styles that inquiries and typed fields need. */
    public static VBox page(Node... nodes) {
        VBox page = Ui.page(nodes);
        page.getStylesheets()
                .add(Objects.requireNonNull(InquiryView.class.getResource("inquiry.css"))
                        .toExternalForm());
        return page;
    }

    public Node bar() {
        return bar;
    }

    void connect(ReadOnlyDoubleProperty share, Runnable onStop, Runnable onAgain, Runnable onStaleExport) {
        for (ChartView chart : charts) {
            chart.addEventFilter(ChartRequest.EITHER, request -> {
                if (chart.getPseudoClassStates().contains(STALE)) {
                    request.consume();
                    onStaleExport.run();
                }
            });
        }
        progress.progressProperty().bind(Bindings.max(0, share));
        stop.setOnAction(event -> {
            onStop.run();
            again.requestFocus();
        });
        again.setOnAction(event -> {
            onAgain.run();
            stop.requestFocus();
        });
    }

    void showWorking() {
        show("Working…", "", true, false);
    }

    void showFinding(String sentence) {
        show(sentence, "", false, false);
    }

    void showStopped(boolean partly) {
        show(partly ? "Stopped. Only the runs that had ended are drawn." : "Stopped.", "", false, true);
    }

    void showFailure(String reason) {
        show("", reason, false, true);
    }

    /** Marks the charts as out of date, and says whether there are any. */
    boolean fade() {
        boolean any = charts.get(0).figure().isPresent();
        charts.forEach(chart -> chart.pseudoClassStateChanged(STALE, any));
        return any;
    }

    /** @param figures one a chart, or none */
    void showFigures(List<Figure> figures) {
        for (int place = 0; place < charts.size(); place++) {
            ChartView chart = charts.get(place);
            chart.pseudoClassStateChanged(STALE, false);
            if (figures.isEmpty()) {
                chart.clear("No results yet");
            } else {
                chart.show(figures.get(place));
            }
        }
    }

    private void show(String sentence, String reason, boolean working, boolean unfinished) {
        finding.setText(sentence);
        problem.setText(reason);
        Ui.reveal(progress, working);
        Ui.reveal(stop, working);
        Ui.reveal(again, unfinished);
    }
}
