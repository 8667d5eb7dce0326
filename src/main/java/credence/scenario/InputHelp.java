package credence.scenario;

/** What each input means, in a sentence or two for tooltips and the command line. */
final class InputHelp {
    private InputHelp() {}

    static String of(Input input) {
        return switch (input) {
            case BUDGET -> "How much can be handed out in one event, over all regions.";
            case UNMET_COST -> "What each unit of demand that is not met costs.";
            case SURPLUS_COST -> "What each unit that is sent and not needed costs.";
            case DEMAND_FROM -> "The lowest demand that the simulation draws, before severity.";
            case DEMAND_TO -> "The highest demand that the simulation draws, before severity.";
            case MIN_DEMAND ->
                "Plans assume that demand is never below this. It does not make them send this much: Send at least does.";
            case MAX_DEMAND ->
                "Plans assume that demand is never above this. With a cap, a large radius moves the plan. To limit what is sent, use Send at most.";
            case AT_LEAST -> "The region's minimum: every plan gives it this much or more, whatever the forecasts say.";
            case AT_MOST -> "The region's maximum: no plan gives it more than this, whatever the forecasts say.";
            case RELATIVE_ERROR -> "The source's forecast over the real demand: 1.1 is 10% high, and 0.7 is 30% low.";
            case INITIAL_TRUST ->
                "How far the source is believed before any outcome is seen. A region's trust sums to 1.";
            case SPREAD ->
                "The uncertainty that the source admits to: its standard deviation as a share of its forecast.";
            case NOISE -> "How much the source's error really varies between events: 0.1 is about 10%.";
            case EVENTS -> "How many events trust is learned on. For records, the first so many.";
            case TEST_EVENTS ->
                "Fresh events on which the methods are compared, with trust frozen. With 0, the learning events are used.";
            case SEVERITY ->
                "How much whole events vary in size: 0.5 scales all regions together by about 50% either way.";
            case SEED -> "The same seed gives the same events and samples.";
            case RULE ->
                "calibrated corrects each source, holds back wild forecasts and learns the real risk; adaptive learns the cheapest blend and a safety margin; accuracy the most accurate blend; paper is Guo et al.'s Algorithm 1.";
            case FUSION ->
                "quantile averages the sources' quantiles; independent, the paper's, assumes unrelated errors and is overconfident on real sources. The calibrated rule always averages quantiles.";
            case AMBIGUITY ->
                "What plans guard against. wasserstein moves the samples; moment keeps only their mean and variance; kl and cvar weigh them otherwise; box allows any demand between the outermost.";
            case RADIUS ->
                "How far the true distribution may be from the belief. learned takes the radius that would have lost least so far. A number of order 1 seldom moves the plan without a demand cap.";
            case ORDER ->
                "1 is the paper's. With 2 the plan moves smoothly as the radius grows. A learned radius has order 2.";
            case WHOLE_UNITS -> "Hand out whole units only, such as crews or engines.";
            case SAMPLING -> "stratified takes evenly spaced quantiles; random, the paper's, takes independent draws.";
            case SAMPLES -> "How many demands are sampled from each fused forecast.";
            case SOLVER ->
                "Both find the same optimum. exact takes microseconds; lp, the paper's Theorem 1, takes about a second for each plan.";
            case DELAY ->
                "How many events later than usual an outcome can be learned from. Set it for forecasts made further ahead.";
            case STEP -> "How far the paper's rule moves trust for each thousand of difference in loss.";
            case PERTURBATION -> "How far the paper's rule nudges a trust value to see which way the loss falls.";
            case SEASON_EVENTS -> "How many events the stock has to last.";
            case STOCK -> "What there is for the whole season. What is handed out is used up.";
            case STOCK_SCALE -> "Multiplies the stock at every place, with its stocktakes and deliveries.";
            case MOVING_SCALE -> "Multiplies every cost of moving stock.";
            case CHANGE_EVENT -> "The first event at which the source's relative error differs.";
            case CHANGE_OVER -> "How many more events the change takes to complete; 0 is at once.";
        };
    }
}
