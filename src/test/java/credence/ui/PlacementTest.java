package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Rectangle2D LAPTOP = new Rectangle2D(0, 0, 1280, 720);
    private static final Rectangle2D MONITOR = new Rectangle2D(1280, 0, 2560, 1440);
    private static final Rectangle2D SAVED = new Rectangle2D(1500, 200, 1800, 1000);

    @Test
    void aWindowReturnsToItsPlace() {
        assertThat(Placement.fit(SAVED, List.of(LAPTOP, MONITOR))).isEqualTo(SAVED);
    }

    @Test
    void aWindowFromAnUnpluggedScreenFitsTheOneLeft() {
        assertThat(Placement.fit(SAVED, List.of(LAPTOP))).isEqualTo(LAPTOP);
    }
}
