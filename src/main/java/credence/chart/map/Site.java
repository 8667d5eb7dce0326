package credence.chart.map;

import credence.scenario.Outline;
import org.jspecify.annotations.Nullable;

/** A region or a depot that can be put on a map, at a position in degrees. Internal. */
public record Site(
        String name, double lat, double lon, @Nullable Outline outline, boolean isDepot) {}
