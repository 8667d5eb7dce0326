package credence.forecast;

/** How the levels at which a forecast is sampled are chosen. */
public enum Sampling {
    /** The paper's: independent draws. */
    RANDOM,
    /** The levels (i − ½)/N, which have no sampling noise. */
    STRATIFIED
}
