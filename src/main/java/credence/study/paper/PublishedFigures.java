package credence.study.paper;

import java.util.List;

/** The paper's numbers. Trust is the drone's, by region; the satellite has the rest. Losses are in thousands. */
final class PublishedFigures {
    static final List<Double> LEARNED_TRUST = List.of(0.58, 0.43, 0.72);
    static final int BASELINE_EVENTS = 50;
    static final double SETTLED_LOSS = 152.25;
    static final double BASELINE_SECONDS = 155.40;

    /** Table IV, whose 50 events are also Table I. The paper's trust does not settle in 10. */
    static final List<Intervals> INTERVALS = List.of(
            new Intervals(10, List.of(), List.of()),
            new Intervals(BASELINE_EVENTS, List.of(0.55, 0.38, 0.66), List.of(0.63, 0.48, 0.77)),
            new Intervals(100, List.of(0.53, 0.38, 0.66), List.of(0.63, 0.48, 0.79)),
            new Intervals(150, List.of(0.53, 0.36, 0.66), List.of(0.64, 0.49, 0.83)),
            new Intervals(200, List.of(0.52, 0.36, 0.66), List.of(0.64, 0.49, 0.83)));

    static final Comparison AMPLE = new Comparison(
            1000, List.of(155.79, 325.11, 775.03, 325.11, 775.03), List.of(18.49, 18.35, 18.98, 5.48, 5.48));
    static final Comparison TIGHT = new Comparison(
            400, List.of(304.60, 394.61, 776.74, 409.88, 777.10), List.of(17.33, 17.47, 18.55, 5.48, 5.60));

    static final int SCALING_EVENTS = 200;
    static final List<Scaling> SCALING =
            List.of(new Scaling(3, 623.67), new Scaling(5, 1571.55), new Scaling(10, 6621.60));

    record Intervals(int events, List<Double> low, List<Double> high) {}

    /** By method: MR-DRO, each source's DRO, then each source's SP. */
    record Comparison(double budget, List<Double> loss, List<Double> seconds) {}

    record Scaling(int regions, double seconds) {}

    private PublishedFigures() {}
}
