package credence.ui.compare;

import credence.chart.Figure;
import credence.chart.LossFigures;
import credence.chart.RiskFigures;
import credence.study.Findings;
import credence.study.Pin;
import credence.study.RadiusFindings;
import credence.study.Reliability;
import credence.study.Result;
import credence.study.RiskFindings;
import credence.study.Standing;
import credence.ui.control.Dialogs;
import credence.ui.control.RunPage;
import credence.ui.model.Frame;
import credence.ui.model.Workbench;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The Compare tab's controller. */
public final class CompareTab extends RunPage {
    private final CompareView view;

    public CompareTab(Workbench workbench, Dialogs dialogs) {
        super(workbench);
        view = new CompareView(workbench);
    }

    @Override
    public Node view() {
        return view.root;
    }

    @Override
    protected Supplier<Runnable> preparation(Frame frame) {
        List<Pin> pins = List.copyOf(workbench().pins());
        return () -> {
            Result result = frame.result();
            int shown = frame.shown();
            String headline = frame.hasEnded() ? Findings.verdict(result) : Findings.soFar(result, shown);
            List<Standing> standings = LossFigures.standings(result, shown);
            String savings = (Findings.savings(standings, frame.scenario()) + " "
                            + (frame.hasEnded() ? RadiusFindings.worth(result) : ""))
                    .strip();
            String caveat = frame.scenario().supplies().hasItems() ? Findings.budget(result) : "";
            String caution =
                    Findings.shortHistory(frame.scenario(), result.steps()).orElse("");
            List<PinList.Line> lines = pins.stream()
                    .map(pin -> PinList.Line.of(pin, frame.scenario()))
                    .toList();
            Figure means = LossFigures.all(result, shown, pins);
            Figure misses = LossFigures.unmetAgainstSurplus(result, shown);
            Figure byEvent = LossFigures.byEvent(result, shown, pins);
            Figure cumulative = LossFigures.cumulative(result, shown, pins);
            // The record of risk covers the whole run, wherever the scrubber is.
            Reliability reliability = result.isComplete() ? result.reliability() : null;
            Figure risk = reliability == null ? null : RiskFigures.of(reliability, Findings.basis(result));
            return () -> {
                showRisk(frame, reliability, risk);
                view.headline.setText(headline);
                view.savings.setText(savings);
                view.caveat.setText(caveat);
                view.caution.setText(caution);
                view.pins.show(lines);
                view.showStandings(result.scenario(), standings);
                view.means.show(means);
                view.misses.show(misses);
                view.byEvent.show(byEvent);
                view.cumulative.show(cumulative);
            };
        };
    }

    private void showRisk(Frame frame, @Nullable Reliability reliability, @Nullable Figure figure) {
        if (reliability == null || figure == null) {
            clearRisk("Shown once the run has ended.");
            return;
        }
        List<String> names = frame.scenario().regionNames();
        view.risk.show(figure);
        view.riskFinding.setText(
                (frame.hasEnded() ? "" : "These figures cover the whole run. ") + RiskFindings.summary(reliability));
        view.risks.show(IntStream.range(0, names.size())
                .mapToObj(region -> new CompareView.RegionRisk(
                        names.get(region), reliability.byRegion().get(region)))
                .toList());
    }

    private void clearRisk(String message) {
        view.risk.clear(message);
        view.riskFinding.setText("");
        view.risks.show(List.of());
    }

    @Override
    protected void clear(String message) {
        clearRisk("");
        view.headline.setText(message);
        view.savings.setText("");
        view.caveat.setText("");
        view.caution.setText("");
        view.showStandings(workbench().scenario(), List.of());
        List.of(view.means, view.misses, view.byEvent, view.cumulative).forEach(chart -> chart.clear(""));
    }
}
