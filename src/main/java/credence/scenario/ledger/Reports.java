package credence.scenario.ledger;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** The reports of one event's outcome, oldest first. An outcome that has none counts as known all along. */
public record Reports(List<Version> versions) {
    public static final Reports NONE = new Reports(List.of());

    /** The date of a value that had none when a dated report came to replace it. */
    public static final LocalDateTime ALL_ALONG = LocalDateTime.MIN;

    /**
     * What was reported at one time.
     *
     * @param asOf midnight stands for some time on that day
     */
    public record Version(LocalDateTime asOf, Amounts demand) {
        /** Whether it was surely there to be read by this moment. */
        public boolean isKnownBy(LocalDateTime moment) {
            return !knownFrom().isAfter(moment);
        }

        public LocalDateTime knownFrom() {
            return asOf.toLocalTime().equals(LocalTime.MIDNIGHT) ? asOf.plusDays(1) : asOf.plusNanos(1);
        }
    }

    public Reports {
        versions = versions.stream()
                .filter(version -> !version.demand.isEmpty())
                .sorted(Comparator.comparing(Version::asOf))
                .toList();
        if (versions.stream().map(Version::asOf).distinct().count() < versions.size()) {
            throw new IllegalArgumentException("Two reports have the same date");
        }
    }

    public boolean isEmpty() {
        return versions.isEmpty();
    }

    /** A region's last report, or NaN. */
    public double latest(int region) {
        return knownBy(LocalDateTime.MAX, region);
    }

    /** A region's last report before a moment, or NaN. */
    public double knownBy(LocalDateTime moment, int region) {
        for (int place = versions.size() - 1; place >= 0; place--) {
            Version version = versions.get(place);
            if (!Double.isNaN(version.demand.in(region)) && version.isKnownBy(moment)) {
                return version.demand.in(region);
            }
        }
        return Double.NaN;
    }

    /** Whether a region had a report with a date before a moment. */
    public boolean isDatedBy(LocalDateTime moment, int region) {
        return versions.stream()
                .anyMatch(version -> !version.asOf.equals(ALL_ALONG)
                        && version.isKnownBy(moment)
                        && !Double.isNaN(version.demand.in(region)));
    }

    /** With each version's amounts changed alike, as when the regions change. */
    public Reports map(UnaryOperator<Amounts> change) {
        return new Reports(versions.stream()
                .map(version -> new Version(version.asOf, change.apply(version.demand)))
                .toList());
    }
}
