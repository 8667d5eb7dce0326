package credence.study;

import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Stated against observed risk, in words. Internal. */
public final class RiskFindings {
    private static final int MOST_DETAILED = 3;

    private RiskFindings() {}

    /** Empty before the first outcome. */
    public static String summary(Reliability reliability) {
        Reliability.Risk risk = reliability.overall();
        return risk.plans() == 0
                ? ""
                : "Plans ran short " + Numbers.percent(risk.observed()) + " of the time, against a stated risk of "
                        + Numbers.percent(risk.stated()) + (risk.isOff() ? "." : ", which agrees within chance.");
    }

    /** Such as "4 of 24", to stand beside a region's stated chance; empty before its first outcome. */
    public static String ranShort(Reliability.Risk risk) {
        return risk.plans() == 0 ? "" : Numbers.fixed(risk.ranShort(), 0) + " of " + Numbers.fixed(risk.plans(), 0);
    }

    /** Where the gap is beyond chance, overall or in a region. */
    static List<String> warnings(Reliability reliability, Scenario scenario) {
        List<Reliability.Risk> risks = reliability.byRegion();
        List<Integer> off = IntStream.range(0, risks.size())
                .filter(region -> risks.get(region).isOff())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        region -> risks.get(region).stated() - risks.get(region).observed()))
                .toList();
        List<String> names = off.stream().map(scenario.regionNames()::get).toList();
        Reliability.Risk overall = reliability.overall();
        List<String> warnings = new ArrayList<>();
        boolean alike = overall.isOff()
                && off.size() == risks.size()
                && off.stream().allMatch(region -> isTooLow(risks.get(region)) == isTooLow(overall));
        if (overall.isOff()) {
            warnings.add(misstated(overall) + (alike ? " in " + Words.list(names) : "") + ". " + summary(reliability));
        }
        if (alike) {
            return warnings;
        }
        for (int place = 0; place < Math.min(MOST_DETAILED, off.size()); place++) {
            Reliability.Risk risk = risks.get(off.get(place));
            warnings.add(misstated(risk) + " in " + names.get(place)
                    + ": it ran short in " + ranShort(risk) + " events, against a stated risk of "
                    + Numbers.percent(risk.stated()) + ".");
        }
        if (off.size() > MOST_DETAILED) {
            warnings.add("The stated risk is also off, beyond chance, in "
                    + Words.list(names.subList(MOST_DETAILED, names.size())) + ".");
        }
        return warnings;
    }

    private static String misstated(Reliability.Risk risk) {
        return "The risk of running short is " + (isTooLow(risk) ? "understated" : "overstated");
    }

    private static boolean isTooLow(Reliability.Risk risk) {
        return risk.observed() > risk.stated();
    }
}
