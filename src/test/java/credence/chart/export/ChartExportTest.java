package credence.chart.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credence.chart.Bar;
import credence.chart.BarFigure;
import credence.chart.Figure;
import credence.chart.Heading;
import credence.chart.Ink;
import credence.chart.Scale;
import credence.chart.Typeface;
import credence.scenario.BadInputException;
import java.awt.Color;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ChartExportTest {
    private static final Figure AWKWARD = bars(ReadBack.AWKWARD_NAMES);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"SLIDE, 1920, 1080, 144", "PAGE, 1890, 1122, 300", "COLUMN, 2008, 1535, 600"})
    void aPngHasItsPresetsPixelsAndResolutionOnWhite(Preset preset, int across, int down, int resolution)
            throws IOException {
        Path file = write(ChartExport.of(AWKWARD, preset.size()), ChartFormat.PNG);
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(across, down);
        assertThat(image.getRGB(across - 1, down - 1)).isEqualTo(Color.WHITE.getRGB());
        byte[] bytes = Files.readAllBytes(file);
        int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4) * 0.0254).isCloseTo(resolution, within(0.02));
    }

    @Test
    void greyPrintHasNoColour() {
        PrintSize size = Preset.PAGE.size();
        assertThat(colouredPixels(ChartExport.of(AWKWARD, size))).isPositive();
        assertThat(colouredPixels(new ChartExport(AWKWARD, AWKWARD.heading(), size, true)))
                .isZero();
    }

    @Test
    void anSvgKeepsNamesAsTextAndEmbedsTheirLetters() throws Exception {
        Document svg = svg(ChartExport.of(AWKWARD, Preset.PAGE.size()));
        assertThat(texts(svg, "text")).containsAll(ReadBack.AWKWARD_NAMES).contains("Demand");
        assertThat(texts(svg, "b")).isEmpty();
        assertThat(texts(svg, "image")).isEmpty();
        assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("160mm");
        assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        byte[] embedded = Base64.getDecoder().decode(texts(svg, "style").get(0).replaceAll(".*base64,|\\).*", ""));
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(embedded))) {
            assertThat(font.getUnicodeCmapLookup().getGlyphId('Ł')).isPositive();
        }
    }

    @Test
    void aPdfKeepsNamesAsTextAtTheSizeAskedForInAnEmbeddedFont() throws IOException {
        Path file = write(ChartExport.of(AWKWARD, Preset.COLUMN.size()), ChartFormat.PDF);
        assertThat(ReadBack.pdfText(file)).contains(ReadBack.AWKWARD_NAMES);
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(85, within(0.01));
            new PDFTextStripper() {
                @Override
                protected void writeString(String text, List<TextPosition> positions) {
                    letters.addAll(positions);
                }
            }.getText(pdf);
            assertThat(letters).allMatch(letter -> letter.getFont().isEmbedded());
        }
        assertThat(letters)
                .filteredOn(letter -> letter.getUnicode().equals("Ł"))
                .singleElement()
                .satisfies(letter -> assertThat(letter.getYScale()).isCloseTo(7, within(0.4f)));
    }

    @Test
    void scriptsThatTheFontLacksCanStillBeFoundInAPdf() throws IOException {
        List<String> names = new ArrayList<>(List.of("東京都", "القاهرة", "दिल्ली", "Zone 🔥"));
        // More letters than one hidden font holds.
        IntStream.range(0, 10)
                .forEach(row -> names.add(new String(
                        IntStream.range(0, 10)
                                .map(letter -> 0x4E00 + 10 * row + letter)
                                .toArray(),
                        0,
                        10)));
        assertThat(ReadBack.pdfText(write(ChartExport.of(bars(names), Preset.PAGE.size()), ChartFormat.PDF)))
                .contains(names);
    }

    @Test
    void textInASystemFontIsMeasuredAsItIsDrawn() {
        Typeface.width("In the bare typeface first", 37);
        for (String name : List.of("東京都", "Თბილისი", "Երևան")) {
            assertThat(Typeface.width(name, 37))
                    .isCloseTo(
                            new TextLayout(name, Typeface.font(37, name), Typeface.MEASURES).getAdvance(), within(0.5));
        }
    }

    @Test
    void lettersThatNoFontHasBringAWarning() {
        String unassigned = "Zone " + Character.toString(0x50005);
        assertThat(ChartExport.of(AWKWARD, Preset.PAGE.size()).warning()).isEmpty();
        assertThat(ChartExport.of(bars(List.of(unassigned + "-DRO", unassigned)), Preset.PAGE.size())
                        .warning())
                .hasValueSatisfying(warning -> assertThat(warning)
                        .contains(unassigned, "Install a font")
                        .doesNotContain("DRO"));
    }

    @Test
    void controlCharactersBreakNoFormat() throws Exception {
        ChartExport export = ChartExport.of(bars(List.of("Tab\there", "Bell\u0007")), Preset.PAGE.size());
        assertThat(texts(svg(export), "text")).contains("Tab here");
        assertThat(ReadBack.pdfText(write(export, ChartFormat.PDF))).contains("Tab here", "Bell");
    }

    @Test
    void theHeadingCanBeReplacedOrLeftOut() throws Exception {
        assertThat(texts(svg(new ChartExport(AWKWARD, new Heading("Figure 2", ""), Preset.PAGE.size(), false)), "text"))
                .contains("Figure 2")
                .doesNotContain("Demand", "By region");
    }

    @Test
    void csvHasTheNumbersAndNoFormula() throws IOException {
        assertThat(Files.readString(write(ChartExport.of(AWKWARD, Preset.PAGE.size()), ChartFormat.CSV)))
                .contains("Łódź,,0,10,", "\n'=1+1,,0,30,");
    }

    @Test
    void sizesThatCannotBeDrawnAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> new PrintSize(5, 90, 300, 9)).hasMessage("The width is 5 mm. Use 20 to 2,000.");
        assertThatThrownBy(() -> new PrintSize(85, 40, 300, 18)).hasMessageContaining("Use 8 pt or less");
        ChartExport huge = ChartExport.of(AWKWARD, new PrintSize(2000, 2000, 2400, 18));
        assertThatThrownBy(() -> write(huge, ChartFormat.PNG))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Lower the resolution");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPdfThatFailsHalfWayLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.pdf"), "old");
        assertThatThrownBy(() -> PdfFile.write(file, "", pdf -> {
                    pdf.addPage(Preset.PAGE.size().inPoints(), page -> page.drawString("First", 10, 10));
                    throw new UncheckedIOException(new IOException("No space left on device"));
                }))
                .hasMessageContainingAll("old.pdf", "no space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.pdf");
    }

    private static Figure bars(List<String> names) {
        return new BarFigure(
                new Heading("Demand", "By region"),
                Scale.plain("Crews"),
                IntStream.range(0, names.size())
                        .mapToObj(row -> Bar.of(names.get(row), Ink.series(row), 10 * (row + 1), ""))
                        .toList());
    }

    private static long colouredPixels(ChartExport export) {
        BufferedImage image = export.preview(300, 300);
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .filter(color -> color.getRed() != color.getGreen() || color.getGreen() != color.getBlue())
                .count();
    }

    private static List<String> texts(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }

    private Document svg(ChartExport export) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(write(export, ChartFormat.SVG).toFile());
    }

    private Path write(ChartExport export, ChartFormat format) {
        Path file = folder.resolve("chart." + format.ending());
        export.write(format, file);
        return file;
    }
}
