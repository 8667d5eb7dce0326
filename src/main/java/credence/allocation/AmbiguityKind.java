package credence.allocation;

import java.util.Locale;

/** The ambiguity sets that a user can name. */
public enum AmbiguityKind {
    WASSERSTEIN("Wasserstein"),
    MOMENT("Moment"),
    KL("Kullback–Leibler"),
    CVAR("CVaR"),
    BOX("Box");

    private final String title;

    AmbiguityKind(String title) {
        this.title = title;
    }

    /** The set of this kind. It takes the radius and the order only if it has them. */
    public Ambiguity of(double radius, int order) {
        return switch (this) {
            case WASSERSTEIN -> new Wasserstein(radius, order);
            case MOMENT -> new MomentSet();
            case KL -> new KullbackLeiblerSet(radius);
            case CVAR -> new CvarSet(radius);
            case BOX -> new BoxSet();
        };
    }

    public boolean hasRadius() {
        return of(1, 1).radius() > 0;
    }

    /** Its name in files and options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }
}
