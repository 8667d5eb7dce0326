package credence.study.plan;

import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Ledger;
import credence.scenario.ledger.StatedPlan;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of an event's plan: an issued revision, or else the draft or the replay. Internal.
 *
 * @param shown with what has become known since, such as the real demand
 * @param printed what its sheet holds. An issued one never changes
 */
public record Edition(
        StatedPlan shown, StatedPlan printed, @Nullable IssuedPlan issued, String stamp) {
    /** An issued plan by itself. */
    public static Edition of(IssuedPlan issued, Ledger ledger) {
        return new Edition(issued.plan(), issued.plan(), issued, ledger.stamp(issued));
    }

    Edition withNote(String note) {
        return new Edition(
                shown.withSentences(shown.sentences().withMore(List.of(note), List.of())), printed, issued, stamp);
    }

    /** 0 if it is not issued. */
    public int revision() {
        return issued == null ? 0 : issued.revision();
    }

    /** The title, the need and what to send. */
    public String summary() {
        return (title() + " " + shown.sentences().lead()).strip() + " "
                + shown.sentences().headline();
    }

    /** With a full stop. */
    public String title() {
        return shown.title() + (issued == null ? "." : ", as issued.");
    }

    /** The notes, after what there is to say of issuing. */
    public List<String> notes() {
        return Stream.concat(Stream.of(stamp).filter(text -> !text.isEmpty()), shown.sentences().notes().stream())
                .toList();
    }

    /** With doubts about the file, which an issued plan got when it was issued. */
    public Edition withWarnings(List<String> more) {
        return issued != null ? this : new Edition(shown.withWarnings(more), printed.withWarnings(more), null, stamp);
    }
}
