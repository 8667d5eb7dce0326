package credence.io;

import credence.scenario.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.coverage.CoverageSimplifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Makes outlines fit to save and quick to draw from a map's polygons: joined, mended, thinned and rounded. */
final class Outlines {
    /** More points than this in all cannot be told apart on a page, and slow every drawing. */
    static final int ENOUGH_POINTS = 40_000;

    private static final int THINNINGS = 8;

    /** Six decimals of a degree are about 10 cm. */
    private static final double STEPS_A_DEGREE = 1e6;

    private Outlines() {}

    /** By name. A name whose polygons enclose no area is left out. */
    static Map<String, Outline> of(Map<String, List<Geometry>> polygons) {
        Map<String, Geometry> joined = new LinkedHashMap<>();
        polygons.forEach((name, parts) -> joined.put(name, join(parts)));
        joined.values().removeIf(Geometry::isEmpty);
        Geometry[] thinned = thin(joined.values().toArray(Geometry[]::new));
        Map<String, Outline> outlines = new LinkedHashMap<>();
        int place = 0;
        for (String name : joined.keySet()) {
            Geometry shape = thinned[place++].copy();
            shape.apply((Coordinate at) -> {
                at.setX(Math.round(at.getX() * STEPS_A_DEGREE) / STEPS_A_DEGREE);
                at.setY(Math.round(at.getY() * STEPS_A_DEGREE) / STEPS_A_DEGREE);
            });
            shape.geometryChanged();
            if (shape.getArea() > 0) {
                outlines.put(name, new Outline(shape));
            }
        }
        return outlines;
    }

    /** Files cut a shape in two at the 180th meridian; the western half is moved round to meet the other. */
    private static Geometry join(List<Geometry> parts) {
        boolean cut = parts.stream()
                .map(Geometry::getEnvelopeInternal)
                .anyMatch(box -> box.getMaxX() == 180 && box.getMinX() > -180);
        List<Geometry> moved = new ArrayList<>();
        for (Geometry part : parts) {
            Envelope box = part.getEnvelopeInternal();
            moved.add(
                    cut && box.getMinX() == -180 && box.getMaxX() < 0
                            ? AffineTransformation.translationInstance(360, 0).transform(part)
                            : part);
        }
        Geometry whole = GeometryJson.FACTORY.buildGeometry(moved);
        return whole.isValid() ? whole : GeometryFixer.fix(whole);
    }

    /** Neighbours are thinned together, so that a shared border stays shared. */
    private static Geometry[] thin(Geometry[] shapes) {
        double tolerance =
                Math.sqrt(Arrays.stream(shapes).mapToDouble(Geometry::getArea).sum()) / 4000;
        Geometry[] thinned = shapes;
        for (int pass = 0;
                pass < THINNINGS
                        && Arrays.stream(thinned)
                                        .mapToInt(Geometry::getNumPoints)
                                        .sum()
                                > ENOUGH_POINTS;
                pass++) {
            thinned = CoverageSimplifier.simplify(thinned, tolerance);
            tolerance *= 1.6;
        }
        return thinned;
    }
}
