package credence.study;

import credence.allocation.AmbiguityKind;
import credence.allocation.Need;
import credence.allocation.Problem;
import credence.allocation.Solver;
import credence.allocation.Terms;
import credence.forecast.Forecast;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.trust.Explanation;
import credence.trust.HeldBack;
import credence.trust.Round;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Why a region gets its amount: one sentence a source, and one for the way from their blend to the amount. Internal. */
public record Reasons(Scenario scenario, Briefing.Line line, Explanation explanation, Briefing briefing, Basis basis) {
    /** Where the amount comes from. */
    public enum Basis {
        PLANNED,
        FIXED,
        /** What the method would have sent, which may not be what was. */
        REPLAYED,
        /** How much of the need a plan covers, where items, fair shares or a lead time shape it. */
        COVERED
    }

    /** A correction or a shift below this share is not worth a clause. */
    private static final double NOTICEABLE = 0.005;

    /** For one of the briefing's lines. */
    public static Reasons of(Scenario scenario, Briefing briefing, Briefing.Line line) {
        return of(scenario, briefing, line, Basis.PLANNED);
    }

    public static Reasons of(Scenario scenario, Briefing briefing, Briefing.Line line, Basis basis) {
        Round round = briefing.round(scenario);
        return new Reasons(scenario, line, Explanation.of(round, briefing.trust(), line.region()), briefing, basis);
    }

    /** One sentence a source, the most trusted first. */
    public List<String> aboutSources() {
        return explanation.sources().stream()
                .sorted(Comparator.comparingDouble(Explanation.Source::share).reversed())
                .map(this::about)
                .toList();
    }

    public String title() {
        String region = scenario.regions().get(line.region()).name();
        String amount = scenario.labels().quantity(line.amount());
        return switch (basis) {
            case PLANNED -> "Why " + region + " gets " + amount;
            case COVERED -> "How the need in " + region + " is judged";
            case FIXED -> region + " is fixed by hand at " + amount;
            case REPLAYED -> "Why the replay gives " + region + " " + amount;
        };
    }

    /** Such as "Drone says 120 and runs 13% high, so it is read 12% lower; it has 41% of the trust." */
    public String about(Explanation.Source part) {
        String name = scenario.sources().get(part.source()).name();
        String says = name + " says " + Numbers.amount(part.stated().median());
        HeldBack held = part.heldBack();
        if (part.used() == null) {
            return says
                    + (held == null
                            ? ", and is not heard, because its initial trust is 0."
                            : ", far from the middle of " + Numbers.amount(held.middle()) + ", so it is left out.");
        }
        String trust = Numbers.percent(part.share()) + " of the trust.";
        if (held != null) {
            return (held.level() == 0.5
                            ? name + " says " + HeldBackWords.value(held) + ", far from the others"
                            : says + ", but its " + Numbers.percent(held.level()) + " point is "
                                    + HeldBackWords.value(held))
                    + ", so it is " + HeldBackWords.change(held) + "; it has " + trust;
        }
        String chosen = part.stated().isAsStated() && explanation.isCalibrated() ? ", is used as stated" : "";
        if (Math.abs(part.factor() - 1) < NOTICEABLE) {
            return says + chosen + " and has " + trust;
        }
        return says + chosen + " and runs " + Numbers.relativeError(1 + part.bias()) + ", so it is read "
                + Numbers.percent(Math.abs(part.factor() - 1)) + (part.factor() < 1 ? " lower" : " higher")
                + "; it has " + trust;
    }

    /** From the blend to the amount. */
    public String conclusion() {
        Forecast belief = explanation.belief();
        double blend = explanation.weighed().median();
        double shift = explanation.shift();
        String moved = Math.abs(shift) <= NOTICEABLE * Math.abs(blend)
                ? ""
                : ", " + (shift > 0 ? "plus " : "less ") + Numbers.amount(Math.abs(shift))
                        + (explanation.isCalibrated() ? " because misses tend to repeat" : " as a safety margin");
        return "By trust that makes " + Numbers.amount(blend) + moved + ". Demand is expected between "
                + Numbers.amount(Math.max(0, belief.quantile(0.05))) + " and "
                + Numbers.amount(Math.max(0, belief.quantile(0.95))) + ", nine times in ten. " + amount();
    }

