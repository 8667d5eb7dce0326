package credence.ui;

/** The main window's tabs, from left to right. */
enum MainTab {
    OVERVIEW("tab-overview", "Overview"),
    TRUST("tab-trust", "Trust"),
    PLAN("tab-plan", "Plan"),
    COMPARE("tab-compare", "Compare"),
    ROBUSTNESS("tab-robustness", "Robustness"),
    WHAT_IF("tab-what-if", "What if"),
    SEASON("tab-season", "Season"),
    LEARN("tab-learn", "Learn");

    private final String id;
    private final String title;

    MainTab(String id, String title) {
        this.id = id;
        this.title = title;
    }

    String id() {
        return id;
    }

    String title() {
        return title;
    }
}
