package credence.report;

import credence.chart.Palette;
import credence.scenario.Numbers;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of the report: names on the left, which wrap, and values to the right. A long, narrow one is set in two halves. */
final class ReportTable {
    /** Longer tables would bury the report; the workbook has every row. */
    static final int MOST_ROWS = 120;

    private static final int SHORT = 12;
    private static final int MOST_LINES = 5;
    private static final double GUTTER = 17;
    private static final double PADDING = 4;
    private static final double NARROWEST_NAMES = 84;
    private static final Color STRIPE = new Color(0xF6F7F9);

    private final List<String> header;
    private final List<List<String>> rows;
    private final int omitted;
    private final int halves;
    private final double[] widths;
    private final Layout layout;

    /**
     * @param width in points
     * @param key the position of the column that is set in bold, or -1
     * @param total a last row under a rule, or empty
     */
    record Layout(double width, int key, List<String> total) {
        static Layout plain(double width) {
            return new Layout(width, -1, List.of());
        }
    }

    private enum Strip {
        HEADER,
        PLAIN,
        STRIPED,
        TOTAL
    }

    private ReportTable(List<String> header, List<List<String>> all, int mostRows, Layout layout) {
        this.layout = layout;
        this.header = header;
        this.rows = all.subList(0, Math.min(all.size(), mostRows));
        this.omitted = all.size() - rows.size();
        List<List<String>> measured = Stream.concat(
                        rows.stream(), Stream.of(layout.total()).filter(row -> !row.isEmpty()))
                .toList();
        double[] least = IntStream.range(0, header.size())
                .mapToDouble(column -> leastWidth(header, measured, column))
                .toArray();
        double values = Arrays.stream(least).skip(1).sum();
        double half = (layout.width() - GUTTER) / 2;
        boolean isLong = rows.size() > (header.size() > 2 ? SHORT : SHORT / 2);
        // Halves are worth it only while names keep to two lines.
        this.halves = isLong && half - values >= Math.max(NARROWEST_NAMES, 0.55 * least[0]) ? 2 : 1;
        double width = halves == 2 ? half : layout.width();
        double wanted = Math.max(least[0], 0.16 * width);
        double names = least.length == 1 ? width : Math.min(wanted, Math.max(0.25 * width, width - values));
        this.widths = least;
        widths[0] = names;
        if (names + values > width) {
            squeeze(width - names);
        } else {
            share(width - names - values);
        }
    }

    /** Spare room first keeps headers on one line, and is then shared equally. */
    private void share(double room) {
        double spare = room;
        for (int column = 1; column < widths.length; column++) {
            double wanted = Math.max(0, TextStyle.NOTE.width(header.get(column)) + 2 * PADDING - widths[column]);
            if (wanted <= spare) {
                widths[column] += wanted;
                spare -= wanted;
            }
        }
        for (int column = 1; column < widths.length; column++) {
            widths[column] += spare / (widths.length - 1);
        }
    }

