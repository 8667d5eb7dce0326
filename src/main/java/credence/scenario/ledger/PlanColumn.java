package credence.scenario.ledger;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import java.util.List;

/** The figures of a plan's table, under the same plain headers wherever it is shown. */
public enum PlanColumn {
    FORECAST("Forecast", "The middle of the demand that the plan was made on"),
    ON_HAND("On hand", "What the region has before any move"),
    RECEIVED("Received", "What the moves bring to the region"),
    GAVE("Gave", "What the moves take from the region"),
    SEND("Send", "What the plan gives the region"),
    ENDS_WITH("Ends with", "What the region has after the moves"),
    COVERS("Covers", "How much of the need every item is enough for"),
    SENT("Sent", "What the region really got"),
    ENDED_WITH("Ended with", "What the region really had after the moves"),
    REPLAY(
            "Replay",
            "What the method would have given the region with today's settings, knowing only what was known then"),
    RISK(
            "Risk short",
            "The chance that in this event the region needs more than it gets. For all items together, that of the scarcest"),
    RAN_SHORT(
            "Short overall",
            "Over all events with an outcome, how often the region needed more than it got. Where what was sent is not recorded, the method's replay stands in"),
    REPLAY_SHORT(
            "Replay short",
            "Over all events with an outcome, how often the region needed more than the method would have sent with today's settings"),
    EXPECTED("Expected need", "The need, averaged over all that it may turn out to be"),
    MISSING("Missing", "How much of the need is expected to go unmet, on average"),
    MET("Met", "The share of the expected need that is met. For all items together, that of the scarcest"),
    NEEDED("Needed", "The real demand"),
    LOSS("Loss", "What the shortfall or the surplus cost"),
    REPLAY_LOSS("Replay loss", "What the shortfall or the surplus of the replay would have cost");

    /** Those that say what a region gets, with the one that a plan is most about first. */
    public static final List<PlanColumn> AMOUNTS = List.of(SEND, ENDS_WITH, COVERS, SENT, ENDED_WITH, REPLAY);

    private final String title;
    private final String help;

    PlanColumn(String title, String help) {
        this.title = title;
        this.help = help;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    /** Its name in files, such as "endsWith". */
    public String key() {
        return org.apache.commons.text.CaseUtils.toCamelCase(name(), false, '_');
    }

    /** Whether a total over the regions means anything. Chances and the middles of forecasts do not add up. */
    public boolean addsUp() {
        return this != FORECAST && !isChance();
    }

    public String show(double value, Labels labels) {
        if (this == EXPECTED || this == MISSING) {
            // An average over all that may happen is not known to three digits.
            return Numbers.amount(value >= 10 ? Math.rint(value) : Math.rint(10 * value) / 10);
        }
        return isChance()
                ? Numbers.percent(value)
                : this == LOSS || this == REPLAY_LOSS ? labels.money(value) : Numbers.amount(value);
    }

    /** Over the rows in which it is known. */
    public double total(List<StatedPlan.Row> rows) {
        return rows.stream()
                .mapToDouble(row -> row.value(this))
                .filter(Double::isFinite)
                .sum();
    }

    public boolean isChance() {
        return this == RISK || this == MET || this == RAN_SHORT || this == REPLAY_SHORT;
    }
}
