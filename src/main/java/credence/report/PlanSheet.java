package credence.report;

import credence.chart.Typeface;
import credence.chart.export.PdfFile;
import credence.io.Version;
import credence.scenario.Labels;
import credence.scenario.Settings;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.StatedPlan;
import credence.study.Progress;
import credence.study.plan.Edition;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One event's plan on paper: a page for the director, a page of orders for each place that sends, and the background.
 * Internal.
 *
 * @param revision 0 if it is not issued
 * @param caution a word for a plan that is not in force, such as "DRAFT"; else empty
 * @param stamp when it was issued, or that it is not
 * @param version of the program that made the plan
 */
public record PlanSheet(StatedPlan plan, int revision, String caution, String stamp, LocalDate date, String version) {
    /** An issued edition gives the same sheet whenever it is printed, until a later one replaces it. */
    public static PlanSheet of(Edition edition) {
        IssuedPlan issued = edition.issued();
        if (issued != null) {
            String caution = edition.stamp().startsWith("Replaced") ? "REPLACED" : "";
            return new PlanSheet(
                    issued.plan(),
                    issued.revision(),
                    caution,
                    edition.stamp(),
                    issued.time().toLocalDate(),
                    issued.version());
        }
        String caution = switch (edition.printed().kind()) {
            case TO_SEND -> "DRAFT";
            case TRIAL -> "TRIAL";
            case REPLAY, SIMULATED -> "";
        };
        return new PlanSheet(
                edition.printed(),
                0,
                caution,
                edition.stamp(),
                HistoryItem.now().toLocalDate(),
                Version.number());
    }

    /**
     * Writes the file whole or not at all.
     *
     * @return a warning, if names have letters that no font here can draw
     */
    public Optional<String> write(Path file, Progress progress) {
        Settings settings = plan.settings();
        Labels labels = settings.labels();
        Pages pages = Pages.inParts(parts());
        String footer = (caution.isEmpty() ? "" : caution + " · ") + "Credence " + version + " · " + plan.title()
                + (revision > 0 ? ", revision " + revision : "") + " · " + labels.name();
        PdfFile.write(file, plan.title(), pdf -> pages.addTo(pdf, footer, progress));
        return Typeface.warning(Stream.of(
                        List.of(
                                labels.name(),
                                labels.unit(),
                                labels.currency(),
                                plan.event().name()),
                        plan.items().stream()
                                .map(item -> item.settings().labels().unit())
                                .toList(),
                        settings.placeNames(),
                        settings.sourceNames())
                .flatMap(List::stream));
    }

    /** Whether the event is still to come, so that there is something to approve and to carry out. */
    boolean isAhead() {
        return plan.kind() == StatedPlan.Kind.TO_SEND || plan.kind() == StatedPlan.Kind.TRIAL;
    }

    /** The top of a part, which must make sense when it is handed on alone. */
    List<Block> head(String kind, String title, String subtitle) {
        List<Block> blocks = new ArrayList<>(FirstPage.masthead(kind, date, title, subtitle));
        if (!caution.isEmpty()) {
            blocks.add(FirstPage.caution(caution, stamp));
        } else if (!stamp.isEmpty()) {
            blocks.addAll(Block.paragraph(TextStyle.CELL, stamp));
        }
        return blocks;
    }

    /** The background goes on the director's page where there is room for it; failing that, its map may. */
    private List<List<Block>> parts() {
        DirectorPage director = DirectorPage.of(this);
        SheetBackground background = new SheetBackground(this, director.isAbridged());
        Optional<List<Block>> together = background.within(director.room());
        List<List<Block>> parts = new ArrayList<>();
        List<Block> inRoom = together.orElseGet(() -> background.mapWithin(director.room()));
        parts.add(director.around(inRoom));
        if (isAhead()) {
            parts.addAll(OrderPages.of(this));
        }
        if (together.isEmpty()) {
            parts.add(background.apart(inRoom.isEmpty()));
        }
        return parts;
    }
}
