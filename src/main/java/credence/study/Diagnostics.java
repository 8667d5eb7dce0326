package credence.study;

import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.forecast.Event;
import credence.trust.HeldBack;
import credence.trust.Planner;
import credence.trust.Round;
import credence.trust.Trust;
import credence.trust.errors.ErrorRecord;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is kept of one event so that claims about its plan can be held against its outcome. Immutable. Internal. */
public final class Diagnostics {
    private static final double[] UNRECORDED = {};
    static final Diagnostics NONE = new Diagnostics();

    private final List<HeldBack> heldBack;
    private final double savingOfOneMore;

    /** By region; NaN where it is not scored. */
    private final double[] chanceShort;

    /** What was really sent; null where the event does not record that. */
    private final @Nullable Allocation sent;

    /** With the stock that the plan started from; null where it had a budget. */
    private final @Nullable Planner planner;
    /** For each of {@link Reliability#RISKS}, the regions whose demand was above the amount said to have that risk. */
    private final int[] exceeded = new int[Reliability.RISKS.size()];

    /** By source, the scored regions for which it gave a forecast. */
    private final int[] given;

    private final ErrorRecord errorsAfter;
    private final int planned;
    private final int scored;

    private Diagnostics() {
        heldBack = List.of();
        savingOfOneMore = Double.NaN;
        chanceShort = UNRECORDED;
        sent = null;
        planner = null;
        given = new int[0];
        errorsAfter = ErrorRecord.empty(0);
        planned = 0;
        scored = 0;
    }

    Diagnostics(Round round, Trust trust, Allocation plan, @Nullable Allocation sent, ErrorRecord errorsAfter) {
        Event event = round.event();
        heldBack = HeldBack.in(round, trust);
        chanceShort = new double[event.regions()];
        Arrays.fill(chanceShort, Double.NaN);
        given = new int[event.sources()];
        this.sent = sent;
        this.errorsAfter = errorsAfter;
        planner = round.planner().inventory() == null ? null : round.planner();
        int[] regions = round.plannedRegions();
        planned = regions.length;
        int known = 0;
        for (int region : regions) {
            if (event.isScored(region)) {
                known++;
                chanceShort[region] = round.chanceShort(region, trust, amountSent(region, plan));
                double chance = round.chanceOfOutcome(region, trust);
                for (int risk = 0; risk < exceeded.length; risk++) {
                    exceeded[risk] += chance < Reliability.RISKS.get(risk) ? 1 : 0;
                }
                for (int source = 0; source < given.length; source++) {
                    given[source] += event.forecast(region, source) == null ? 0 : 1;
                }
            }
        }
        scored = known;
        savingOfOneMore = known == 0 ? Double.NaN : savingOfOneMore(round, trust, plan);
    }

    /** The forecasts that the calibrated rule held back. */
    public List<HeldBack> heldBack() {
        return heldBack;
    }

    /** What the plan would have saved on the real demand with one more unit of budget; NaN with no outcome. */
    public double savingOfOneMore() {
        return savingOfOneMore;
    }

    /** What was really sent, with NaN for the regions where that is not recorded. */
    public Optional<Allocation> sent() {
        return Optional.ofNullable(sent);
    }

    /** What is known of the errors by the next event. Under any rule, a run that has an event to plan keeps it. */
    public ErrorRecord errorsAfter() {
        return errorsAfter;
    }

    /** The event as the method met it, with the stock that its own earlier plans had left. */
    public Round supplied(Round round) {
        return planner == null
                ? round
                : round.withPlanner(planner.withSolver(round.planner().solver()));
    }

    /** The amount whose risk is judged: what was really sent or, where that is not recorded, the plan's. */
    double amountSent(int region, Allocation plan) {
        return sent != null && !Double.isNaN(sent.amount(region)) ? sent.amount(region) : plan.amount(region);
    }

    double chanceShort(int region) {
        return region < chanceShort.length ? chanceShort[region] : Double.NaN;
    }

    int exceeded(int risk) {
        return exceeded[risk];
    }

    int given(int source) {
        return source < given.length ? given[source] : 0;
    }

    int scored() {
        return scored;
    }

    /** Whether some planned regions have an outcome and others do not. */
    boolean isPartlyScored() {
        return scored > 0 && scored < planned;
    }

    private static double savingOfOneMore(Round round, Trust trust, Allocation plan) {
        // Stock has no budget to raise.
        if (!(plan.shadowPrice() > 0) || round.planner().inventory() != null) {
            return 0;
        }
        Problem problem = round.problem(trust);
        return round.outcome(plan).loss()
                - round.outcome(round.plan(problem.withBudget(problem.budget() + 1)))
                        .loss();
    }
}
