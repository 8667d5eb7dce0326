package credence.chart.plot;

import java.awt.Shape;
import java.util.function.Supplier;
import org.jfree.chart.entity.ChartEntity;

/** A place with a tooltip that is worded only when the pointer rests there; wording them all took half of a drawing. */
@SuppressWarnings("serial") // Charts are never serialised.
public final class Hotspot extends ChartEntity {
    private final Supplier<String> text;

    public Hotspot(Shape area, Supplier<String> text) {
        super(area);
        this.text = text;
    }

    @Override
    public String getToolTipText() {
        return text.get();
    }
}
