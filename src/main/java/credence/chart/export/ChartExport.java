package credence.chart.export;

import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Look;
import credence.chart.Palette;
import credence.chart.Typeface;
import credence.io.Csv;
import credence.io.Table;
import credence.io.WholeFile;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jspecify.annotations.Nullable;

/** A figure as it leaves the program: drawn afresh at its own size, on white, under a heading of the user's choice. */
public record ChartExport(Figure figure, Heading heading, PrintSize size, boolean grey) {
    /** The figure in colour, under its own heading. */
    public static ChartExport of(Figure figure, PrintSize size) {
        return new ChartExport(figure, figure.heading(), size, false);
    }

    /** Writes the file whole or not at all. */
    public void write(ChartFormat format, Path file) {
        WholeFile.write(file, content(format));
    }

    WholeFile.Content content(ChartFormat format) {
        return switch (format) {
            case PNG -> out -> Png.write(image(), size.resolution(), out);
            case SVG -> out -> Svg.write(this, out);
            case PDF ->
                PdfFile.of(heading.title(), pdf -> pdf.addPage(size.inPoints(), page -> draw(page, size.inPoints())));
            case CSV -> Csv.content(figure.data());
        };
    }

    /** @throws BadInputException if it would have too many pixels */
    public BufferedImage image() {
        size.tooManyPixels().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        Limits.checkMemory((double) Integer.BYTES * size.pixelsAcross() * size.pixelsDown(), "The image");
        return image(size.pixelsAcross(), size.pixelsDown());
    }

    /** The same picture with as many pixels as fit in a box. */
    public BufferedImage preview(int mostAcross, int mostDown) {
        double zoom = Math.min(mostAcross / size.width(), mostDown / size.height());
        return image((int) Math.ceil(zoom * size.width()), (int) Math.ceil(zoom * size.height()));
    }

    /** Says so if the figure has letters that no font here can draw. */
    public Optional<String> warning() {
        return Typeface.warning(texts());
    }

    /** Draws into a box of the size's proportions. */
    public void draw(Graphics2D target, Rectangle2D box) {
        JFreeChart chart = figure.draw(new Look(grey ? Palette.GREY : Palette.LIGHT, 1));
        retitle(chart.getTitle(), heading.title());
        if (chart.getSubtitleCount() > 0 && chart.getSubtitle(0) instanceof TextTitle subtitle) {
            retitle(subtitle, heading.subtitle());
        }
        // Lines are snapped to the pixels of a screen unless told otherwise, which would bend them here.
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Rectangle2D area = size.inChartUnits();
        Graphics2D graphics = (Graphics2D) target.create();
        graphics.translate(box.getX(), box.getY());
        graphics.scale(box.getWidth() / area.getWidth(), box.getHeight() / area.getHeight());
        chart.draw(graphics, area);
        graphics.dispose();
    }

    Stream<String> texts() {
        Table data = figure.data();
        return Stream.concat(
                        Stream.of(List.of(heading.title(), heading.subtitle()), data.columns()), data.rows().stream())
                .flatMap(List::stream)
                .filter(String.class::isInstance)
                .map(String.class::cast);
    }

    private BufferedImage image(int across, int down) {
        BufferedImage image = new BufferedImage(across, down, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, across, down);
        draw(graphics, new Rectangle2D.Double(0, 0, across, down));
        graphics.dispose();
        return image;
    }

    private static void retitle(@Nullable TextTitle title, String text) {
        if (title != null) {
            title.setText(text);
        }
    }
}
