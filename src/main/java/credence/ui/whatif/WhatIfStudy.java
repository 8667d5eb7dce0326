package credence.ui.whatif;

/** The studies of the What if tab, in the order of their buttons. */
enum WhatIfStudy {
    BUDGET("Budget curve", "What ten more units would save, and where more stops helping", 10),
    SWEEP("Sweep", "Each method's loss as one input of your choice changes", 10),
    TORNADO("Tornado", "Which inputs matter most, each moved a fifth either way", 5),
    REPEATS("Repeats", "Luck or skill: the same scenario on many seeds", 30);

    private final String label;
    private final String help;
    private final int repeats;

    WhatIfStudy(String label, String help, int repeats) {
        this.label = label;
        this.help = help;
        this.repeats = repeats;
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    /** How many seeds it is run on at first: fewer where each repeat is many runs. */
    int repeats() {
        return repeats;
    }
}
