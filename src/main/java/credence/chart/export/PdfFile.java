package credence.chart.export;

import credence.io.Version;
import credence.io.WholeFile;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A PDF whose pages are drawn with Java 2D, in points from the top left. Drawings stay vectors, and text stays text. */
public final class PdfFile {
    private final PDDocument document;
    private final PdfText text;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();

    private PdfFile(PDDocument document) throws IOException {
        this.document = document;
        this.text = new PdfText(document);
    }

    /** Writes the pages that {@code content} adds, whole or not at all. */
    public static void write(Path file, String title, Consumer<PdfFile> content) {
        WholeFile.write(file, of(title, content));
    }

    /** The same pages, for writing together with other files. Internal. */
    public static WholeFile.Content of(String title, Consumer<PdfFile> content) {
        return out -> {
            try (PDDocument document = new PDDocument()) {
                PdfFile pdf = new PdfFile(document);
                content.accept(pdf);
                pdf.text.finish();
                document.getDocumentInformation().setTitle(title);
                document.getDocumentInformation().setCreator("Credence " + Version.number());
                document.getDocumentCatalog().setLanguage("en-GB");
                document.save(out);
            }
        };
    }

    public void addPage(Rectangle2D size, Consumer<Graphics2D> drawing) {
        PDPage page = new PDPage(new PDRectangle((float) size.getWidth(), (float) size.getHeight()));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, page.getMediaBox());
            graphics.setFontTextDrawer(text);
            drawing.accept(graphics);
            graphics.dispose();
            content.drawForm(graphics.getXFormObject());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Lists a place on the last page added, this far from its top, in the reader's table of contents. */
    public void bookmark(String title, double down) {
        PDPage page = document.getPage(document.getNumberOfPages() - 1);
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(page);
        place.setTop((int) (page.getMediaBox().getHeight() - down));
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(place);
        bookmarks.addLast(item);
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
    }
}
