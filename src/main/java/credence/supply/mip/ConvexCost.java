package credence.supply.mip;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A convex, piecewise linear cost. Segment k lies between kinks k − 1 and k, and the outer two have no end. Immutable. */
public final class ConvexCost {
    /** The kinks, between the two infinities. */
    private final double[] points;

    private final double[] slopes;

    /** By segment: where its line meets 0. */
    private final double[] intercepts;

    private ConvexCost(double[] points, double[] slopes, double[] intercepts) {
        this.points = points;
        this.slopes = slopes;
        this.intercepts = intercepts;
    }

    public static ConvexCost linear(double slope) {
        return of(0, new double[0], new double[] {slope});
    }

    /**
     * @param kinks rising
     * @param slopes rising, and one more than the kinks
     */
    public static ConvexCost of(double atZero, double[] kinks, double[] slopes) {
        double[] points = new double[kinks.length + 2];
        points[0] = Double.NEGATIVE_INFINITY;
        System.arraycopy(kinks, 0, points, 1, kinks.length);
        points[kinks.length + 1] = Double.POSITIVE_INFINITY;
        double[] intercepts = new double[slopes.length];
        for (int kink = 0; kink < kinks.length; kink++) {
            intercepts[kink + 1] = intercepts[kink] - (slopes[kink + 1] - slopes[kink]) * kinks[kink];
        }
        double shift = atZero - new ConvexCost(points, slopes, intercepts).at(0);
        Arrays.setAll(intercepts, segment -> intercepts[segment] + shift);
        return new ConvexCost(points, slopes.clone(), intercepts);
    }

    public double at(double value) {
        int found = Arrays.binarySearch(points, value);
        return line(found >= 0 ? found : -found - 2, value);
    }

    /** The least value at which the cost less {@code price} a unit is lowest. It may be infinite. */
    public double bestAt(double price) {
        return points[pointAt(price)];
    }

    /** The costs at whole numbers, joined by straight lines. */
    public ConvexCost atWholeNumbers() {
        double[] kinks = Arrays.stream(points, 1, slopes.length)
                .flatMap(kink -> DoubleStream.of(Math.floor(kink), Math.ceil(kink)))
                .sorted()
                .distinct()
                .toArray();
        double[] joined = new double[kinks.length + 1];
        joined[0] = firstSlope();
        int segment = 0;
        for (int kink = 0; kink < kinks.length; kink++) {
            while (points[segment + 1] <= kinks[kink]) {
                segment++;
            }
            double slope = slopes[segment];
            for (int inside = segment + 1; points[inside] < kinks[kink] + 1; inside++) {
                slope += (slopes[inside] - slopes[inside - 1]) * (kinks[kink] + 1 - points[inside]);
            }
            joined[kink + 1] = slope;
        }
        return of(at(0), kinks, joined);
    }

    public double firstSlope() {
        return slopes[0];
    }

    public double lastSlope() {
        return slopes[slopes.length - 1];
    }

    /** The first point after which the slope is {@code price} or more. */
    int pointAt(double price) {
        int low = 0;
        int high = slopes.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slopes[middle] < price) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int segments() {
        return slopes.length;
    }

    /** Where a segment starts; the point after the last segment is infinite. */
    double point(int segment) {
        return points[segment];
    }

    double slope(int segment) {
        return slopes[segment];
    }

    /** A segment's line, carried on past its ends. */
    double line(int segment, double value) {
        return intercepts[segment] + slopes[segment] * value;
    }
}
