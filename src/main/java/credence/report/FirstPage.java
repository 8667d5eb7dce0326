package credence.report;

import credence.chart.Palette;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Approach;
import credence.study.Estimate;
import credence.study.Findings;
import credence.study.Result;
import credence.study.RiskFindings;
import credence.study.Standing;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.RoundRectangle2D;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The top of the first page: the title, the finding, its key figures and any warnings. */
final class FirstPage {
    private static final Color TINT = new Color(0xF3F0FC);
    private static final Color CAUTION = new Color(0xB3261E);
    private static final double PADDING = 14;
    private static final int MOST_WARNINGS = 8;

    private FirstPage() {}

    static List<Block> of(Result result, List<String> warnings) {
        Scenario scenario = result.scenario();
        List<Block> blocks = new ArrayList<>(masthead(
                "CREDENCE REPORT",
                LocalDate.now(ZoneId.systemDefault()),
                scenario.labels().name(),
                Findings.size(scenario)));
        blocks.add(finding(result));
        if (result.own().loss().count() > 0) {
            Stream.of(
                            Findings.savings(result.comparison(), scenario),
                            RiskFindings.summary(result.reliability()),
                            Findings.settling(result),
                            Findings.budget(result))
                    .forEach(sentence -> blocks.addAll(Block.bullet(sentence)));
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> blocks.addAll(Block.bullet("Warning: " + warning)));
        if (warnings.size() > MOST_WARNINGS) {
            blocks.addAll(Block.bullet("And " + Numbers.count(warnings.size() - MOST_WARNINGS, "more warning") + "."));
        }
        return blocks;
    }

    /** What the document is, its date, and its title. */
    static List<Block> masthead(String kind, LocalDate day, String title, String subtitle) {
        String date = day.format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block(19, (page, top) -> {
            new TextStyle(8, TextStyle.ACCENT, true).draw(page, kind, 0, top);
            TextStyle.NOTE.draw(page, date, Pages.WIDTH - TextStyle.NOTE.width(date), top);
        }));
        for (String line : TextStyle.TITLE.wrap(title, Pages.WIDTH, 2)) {
            blocks.add(
                    new Block(TextStyle.TITLE.lineHeight(), (page, top) -> TextStyle.TITLE.draw(page, line, 0, top)));
        }
        blocks.addAll(Block.paragraph(new TextStyle(10, Palette.LIGHT.muted(), false), subtitle));
        blocks.add(Block.gap(6));
        return blocks;
    }

    /** A large word in a frame, which a copy in black and white shows too, with its reason beside it. */
    static Block caution(String word, String reason) {
        TextStyle large = new TextStyle(18, CAUTION, true);
        double left = 2 * PADDING + 1.1 * large.width(word);
        List<String> lines = TextStyle.BODY.wrap(reason, Pages.WIDTH - left - PADDING, 2);
        double height = 32;
        return new Block(height + 8, (page, top) -> {
            page.setPaint(CAUTION);
            page.fill(new BasicStroke(1.2f)
                    .createStrokedShape(new RoundRectangle2D.Double(0.6, top, Pages.WIDTH - 1.2, height, 10, 10)));
            large.draw(page, word, PADDING, top + (height - large.lineHeight()) / 2);
            for (int line = 0; line < lines.size(); line++) {
                TextStyle.BODY.draw(
                        page,
                        lines.get(line),
                        left,
                        top + height / 2 + (line - lines.size() / 2.0) * TextStyle.BODY.lineHeight());
            }
        });
    }

    /** The main sentence, in a tinted box. */
    static Block lead(String sentence) {
        return lead(sentence, Block.gap(0));
    }

    private static Block finding(Result result) {
        return lead(
                Findings.headline(result),
                result.own().loss().count() > 0 ? new Block(58, keyFigures(result)) : Block.gap(0));
    }

    private static Block lead(String sentence, Block below) {
        List<String> lines = TextStyle.LEAD.balance(sentence, Pages.WIDTH - 2 * PADDING, 12);
        double words = PADDING + lines.size() * TextStyle.LEAD.lineHeight();
        double height = words + below.height() + PADDING - 2;
        return new Block(height + 10, (page, top) -> {
            page.setPaint(TINT);
            page.fill(new RoundRectangle2D.Double(0, top, Pages.WIDTH, height, 10, 10));
            for (int line = 0; line < lines.size(); line++) {
                TextStyle.LEAD.draw(
                        page, lines.get(line), PADDING, top + PADDING - 2 + line * TextStyle.LEAD.lineHeight());
            }
            below.painter().paint(page, top + words + 9);
        });
    }

    private static Block.Painter keyFigures(Result result) {
        Labels labels = result.scenario().labels();
        List<Standing> shown = Stream.of(Approach.Kind.LEARNED, Approach.Kind.SOURCE_DRO, Approach.Kind.EQUAL)
                .flatMap(kind -> result.best(kind).stream())
                .toList();
        double width = (Pages.WIDTH - 2 * PADDING) / shown.size();
        return (page, top) -> {
            for (int place = 0; place < shown.size(); place++) {
                Estimate loss = shown.get(place).loss();
                String name = switch (shown.get(place).approach().kind()) {
                    case SOURCE_DRO -> "Best single source";
                    default -> shown.get(place).approach().label(result.scenario());
                };
                double x = PADDING + place * width;
                TextStyle figure = new TextStyle(20, place == 0 ? TextStyle.ACCENT : Palette.LIGHT.text(), true);
                String interval = loss.count() < 2
                        ? ""
                        : "95%: " + labels.money(Math.max(0, loss.low())) + " to " + labels.money(loss.high());
                TextStyle.CELL.draw(page, name, x, top);
                figure.draw(page, figure.fit(labels.money(loss.mean()), width - 8), x, top + 11);
                TextStyle.NOTE.draw(page, TextStyle.NOTE.fit(interval, width - 8), x, top + 37);
            }
        };
    }
}
