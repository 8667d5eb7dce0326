package credence.io.records.cells;

import credence.io.records.Doubt;
import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook. Internal. */
public final class SheetTable implements TableFile {
    /** Real sheets shrink about tenfold; only a file built to exhaust its reader shrinks this much. */
    private static final int MOST_SHRINKAGE = 200;

    private static final long SMALL_PART = 10_000_000;

    private final Path file;
    private final byte @Nullable [] retyped;
    private final List<String> sheets;
    private final List<String> shown;
    private final String sheet;

    private SheetTable(Path file, byte @Nullable [] retyped, List<String> sheets, List<String> shown, String sheet) {
        this.file = file;
        this.retyped = retyped;
        this.sheets = sheets;
        this.shown = shown;
        this.sheet = sheet;
    }

    /** The sheet that the user chose, or else the first that is not hidden. */
    static SheetTable of(Path file, TableChoices choices) throws IOException {
        byte[] retyped = checkArchive(file);
        List<Sheet> all;
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            all = workbook.getSheets().filter(sheet -> sheet.getName() != null).toList();
        } catch (IOException | RuntimeException broken) {
            throw damaged(broken);
        }
        List<String> names = all.stream().map(Sheet::getName).toList();
        List<String> shown = all.stream()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN
                        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                .map(Sheet::getName)
                .toList();
        String sheet = choices.answer(Question.SHEET)
                .map(chosen -> named(chosen, names))
                .or(() -> shown.stream().findFirst())
                .orElseThrow(SheetTable::empty);
        return new SheetTable(file, retyped, names, shown, sheet);
    }

    public static BadInputException empty() {
        return new BadInputException(
                "The workbook shows no sheet with anything in it. Check that this is the right file.");
    }

    /** The names of all the workbook's sheets. */
    public List<String> sheets() {
        return sheets;
    }

    public String sheet() {
        return sheet;
    }

    /** The workbook's sheets that are not hidden. */
    public List<SheetTable> shown() {
        return shown.stream()
                .map(name -> new SheetTable(file, retyped, sheets, shown, name))
                .toList();
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "The file is not an XLSX workbook, or it is cut off or damaged. Save it again as XLSX or CSV.", cause);
    }

    @Override
    public Rows open() throws IOException {
        return SheetRows.open(file, retyped, sheet);
    }

    @Override
    public String place(int row) {
        return "row " + row;
    }

    @Override
    public char separator() {
        return 0;
    }

    private static String named(String wanted, List<String> names) {
        return names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() ->
                        Doubt.raise(Question.SHEET, "There is no sheet " + Cells.quote(wanted) + ".", answers(names)));
    }

    public static List<Question.Answer> answers(List<String> names) {
        return names.stream().map(name -> new Question.Answer(name, name)).toList();
    }

    /**
     * The workbook library trusts the archive, so its sizes and checksums are checked first.
     *
     * @return the copy to read in its place, if it has {@link IsoDateCells}
     */
    private static byte @Nullable [] checkArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = zip.stream().toList();
            double unpacked =
                    parts.stream().mapToDouble(part -> (double) part.getSize()).sum();
            if (unpacked > Limits.FILE_MEGABYTES * 1e6
                    || unpacked > (double) MOST_SHRINKAGE * Files.size(file) + SMALL_PART) {
                throw new BadInputException("The workbook unpacks to " + Numbers.fixed(unpacked / 1e6, 0)
                        + " MB, and the limit is " + Numbers.fixed(Limits.FILE_MEGABYTES, 0) + " MB or "
                        + MOST_SHRINKAGE
                        + " times the file's size. Save the table as CSV.");
            }
            IsoDateCells dates = new IsoDateCells();
            for (ZipEntry part : parts) {
                if (part.getName().endsWith("sharedStrings.xml")) {
                    Limits.checkMemory(3.0 * part.getSize(), "Reading this workbook's text");
                }
                checkPart(zip, part, dates);
            }
            return dates.wereSeen() ? dates.retyped(zip) : null;
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw damaged(broken);
        }
    }

    private static void checkPart(ZipFile zip, ZipEntry part, IsoDateCells dates) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] block = new byte[1 << 16];
        long left = part.getSize();
        try (InputStream in = zip.getInputStream(part)) {
            for (int count = in.read(block); count > 0 && left >= 0; count = in.read(block)) {
                checksum.update(block, 0, count);
                dates.scan(block, IsoDateCells.isSheet(part) ? count : 0);
                left -= count;
            }
        }
        if (left != 0 || checksum.getValue() != part.getCrc()) {
            throw new ZipException(part.getName() + " is not what the archive's directory says");
        }
    }
}
