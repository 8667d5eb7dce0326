package credence.allocation;

import java.util.Locale;

/** The ambiguity sets that a user can name. */
public enum AmbiguityKind {
    WASSERSTEIN("Wasserstein", 0.01),
    MOMENT("Moment", 0),
    KL("Kullback–Leibler", 0.1),
    CVAR("CVaR", 1),
    BOX("Box", 0);

    private final String title;
    private final double usualRadius;

    AmbiguityKind(String title, double usualRadius) {
        this.title = title;
        this.usualRadius = usualRadius;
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
        return usualRadius > 0;
    }

    /** A radius to start from; 0 for a set that has none. */
    public double usualRadius() {
        return usualRadius;
    }

    /** Its name in files and options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }
}