    /** What keeps the amount from the one that would be best for this region alone; empty if nothing does. */
    public Optional<String> constraint() {
        double best = best();
        // Samples and whole units leave the amount a little off the exact quantile.
        double slack = 0.1 * explanation.belief().spread() + (scenario.method().wholeUnits() ? 1 : 1e-9 * best);
        if (basis == Basis.FIXED || basis == Basis.COVERED || Math.abs(best - line.amount()) <= slack) {
            return Optional.empty();
        }
        Terms terms = terms();
        boolean less = line.amount() < best;
        if (less ? line.amount() >= terms.atMost() - 1e-9 * best : line.amount() <= terms.atLeast() * (1 + 1e-9)) {
            return Optional.of(less ? "its maximum" : "its minimum");
        }
        if (less ? line.amount() >= terms.maxDemand() : line.amount() <= terms.minDemand()) {
            return Optional.of(less ? "its demand cap" : "its demand floor");
        }
        if (briefing.problem().inventory() != null) {
            return Optional.of("sharing and moving the stock on hand");
        }
        if (less && briefing.plan().shadowPrice() > 0) {
            return Optional.of(
                    "sharing " + scenario.labels().quantity(briefing.problem().budget()) + " among all regions");
        }
        return Optional.of(samplesOrRobustness(best, slack));
    }

    /** The samples take the amount from the belief's best to their own, and the ambiguity set takes it on from there. */
    private String samplesOrRobustness(double best, double slack) {
        Problem problem = briefing.problem();
        Need need = problem.needs().get(briefing.lines().indexOf(line));
        double sampled = Solver.exact()
                .allocate(new Problem(List.of(need), Double.POSITIVE_INFINITY, 0, 1, problem.wholeUnits()))
                .amount(0);
        String samples = "planning on " + Numbers.count(need.size(), "sample");
        String robustness = problem.ambiguity().kind() == AmbiguityKind.WASSERSTEIN
                ? "the robustness radius"
                : "the " + problem.ambiguity().kind().key() + " ambiguity set";
        if (problem.ignoresRadius() || Math.abs(line.amount() - sampled) <= slack / 2) {
            return samples;
        }
        return Math.abs(sampled - best) <= slack / 2 ? robustness : samples + " with " + robustness;
    }

    private String amount() {
        if (basis == Basis.COVERED) {
            return "The plan covers " + scenario.labels().quantity(line.amount()) + ".";
        }
        String costs = "With " + scenario.labels().money(terms().unmetCost()) + " a unit short and "
                + scenario.labels().money(terms().surplusCost()) + " a unit over, ";
        String amount = scenario.labels().quantity(line.amount());
        String alone = costs + Numbers.amount(best()) + " would be best here alone";
        if (basis == Basis.FIXED) {
            return alone + ". It is fixed by hand at " + amount + ".";
        }
        return constraint()
                .map(cause -> alone + ", but " + cause + " makes it " + amount + "." + elsewhere())
                .orElse(costs + "the best amount is " + amount + ".");
    }

    private String elsewhere() {
        double price = briefing.plan().shadowPrice();
        boolean outbid = briefing.problem().inventory() == null
                && line.amount() < Math.min(best(), Math.min(terms().atMost(), terms().maxDemand()));
        return outbid && price > 0
                ? " A unit goes only where it is expected to save at least "
                        + scenario.labels().money(price) + "."
                : "";
    }

    private double best() {
        return Math.max(0, explanation.belief().quantile(Math.max(1e-6, Math.min(1 - 1e-6, terms().serviceLevel()))));
    }

    private Terms terms() {
        return scenario.regions().get(line.region()).terms();
    }
}
