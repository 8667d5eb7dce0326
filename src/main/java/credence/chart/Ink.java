package credence.chart;

import credence.study.Approach;

/** A colour, a marker and a dash, named by role, so that a source or an approach looks the same in every chart. */
public record Ink(Role role, int index) {
    public static final Ink LEARNED = new Ink(Role.LEARNED, 0);
    public static final Ink NO_RADIUS = new Ink(Role.NO_RADIUS, 0);
    public static final Ink EQUAL = new Ink(Role.EQUAL, 0);
    public static final Ink MARGIN = new Ink(Role.MARGIN, 0);

    /** What really happened: the colour of text. */
    public static final Ink TRUTH = new Ink(Role.TRUTH, 0);

    /** What the planner really sent. */
    public static final Ink SENT = new Ink(Role.SENT, 0);

    /** What an ink stands for. */
    public enum Role {
        LEARNED,
        EQUAL,
        MARGIN,
        TRUTH,
        SERIES,
        SENT,
        LAST_OUTCOME,
        NO_RADIUS
    }

    /** The ink of the source, or of any other series, at this position. */
    public static Ink series(int index) {
        return new Ink(Role.SERIES, index);
    }

    public static Ink of(Approach approach) {
        return switch (approach.kind()) {
            case LEARNED -> LEARNED;
            case NO_RADIUS -> NO_RADIUS;
            case EQUAL -> EQUAL;
            case MARGIN_ONLY -> MARGIN;
            case SOURCE_DRO, SOURCE_SP -> series(approach.source());
            case FORESIGHT -> TRUTH;
            case AS_SENT -> SENT;
            case LAST_OUTCOME -> new Ink(Role.LAST_OUTCOME, 0);
        };
    }

    /** Picks the marker and the dash. */
    public int pattern() {
        return switch (role) {
            case LEARNED, TRUTH -> 0;
            case EQUAL -> 5;
            case MARGIN -> 6;
            case SENT -> 2;
            case NO_RADIUS -> 3;
            case LAST_OUTCOME -> 3;
            case SERIES -> index + 1;
        };
    }
}