    /** Fits the columns of values into too little room. The widest give way, so that short numbers stay whole. */
    private void squeeze(double room) {
        int[] narrowestFirst = IntStream.range(1, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> widths[column]))
                .mapToInt(Integer::intValue)
                .toArray();
        double left = room;
        for (int place = 0; place < narrowestFirst.length; place++) {
            int column = narrowestFirst[place];
            widths[column] = Math.min(widths[column], left / (narrowestFirst.length - place));
            left -= widths[column];
        }
    }

    /** How many columns of values this wide fit beside the names. */
    static int columnsThatFit(String value) {
        return Math.max(1, (int) (0.75 * Pages.WIDTH / (TextStyle.CELL.width(value) + 2 * PADDING)));
    }

    static List<Block> of(List<String> header, List<List<String>> rows) {
        return of(header, rows, MOST_ROWS);
    }

    static List<Block> of(List<String> header, List<List<String>> rows, int mostRows) {
        return new ReportTable(header, rows, mostRows, Layout.plain(Pages.WIDTH)).blocks();
    }

    /** With every row. */
    static List<Block> of(List<String> header, List<List<String>> rows, Layout layout) {
        return new ReportTable(header, rows, Integer.MAX_VALUE, layout).blocks();
    }

    /** The least width at which no name or value takes a second line. */
    static double leastWidth(List<String> header, List<List<String>> rows) {
        return IntStream.range(0, header.size())
                .mapToDouble(column -> leastWidth(header, rows, column))
                .sum();
    }

    private List<Block> blocks() {
        Block head = strip(Collections.nCopies(halves, header), Strip.HEADER).keptWithNext(true);
        List<Block> blocks = new ArrayList<>(List.of(Block.gap(3).keptWithNext(true), head));
        int depth = (rows.size() + halves - 1) / halves;
        for (int row = 0; row < depth; row++) {
            List<List<String>> beside = IntStream.iterate(row, index -> index < rows.size(), index -> index + depth)
                    .mapToObj(rows::get)
                    .toList();
            Block strip = strip(beside, row % 2 == 1 ? Strip.STRIPED : Strip.PLAIN);
            boolean kept =
                    (row < depth - 1 || !layout.total().isEmpty()) && (depth <= SHORT || row < 2 || row > depth - 4);
            blocks.add(new Block(strip.height(), strip.painter(), kept, head, ""));
        }
        if (!layout.total().isEmpty()) {
            // Under the last half, so that it is not read as the first one's sum.
            List<List<String>> beside =
                    new ArrayList<>(Collections.nCopies(halves - 1, Collections.nCopies(header.size(), "")));
            beside.add(layout.total());
            blocks.add(strip(beside, Strip.TOTAL));
        }
        blocks.add(Block.gap(7));
        if (omitted > 0) {
            blocks.addAll(Block.paragraph(
                    TextStyle.NOTE,
                    "And " + Numbers.count(omitted, "more row") + ", which the exported workbook (results.xlsx) has."));
        }
        return blocks;
    }

    private Block strip(List<List<String>> beside, Strip kind) {
        boolean isHeader = kind == Strip.HEADER;
        TextStyle type = isHeader ? TextStyle.NOTE : TextStyle.CELL;
        List<List<List<String>>> wrapped = beside.stream()
                .map(cells -> IntStream.range(0, cells.size())
                        .mapToObj(
                                column -> type.wrap(cells.get(column), widths[column] - 2 * PADDING + 0.1, MOST_LINES))
                        .toList())
                .toList();
        int lines = wrapped.stream()
                .flatMap(List::stream)
                .mapToInt(List::size)
                .max()
                .orElse(1);
        double leading = 1.2 * type.size();
        double height = lines * leading + (isHeader ? 6 : 3.4);
        double width = Arrays.stream(widths).sum();
        return new Block(height, (page, top) -> {
            for (int half = 0; half < wrapped.size(); half++) {
                double left = half * (width + GUTTER);
                if (kind == Strip.TOTAL) {
                    page.setPaint(Palette.LIGHT.muted());
                    page.fill(new Rectangle2D.Double(left, top, width, 0.5));
                } else if (kind != Strip.PLAIN) {
                    page.setPaint(isHeader ? Palette.LIGHT.muted() : STRIPE);
                    page.fill(new Rectangle2D.Double(
                            left, isHeader ? top + height - 1 : top, width, isHeader ? 0.5 : height));
                }
                for (int column = 0; column < widths.length; column++) {
                    List<String> cell = wrapped.get(half).get(column);
                    TextStyle style =
                            column == layout.key() || (kind == Strip.TOTAL && column == 0) ? type.inBold() : type;
                    double first = top + 0.9 + (isHeader ? (lines - cell.size()) * leading : 0);
                    for (int line = 0; line < cell.size(); line++) {
                        double indent = column == 0 ? PADDING : widths[column] - PADDING - type.width(cell.get(line));
                        style.draw(page, cell.get(line), left + indent, first + line * leading);
                    }
                    left += widths[column];
                }
            }
        });
    }

    /** Values stay on one line; a header may break between its words. */
    private static double leastWidth(List<String> header, List<List<String>> rows, int column) {
        return 2 * PADDING
                + DoubleStream.concat(
                                Arrays.stream(header.get(column).split(" ", -1)).mapToDouble(TextStyle.NOTE::width),
                                rows.stream().mapToDouble(row -> TextStyle.CELL.width(row.get(column))))
                        .max()
                        .orElse(0);
    }
}
