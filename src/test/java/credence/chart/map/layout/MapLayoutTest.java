package credence.chart.map.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import credence.scenario.Outline;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

class MapLayoutTest {
    private static final AffineTransform AS_IS = new AffineTransform();

    @Test
    void bothProjectionsKeepAreas() {
        double side = 0.01;
        for (Envelope shown : List.of(new Envelope(-130, -60, 20, 70), new Envelope(-180, 180, -60, 80))) {
            Projection projection = Projection.of(shown);
            for (double lat : List.of(20.0, 45.0, 70.0)) {
                Point2D corner = projection.at(-125, lat);
                Point2D east = projection.at(-125 + side, lat);
                Point2D north = projection.at(-125, lat + side);
                double area = (east.getY() - corner.getY()) * (north.getX() - corner.getX())
                        - (east.getX() - corner.getX()) * (north.getY() - corner.getY());
                assertThat(area)
                        .isCloseTo(
                                Math.pow(6371 * Math.toRadians(side), 2) * Math.cos(Math.toRadians(lat)),
                                withinPercentage(0.1));
            }
        }
    }

    @Test
    void farOffPartsBecomeInsetsThatNeitherShrinkNorCoverTheRest() {
        List<Site> sites = grid(-120, 30);
        Rectangle2D alone = MapLayout.of(sites).bounds();
        int mainland = sites.size();
        sites.add(site(172, 55, 220, 70));
        sites.add(site(-158, 20, -156, 21));
        MapLayout layout = MapLayout.of(sites);
        List<Rectangle2D> frames = layout.insetFrames(AS_IS);
        assertThat(frames).hasSize(2);
        assertThat(frames.get(0).intersects(frames.get(1))).isFalse();
        assertThat(layout.bounds().getWidth()).isCloseTo(alone.getWidth(), withinPercentage(1));
        assertThat(layout.bounds().getHeight()).isLessThan(1.5 * alone.getHeight());
        for (int site = 0; site < sites.size(); site++) {
            int place = site;
            if (site < mainland) {
                assertThat(frames).noneMatch(layout.shape(site, AS_IS)::intersects);
            } else {
                assertThat(frames)
                        .anyMatch(frame ->
                                frame.contains(layout.shape(place, AS_IS).getBounds2D()));
            }
        }
    }

    @Test
    void aMapAcrossThe180thMeridianLooksAsItWouldAnywhereElse() {
        MapLayout elsewhere = MapLayout.of(grid(-20, -40));
        MapLayout across = MapLayout.of(grid(160, -40));
        assertThat(across.insetFrames(AS_IS)).isEmpty();
        for (int site = 0; site < across.sites().size(); site++) {
            assertThat(across.centre(site, AS_IS).distance(elsewhere.centre(site, AS_IS)))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aFewPositionsStayInTheirTruePlaces() {
        MapLayout layout = MapLayout.of(List.of(
                new Site("A", 0, 0, null, false),
                new Site("B", 0, 0.1, null, false),
                new Site("C", 0, 1, null, false)));
        assertThat(layout.insetFrames(AS_IS)).isEmpty();
        assertThat(layout.centre(0, AS_IS).distance(layout.centre(2, AS_IS))).isCloseTo(111.2, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 8})
    void aPlaceAtTheEdgeIsNoInsetAtAnyScaleAndOneFarBeyondItIs(double scale) {
        double[][] coast = {{-0.4, -0.2}, {0.2, -0.7}, {-0.4, -0.8}, {0.9, 0.1}, {1.3, 0.1}, {-0.5, 0.3}};
        for (double north : List.of(1.3, 1.8, 8.0)) {
            List<Site> sites = new ArrayList<>(List.of(new Site("North", north * scale, 0.3 * scale, null, true)));
            for (double[] place : coast) {
                sites.add(new Site("Coast", place[1] * scale, place[0] * scale, null, false));
            }
            assertThat(MapLayout.of(sites).insetFrames(AS_IS)).hasSize(north < 2 ? 0 : 1);
        }
    }

    @Test
    void aDepotOrAnIslandNearTheOutlinesStaysInItsTruePlace() {
        for (Site near : List.of(new Site("Depot", 2.5, 1, null, true), site(0.8, 2.2, 1.2, 2.6))) {
            List<Site> sites = new ArrayList<>(List.of(near));
            for (int cell = 0; cell < 8; cell++) {
                double west = 0.4 * (cell % 4);
                double south = cell < 4 ? 0 : 0.5;
                sites.add(site(west, south, west + 0.4, south + 0.5));
            }
            assertThat(MapLayout.of(sites).insetFrames(AS_IS)).isEmpty();
        }
    }

    @Test
    void everyEdgeIsEitherCoastOrBorder() {
        MapLayout layout = MapLayout.of(List.of(site(0, 0, 1, 1), site(1, 0, 2, 1)));

        assertThat(length(layout.coast(AS_IS))).isCloseTo(6 * 111.2, withinPercentage(0.1));
        assertThat(length(layout.borders(AS_IS))).isCloseTo(111.2, withinPercentage(0.1));
    }

    private static double length(Shape lines) {
        double length = 0;
        double[] xy = new double[6];
        Point2D last = new Point2D.Double();
        for (PathIterator path = lines.getPathIterator(null); !path.isDone(); path.next()) {
            length += path.currentSegment(xy) == PathIterator.SEG_LINETO ? last.distance(xy[0], xy[1]) : 0;
            last.setLocation(xy[0], xy[1]);
        }
        return length;
    }

    private static List<Site> grid(double west, double south) {
        List<Site> sites = new ArrayList<>();
        for (int column = 0; column < 8; column++) {
            for (int row = 0; row < 4; row++) {
                double lon = west + 5 * column - (west + 5 * column >= 180 ? 360 : 0);
                sites.add(site(lon, south + 4 * row, lon + 5, south + 4 * row + 4));
            }
        }
        return sites;
    }

    private static Site site(double west, double south, double east, double north) {
        Outline outline = new Outline(new GeometryFactory().toGeometry(new Envelope(west, east, south, north)));
        return new Site(west + " " + south, outline.lat(), outline.lon(), outline, false);
    }
}
