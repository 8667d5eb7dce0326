package credence.chart;

import credence.chart.Series.Style;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.paper.PaperTable;
import credence.study.paper.Reproduction;
import credence.study.paper.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;

/** The paper's three result figures. It publishes no data for them, so its side of each is drawn from its tables. */
public final class PaperFigures {
    private PaperFigures() {}

    /** Figures 3, 4 and 5, in order, by the name of their files. */
    public static Map<String, Figure> all(Reproduction paper) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("figure-3-trust", trust(paper));
        figures.put("figure-4-budget-1000", losses("Figure 4", paper.table("II"), paper));
        figures.put("figure-5-budget-400", losses("Figure 5", paper.table("III"), paper));
        return figures;
    }

    private static Figure trust(Reproduction paper) {
        Scenario baseline = paper.baseline();
        int events = baseline.learningEvents();
        List<Panel> panels = new ArrayList<>();
        for (int region = 0; region < baseline.regions().size(); region++) {
            List<Series> series = new ArrayList<>();
            for (Reproduction.TrustPath path : paper.paths()) {
                if (path.region() == region) {
                    series.addAll(lines(path, baseline.sourceNames().get(path.source())));
                }
            }
            panels.add(new Panel(baseline.regionNames().get(region), series, List.of()));
        }
        return new LineFigure(
                new Heading(
                        "Figure 3. Trust over " + events + " events",
                        "Mean of " + Numbers.count(paper.seeds(), "seed")
                                + " ± two standard deviations; dashed: the paper's intervals"),
                Scale.events(baseline, events),
                Scale.of("Trust", value -> Numbers.fixed(value, 2)).between(0.1, 0.9),
                panels);
    }

    private static List<Series> lines(Reproduction.TrustPath path, String source) {
        List<Value> values = path.byEvent();
        Ink ink = Ink.series(path.source());
        IntToDoubleFunction mean = event -> values.get(event).ours().mean();
        IntToDoubleFunction reach = event -> 2 * values.get(event).spread();
        BiFunction<String, Value, Series> published = (end, value) -> Series.byEvent(
                        source + ", paper's " + end, ink, Style.DASHED, values.size(), event -> value.published())
                .unlisted();
        return List.of(
                published.apply("lowest", path.low()),
                published.apply("highest", path.high()),
                Series.byEvent(source, ink, Style.LINE, values.size(), mean)
                        .withBand(
                                event -> mean.applyAsDouble(event) - reach.applyAsDouble(event),
                                event -> mean.applyAsDouble(event) + reach.applyAsDouble(event)));
    }

    /** Rows that are set against one published loss share its bar. */
    private static Figure losses(String name, PaperTable table, Reproduction paper) {
        Labels labels = paper.baseline().labels();
        List<Bar> bars = new ArrayList<>();
        String lastMethod = "";
        for (PaperTable.Row row : table.rows()) {
            Value loss = row.values().get(0);
            String method = row.subject();
            if (!method.equals(lastMethod)) {
                double published = 1000 * loss.published();
                bars.add(Bar.of(method + ", published", Ink.EQUAL, published, labels.money(published))
                        .inSeries("Published"));
            }
            lastMethod = method;
            double mean = 1000 * loss.ours().mean();
            double reach = 2000 * loss.spread();
            bars.add(Bar.of(
                            row.label().equals(method) ? method + ", ours" : row.label(),
                            Ink.LEARNED,
                            mean,
                            labels.money(mean))
                    .withWhisker(mean - reach, mean + reach)
                    .inSeries("Ours"));
        }
        return new BarFigure(
                new Heading(
                        name + ". " + table.title(),
                        "Mean of " + Numbers.count(paper.seeds(), "seed") + " ± two standard deviations"),
                Scale.money("Loss an event", labels),
                bars);
    }
}
