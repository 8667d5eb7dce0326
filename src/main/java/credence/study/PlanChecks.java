package credence.study;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.trust.HeldBack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a planner should know before acting on one plan. Internal.
 *
 * @param wild the forecasts that the calibrated rule holds back or, under another rule, would; the furthest first
 * @param chosen the forecasts that the planner has exempted from that
 * @param cautions all else, in sentences
 */
public record PlanChecks(
        Scenario scenario, String event, List<HeldBack> wild, List<AsStated> chosen, List<String> cautions) {
    private static final int MOST_NAMED = 10;

    /** A forecast that is used as stated, with its median. */
    public record AsStated(int region, int source, double median) {}

    public PlanChecks {
        chosen = List.copyOf(chosen);
        wild = List.copyOf(wild);
        cautions = List.copyOf(cautions);
    }

    /** Whether the wild forecasts were really changed, which only the calibrated rule does. */
    public boolean holdsBack() {
        return scenario.method().rule().correctsForecasts();
    }

    public Optional<HeldBack> wild(int region, int source) {
        return wild.stream()
                .filter(each -> each.region() == region && each.source() == source)
                .findFirst();
    }

    /** The wild forecasts and the cautions, in sentences. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(
                wild.stream().limit(MOST_NAMED).map(this::sentence).toList());
        if (wild.size() > MOST_NAMED) {
            warnings.add("In " + event + ", " + Numbers.count(wild.size() - MOST_NAMED, "more forecast")
                    + " also stood far from the others, by smaller amounts.");
        }
        chosen.forEach(each -> warnings.add(sentence(each)));
        warnings.addAll(cautions);
        return warnings;
    }

    /** These checks, with further cautions first. */
    public PlanChecks withCautions(List<String> more) {
        return new PlanChecks(
                scenario,
                event,
                wild,
                chosen,
                Stream.concat(more.stream(), cautions.stream()).toList());
    }

    public String sentence(AsStated choice) {
        return scenario.sources().get(choice.source()).name() + "’s forecast of " + Numbers.amount(choice.median())
                + " for " + scenario.regions().get(choice.region()).name() + " in " + event
                + " is used as stated, by choice.";
    }

    /** What became of a wild forecast, with its place and both values. */
    public String sentence(HeldBack held) {
        String source = scenario.sources().get(held.source()).name();
        String place = " for " + scenario.regions().get(held.region()).name() + " in " + event;
        String stated = holdsBack() ? HeldBackWords.value(held) : Numbers.amount(held.stated());
        String claim = held.level() == 0.5
                ? source + " forecasts " + stated + place + ", far from the middle of " + Numbers.amount(held.middle())
                : source + "’s range" + place + " is far from the others’: its " + Numbers.percent(held.level())
                        + " point is " + stated;
        String used = Numbers.amount(held.used());
        if (holdsBack()) {
            return claim + (held.isLeftOut() ? ". It is left out." : ". It is " + HeldBackWords.change(held) + ".");
        }
        return claim + ". This rule uses it as stated; the calibrated rule would "
                + (held.isLeftOut() ? "leave it out." : "read it as " + used + ".");
    }
}
