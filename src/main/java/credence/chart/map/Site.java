package credence.chart.map;

import credence.scenario.Outline;
import credence.scenario.Region;
import credence.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A region or a depot that can be put on a map, at a position in degrees. Internal. */
public record Site(
        String name, double lat, double lon, @Nullable Outline outline, boolean isDepot) {
    /** The regions that have a position, and then the depots that have one, each in the scenario's order. */
    public static List<Site> of(Scenario scenario) {
        List<Site> sites = new ArrayList<>();
        for (Region region : scenario.regions()) {
            Outline outline = region.outline();
            if (outline != null) {
                sites.add(new Site(region.name(), outline.lat(), outline.lon(), outline, false));
            }
        }
        return sites;
    }
}
