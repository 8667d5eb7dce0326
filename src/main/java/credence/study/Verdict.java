package credence.study;

import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How learned trust did against the other approaches, in sentences that report no difference within chance as a finding. */
final class Verdict {
    private final List<Standing> standings;
    private final Scenario scenario;
    private final Labels labels;
    private final double own;

    /** @param standings over at least one scored event */
    Verdict(List<Standing> standings, Scenario scenario) {
        this.standings = standings;
        this.scenario = scenario;
        this.labels = scenario.labels();
        this.own = standings.get(0).loss().mean();
    }

    /** A clear defeat if there is one, and otherwise the gap to the best single source. It follows "Learned trust". */
    String summary() {
        Optional<Standing> winner = standings.stream()
                .filter(standing -> standing.canBeNamed()
                        && standing.differsClearly()
                        && standing.difference().mean() < 0)
                .min(Comparator.comparingDouble(standing -> standing.loss().mean()));
        if (winner.isPresent()) {
            return "does not win here: it loses " + labels.money(own) + " an event, and " + name(winner.get())
                    + " loses " + labels.money(winner.get().loss().mean()) + ".";
        }
        Optional<Standing> single = Standing.best(standings, Approach.Kind.SOURCE_DRO);
        return "loses " + labels.money(own) + " an event, "
                + single.map(best -> gap(best) + " the best single source (" + source(best) + ")")
                        .orElseGet(() -> gap(equalTrust()) + " equal trust")
                + ".";
    }

    /** The gaps to equal trust and to the margin alone, with the events that each side won. */
    String worthOfLearning() {
        return Stream.concat(Stream.of(equalTrust()), Standing.best(standings, Approach.Kind.MARGIN_ONLY).stream())
                .map(other -> gap(other) + " " + name(other) + wins(other))
                .collect(Collectors.joining(", and ", "Its loss is ", "."));
    }

    /** The gaps to equal trust and the best single source in money, with 95% intervals. */
    String savings() {
        return Stream.concat(Stream.of(equalTrust()), Standing.best(standings, Approach.Kind.SOURCE_DRO).stream())
                .map(other -> "Against " + name(other) + " " + saving(other) + wins(other) + ".")
                .collect(Collectors.joining(" "));
    }

    private Standing equalTrust() {
        return Standing.best(standings, Approach.Kind.EQUAL).orElseThrow();
    }

    private String source(Standing standing) {
        return scenario.sources().get(standing.approach().source()).name();
    }

    private String name(Standing standing) {
        return standing.approach().phrase(scenario);
    }

    private String gap(Standing other) {
        double theirs = other.loss().mean();
        if (other.isSame()) {
            return "the same as";
        }
        if (!other.differsClearly()) {
            return "within chance of";
        }
        if (own > 10 * theirs) {
            return "far more than";
        }
        double gap = Math.abs(own - theirs) / theirs;
        return (own < theirs && own > 0 && gap > 0.99 ? "over 99%" : Numbers.percent(gap))
                + (own < theirs ? " less than" : " more than");
    }

    private String saving(Standing other) {
        Estimate gap = other.difference();
        if (!other.differsClearly()) {
            return other.isSame() ? "it loses the same" : "the gap is within chance";
        }
        return (gap.mean() < 0 ? "it costs " : "it saves ")
                + new Estimate(Math.abs(gap.mean()), gap.standardError(), gap.count()).describe(labels::money)
                + " an event";
    }

    private static String wins(Standing other) {
        return other.isSame()
                ? ""
                : " (better in " + Numbers.count(other.beaten(), "event") + ", worse in "
                        + Numbers.fixed(other.won(), 0) + ")";
    }
}
