package credence.scenario;

/** A point on the Earth, in degrees north and east. */
public record Position(double lat, double lon) {
    private static final double EARTH_RADIUS_KM = 6371;

    public Position {
        if (!(Math.abs(lat) <= 90)) {
            throw new BadInputException("Latitude (lat) is " + Numbers.exact(lat) + ". Use degrees from -90 to 90.");
        }
        if (!(Math.abs(lon) <= 180)) {
            throw new BadInputException("Longitude (lon) is " + Numbers.exact(lon) + ". Use degrees from -180 to 180.");
        }
    }

    /** The distance along a great circle, by the haversine formula. */
    public double kmTo(Position other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
