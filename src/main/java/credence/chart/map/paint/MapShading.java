package credence.chart.map.paint;

import credence.chart.Ink;
import credence.chart.Palette;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a map's values become colours. */
public sealed interface MapShading {
    Color color(double value, Palette palette);

    /** The colour of moves, which must stand out from every shade. */
    Color moves(Palette palette);

    /** Each value is the position of a source. */
    record BySource(List<String> names) implements MapShading {
        @Override
        public Color color(double value, Palette palette) {
            return palette == Palette.GREY
                    ? Palette.mix(palette.paper(), palette.text(), 0.1 + 0.13 * ((int) value % 3))
                    : Palette.mix(palette.paper(), palette.color(Ink.series((int) value)), 0.72);
        }

        @Override
        public Color moves(Palette palette) {
            return palette.text();
        }
    }

    /**
     * Depths of one colour.
     *
     * @param breaks rising; a value at a break has the shade above it
     */
    record Steps(Ink ink, List<Double> breaks, DoubleFunction<String> format) implements MapShading {
        private static final int MOST = 6;

        /** Round breaks: even ones, or 1, 2, 5, 10 where a few values dwarf the rest. */
        public static Steps fitted(Ink ink, double[] values, DoubleFunction<String> format) {
            double[] sorted =
                    Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
            if (sorted.length == 0) {
                return new Steps(ink, List.of(1.0), format);
            }
            double most = sorted[sorted.length - 1];
            List<Double> round = new ArrayList<>();
            for (int power = -3; power <= 1; power++) {
                double unit = Math.pow(10, Math.floor(Math.log10(most)) + power);
                DoubleStream.of(1, 2, 5).forEach(step -> round.add(step * unit));
            }
            if (most > 4 * sorted[sorted.length / 2]) {
                List<Double> below = round.stream().filter(step -> step < most).toList();
                return new Steps(ink, below.subList(below.size() - (MOST - 1), below.size()), format);
            }
            // No finer than a twentieth of the largest, or values that are much alike would look far apart.
            double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
            double step = round.stream()
                    .filter(size -> size >= most / 20 && Math.floor(most / size) - Math.floor(least / size) < MOST)
                    .findFirst()
                    .orElseThrow();
            int last = (int) Math.floor(most / step);
            return new Steps(
                    ink,
                    IntStream.rangeClosed(
                                    Math.max(1, Math.min(last - 1, (int) Math.floor(least / step) + 1)),
                                    Math.max(1, last))
                            .mapToObj(count -> count * step)
                            .toList(),
                    format);
        }

        @Override
        public Color color(double value, Palette palette) {
            return shade((int) breaks.stream().filter(limit -> value >= limit).count(), palette);
        }

        Color shade(int step, Palette palette) {
            double depth = (double) step / breaks.size();
            // In grey the deepest shade stops short of black, which is left to the arrows.
            return switch (palette) {
                case LIGHT -> Palette.mix(palette.paper(), palette.color(ink), 0.13 + 0.8 * Math.pow(depth, 1.2));
                case DARK -> Palette.mix(palette.paper(), palette.color(ink), 0.18 + 0.72 * Math.pow(depth, 1.2));
                case GREY -> Palette.mix(palette.paper(), palette.text(), 0.07 + 0.55 * depth);
            };
        }

        @Override
        public Color moves(Palette palette) {
            return palette == Palette.GREY
                    ? palette.text()
                    : palette.color(Ink.series(ink.equals(Ink.LEARNED) ? 1 : 0));
        }
    }
}
