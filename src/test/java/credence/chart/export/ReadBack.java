package credence.chart.export;

import credence.io.Samples;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads exports as another program would, and makes the scenarios that are hard to export. */
public final class ReadBack {
    public static final List<String> AWKWARD_NAMES = List.of("Łódź", "Αττική", "=1+1", "<b>x</b> & co");

    private ReadBack() {}

    /** A short simulated run with these names. */
    public static Scenario scenario(List<String> regions, List<String> sources) {
        Scenario baseline = Samples.baseline();
        return new Scenario(
                Labels.named("Names"),
                150.0 * regions.size(),
                regions.stream().map(name -> Region.of(name, Input::standard)).toList(),
                IntStream.range(0, sources.size())
                        .mapToObj(source -> new Source(
                                sources.get(source),
                                Collections.nCopies(regions.size(), 0.75 + 0.125 * source),
                                Collections.nCopies(regions.size(), 1.0 / sources.size()),
                                0.1,
                                0.1,
                                List.of()))
                        .toList(),
                new World(12, 6, 0, 4711),
                Method.of(Input::standard),
                baseline.season(),
                List.of());
    }

    /** A PDF's text, with every run of white space as one space. */
    public static String pdfText(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    public static Map<String, List<Row>> sheets(Path file) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }
}
