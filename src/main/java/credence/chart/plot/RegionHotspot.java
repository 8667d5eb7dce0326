package credence.chart.plot;

import java.awt.Shape;
import org.jfree.chart.entity.ChartEntity;

/** The part of a chart where a click picks a region. Internal. */
@SuppressWarnings("serial") // Charts are never serialised.
public final class RegionHotspot extends ChartEntity {
    private final String region;

    public RegionHotspot(Shape area, String tooltip, String region) {
        super(area, tooltip);
        this.region = region;
    }

    /** Its name. */
    public String region() {
        return region;
    }
}
