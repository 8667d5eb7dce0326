package credence.study.plan;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.study.Briefing;

/** The figures of a plan's table, under the same plain headers wherever it is shown. Internal. */
public enum PlanColumn {
    FORECAST("Forecast", "The middle of the sources' forecasts, combined by trust"),
    ON_HAND("On hand", "What the region has before any move"),
    SENT("Sent", "What the region really got"),
    SEND("Send", "What the plan gives the region"),
    ENDS_WITH("Ends with", "What the region has after the moves"),
    REPLAY("Replay", "What the method would have sent with today's settings, knowing only the earlier outcomes"),
    RISK("Risk short", "The chance that in this event the region needs more than this amount"),
    RAN_SHORT(
            "Short overall",
            "Over all events with an outcome, how often the region needed more than it got. Where what was sent is not recorded, the method's replay stands in"),
    REPLAY_SHORT(
            "Replay short",
            "Over all events with an outcome, how often the region needed more than the method would have sent with today's settings"),
    NEEDED("Needed", "The real demand"),
    LOSS("Loss", "What the shortfall or the surplus cost"),
    REPLAY_LOSS("Replay loss", "What the shortfall or the surplus of the replay would have cost");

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

    /** NaN where it is not known. */
    public double value(EventPlan.Row row) {
        Briefing.Line line = row.line();
        return switch (this) {
            case FORECAST ->
                line == null ? Double.NaN : Math.max(0, line.fused().median());
            case SENT -> row.sent();
            case ON_HAND -> row.onHand();
            case SEND, ENDS_WITH, REPLAY -> row.amount();
            case RISK -> line == null ? Double.NaN : line.chanceShort();
            case RAN_SHORT, REPLAY_SHORT -> row.pastRisk().observed();
            case NEEDED -> row.actual();
            case LOSS -> row.terms().loss(Double.isNaN(row.sent()) ? row.amount() : row.sent(), row.actual());
            case REPLAY_LOSS -> row.terms().loss(row.amount(), row.actual());
        };
    }

    public String show(double value, Labels labels) {
        return switch (this) {
            case RISK, RAN_SHORT, REPLAY_SHORT -> Numbers.percent(value);
            case LOSS, REPLAY_LOSS -> labels.money(value);
            default -> Numbers.amount(value);
        };
    }

    boolean appliesTo(EventPlan plan) {
        boolean replay = plan.kind() == EventPlan.Kind.REPLAY;
        boolean stock = plan.briefing().problem().inventory() != null;
        boolean sent = plan.event().hasSent();
        boolean known = plan.event().hasOutcome();
        return switch (this) {
            case FORECAST -> true;
            case SENT -> sent;
            case ON_HAND -> stock;
            case SEND -> !replay && !stock;
            case ENDS_WITH -> !replay && stock;
            case REPLAY -> replay;
            case RISK -> !(replay && sent);
            // With the stock and the outcome both shown, there is no room for it.
            case RAN_SHORT, REPLAY_SHORT ->
                (this == REPLAY_SHORT) == isAllReplayed(plan.scenario())
                        && !(replay && sent)
                        && !(stock && known)
                        && plan.reliability().overall().plans() > 0;
            case NEEDED -> known;
            case LOSS -> known && (!replay || plan.event().isAllSent());
            case REPLAY_LOSS -> known && replay && !plan.event().isAllSent();
        };
    }

    private static boolean isAllReplayed(Scenario scenario) {
        return scenario.isRecorded()
                && scenario.records().stream().noneMatch(event -> event.hasSent() && event.hasOutcome());
    }
}
