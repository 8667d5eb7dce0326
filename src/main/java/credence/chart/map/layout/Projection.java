package credence.chart.map.layout;

import java.awt.geom.Point2D;
import org.locationtech.jts.geom.Envelope;

/** An equal-area projection of the sphere, to kilometres east and south. Longitudes are never wrapped. */
@FunctionalInterface
interface Projection {
    double EARTH_KM = 6371;

    Point2D at(double lon, double lat);

    /** Lambert's azimuthal projection, centred on the box; or for more than a continent, Equal Earth. */
    static Projection of(Envelope degrees) {
        double lon = degrees.centre().getX();
        boolean polar = degrees.getMinY() > 50 || degrees.getMaxY() < -50;
        if (polar && degrees.getWidth() > 180) {
            return lambert(lon, Math.copySign(90, degrees.getMinY()));
        }
        return degrees.getWidth() > 180 || degrees.getHeight() > 120
                ? equalEarth(lon)
                : lambert(lon, degrees.centre().getY());
    }

    private static Projection lambert(double centreLon, double centreLat) {
        double sin0 = Math.sin(Math.toRadians(centreLat));
        double cos0 = Math.cos(Math.toRadians(centreLat));
        return (lon, lat) -> {
            double east = Math.toRadians(lon - centreLon);
            double sin = Math.sin(Math.toRadians(lat));
            double cos = Math.cos(Math.toRadians(lat));
            double radius = EARTH_KM * Math.sqrt(2 / (1 + sin0 * sin + cos0 * cos * Math.cos(east)));
            return new Point2D.Double(
                    radius * cos * Math.sin(east), -radius * (cos0 * sin - sin0 * cos * Math.cos(east)));
        };
    }

    /** The polynomial of Šavrič, Patterson and Jenny; x is divided by its slope, which keeps areas. */
    private static Projection equalEarth(double centreLon) {
        double squeeze = Math.sqrt(3) / 2;
        return (lon, lat) -> {
            double angle = Math.asin(squeeze * Math.sin(Math.toRadians(lat)));
            double square = angle * angle;
            double sixth = square * square * square;
            double height = angle * (1.340264 - 0.081106 * square + sixth * (0.000893 + 0.003796 * square));
            double slope = 1.340264 - 3 * 0.081106 * square + sixth * (7 * 0.000893 + 9 * 0.003796 * square);
            return new Point2D.Double(
                    EARTH_KM * Math.toRadians(lon - centreLon) * Math.cos(angle) / (squeeze * slope),
                    -EARTH_KM * height);
        };
    }
}
