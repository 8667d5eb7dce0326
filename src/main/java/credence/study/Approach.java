package credence.study;

import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A way of planning that takes part in the comparison.
 *
 * @param name its name in JSON and in the result tables, which does not change between versions
 * @param source the position of the one source that it believes, or -1
 */
public record Approach(String name, Kind kind, int source) {
    /** The families of approaches. */
    public enum Kind {
        LEARNED,
        EQUAL,
        MARGIN_ONLY,
        SOURCE_DRO,
        SOURCE_SP,
        FORESIGHT,
        AS_SENT,
        LAST_OUTCOME,
        NO_RADIUS
    }

    /** A scenario's approaches, in the order of every list of outcomes. MR-DRO is first. */
    public static List<Approach> all(Scenario scenario) {
        List<Approach> all = new ArrayList<>(List.of(new Approach("MR-DRO", Kind.LEARNED, -1)));
        if (RadiusFindings.movesPlans(scenario)) {
            all.add(new Approach("Learned trust, no radius", Kind.NO_RADIUS, -1));
        }
        all.add(new Approach("Equal trust", Kind.EQUAL, -1));
        if (scenario.method().rule().learnsMargin()) {
            all.add(new Approach("Margin only", Kind.MARGIN_ONLY, -1));
        }
        List<String> sources = scenario.sourceNames();
        for (int source = 0; source < sources.size(); source++) {
            // A source that is itself called MR must not pass for the learned method.
            String name = sources.get(source).equals("MR") ? "MR (source)" : sources.get(source);
            all.add(new Approach(name + "-DRO", Kind.SOURCE_DRO, source));
            all.add(new Approach(name + "-SP", Kind.SOURCE_SP, source));
        }
        List<EventRecord> scored = scenario.ledger().records().stream()
                .filter(record -> IntStream.range(0, record.event().regions()).anyMatch(record.event()::isScored))
                .toList();
        // With one outcome there is none before it to plan on.
        if (scored.size() > 1) {
            all.add(new Approach("Last outcome", Kind.LAST_OUTCOME, -1));
        }
        if (!scored.isEmpty() && scored.stream().allMatch(EventRecord::isAllSent)) {
            all.add(new Approach("As sent", Kind.AS_SENT, -1));
        }
        all.add(new Approach("Perfect foresight", Kind.FORESIGHT, -1));
        return List.copyOf(all);
    }

    /** Its name for people, in a chart or a table. Internal. */
    public String label(Scenario scenario) {
        return switch (kind) {
            case LEARNED -> "Learned trust (MR-DRO)";
            case MARGIN_ONLY -> "Equal trust with margin";
            case SOURCE_DRO -> alone(scenario);
            case SOURCE_SP -> alone(scenario) + ", no radius";
            case EQUAL, FORESIGHT, AS_SENT, LAST_OUTCOME, NO_RADIUS -> name;
        };
    }

    /** Its name inside a sentence. Internal. */
    public String phrase(Scenario scenario) {
        return switch (kind) {
            case LEARNED -> "learned trust";
            case NO_RADIUS -> "learned trust with no radius";
            case EQUAL -> "equal trust";
            case MARGIN_ONLY -> "equal trust with a safety margin";
            case SOURCE_DRO -> alone(scenario);
            case SOURCE_SP -> alone(scenario) + " with no radius";
            case FORESIGHT -> "perfect foresight";
            case LAST_OUTCOME -> "planning on the last outcome";
            case AS_SENT -> "“" + name + "”";
        };
    }

    private String alone(Scenario scenario) {
        return scenario.sources().get(source).name() + " alone";
    }
}
