package credence.chart.map.layout;

import credence.scenario.Outline;
import credence.scenario.Position;
import credence.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A region or a depot that can be put on a map, at its outline's centre or else at its position. Internal. */
public record Site(
        String name, double lat, double lon, @Nullable Outline outline, boolean isDepot) {
    /** The regions that have a position, and then the depots that have one, each in the scenario's order. */
    public static List<Site> of(Settings settings) {
        Map<String, Position> positions = settings.logistics().positions();
        List<String> places = settings.placeNames();
        List<Site> sites = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            String name = places.get(place);
            boolean depot = place >= settings.regions().size();
            Outline outline = depot ? null : settings.regions().get(place).outline();
            Position position = positions.get(name);
            if (outline != null) {
                sites.add(new Site(name, outline.lat(), outline.lon(), outline, false));
            } else if (position != null) {
                sites.add(new Site(name, position.lat(), position.lon(), null, depot));
            }
        }
        return sites;
    }
}
