package credence.io.records.cells;

import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, below a row of its column names. Columns of lists or structures are left out. */
final class ParquetRows implements Rows {
    private static final double MOST_BYTES = Limits.FILE_MEGABYTES * 1e6;

    /** What a cell counts for against the limit, since a few bytes can stand for a billion equal ones. */
    private static final int CELL_BYTES = 8;

    @FunctionalInterface
    private interface Step<T> {
        T get() throws IOException;
    }

    private final ParquetFileReader reader;
    private final MessageType schema;
    private final BitSet numeric = new BitSet();
    private List<ParquetColumn> columns = List.of();
    private int number = -1;
    private long leftInGroup;
    private long unpacked;
    private long letters;

    private ParquetRows(Path file) throws IOException {
        reader = new ParquetFileReader(
                new LocalInputFile(file),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new ParquetCodecs(this::allow))
                        .usePageChecksumVerification(true)
                        .build());
        schema = new MessageType(
                "table",
                reader.getFileMetaData().getSchema().getFields().stream()
                        .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))
                        .toList());
    }

    static ParquetRows of(Path file) throws IOException {
        long size = Files.size(file);
        ParquetRows rows = guarded(() -> new ParquetRows(file));
        try {
            return guarded(() -> rows.checked(size));
        } catch (BadInputException bad) {
            rows.close();
            throw bad;
        }
    }

    @Override
    public @Nullable Row next() {
        if (number < 0) {
            List<String> names = schema.getFields().stream()
                    .map(field -> Cells.tidy(field.getName()))
                    .toList();
            return new Row(++number, names, new BitSet());
        }
        while (leftInGroup > 0 || guarded(this::nextGroup)) {
            Row row = guarded(this::nextInGroup);
            if (row.filled() > 0) {
                return row;
            }
        }
        return null;
    }

    @Override
    public double share() {
        return Math.max(0, number) / Math.max(1.0, (double) reader.getRecordCount());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** Refuses from the footer alone what would take minutes, or all the memory, to find out by reading. */
    private ParquetRows checked(long size) throws IOException {
        double stated = 0;
        double cells = 0;
        for (BlockMetaData group : reader.getRowGroups()) {
            if (group.getRowCount() < 0
                    || group.getColumns().stream()
                            .anyMatch(chunk -> chunk.getTotalSize() < 0 || chunk.getTotalSize() > size)
                    || group.getCompressedSize() > size) {
                throw new IOException("A row group is larger than the file");
            }
            stated += group.getTotalByteSize();
            cells += (double) group.getRowCount() * schema.getFieldCount();
        }
        checkUnpacked(Math.max(stated, CELL_BYTES * cells));
        if (schema.getFieldCount() == 0) {
            throw new BadInputException("The Parquet file has no column of plain values. Save it as a flat table.");
        }
        for (int column = 0; column < schema.getFieldCount(); column++) {
            numeric.set(column, ParquetColumn.isNumeric(schema.getType(column).asPrimitiveType()));
        }
        reader.setRequestedSchema(schema);
        return this;
    }

    private boolean nextGroup() throws IOException {
        PageReadStore pages = reader.readNextRowGroup();
        if (pages == null) {
            return false;
        }
        ColumnReadStore store = new ColumnReadStoreImpl(
                pages,
                new DummyRecordConverter(schema).getRootConverter(),
                schema,
                reader.getFileMetaData().getCreatedBy());
        if (schema.getColumns().stream()
                .anyMatch(column -> pages.getPageReader(column).getTotalValueCount() != pages.getRowCount())) {
            throw new IOException("A column is not as long as its row group");
        }
        columns = schema.getColumns().stream()
                .map(column -> new ParquetColumn(store.getColumnReader(column)))
                .toList();
        leftInGroup = pages.getRowCount();
        return true;
    }

    private Row nextInGroup() {
        List<String> cells = new ArrayList<>(columns.size());
        for (ParquetColumn column : columns) {
            String cell = column.next();
            letters += cell.length();
            cells.add(cell);
        }
        checkUnpacked((double) letters);
        leftInGroup--;
        return new Row(++number, cells, numeric);
    }

    /** The footer's sizes may be untrue, so each page is counted too. */
    private void allow(int pageBytes) {
        unpacked += pageBytes;
        checkUnpacked((double) unpacked);
        // A page is held as bytes and again as text, beside those of the other columns.
        Limits.checkMemory(4.0 * pageBytes, "Unpacking this Parquet file");
    }

    private static void checkUnpacked(double bytes) {
        if (bytes > MOST_BYTES) {
            throw new BadInputException("The Parquet file unpacks to more than the limit of "
                    + Numbers.fixed(Limits.FILE_MEGABYTES, 0) + " MB. Split it.");
        }
    }

    /** The library meets damage with whatever exception comes first, often wrapped round ours. */
    private static <T> T guarded(Step<T> step) {
        try {
            return step.get();
        } catch (IOException | RuntimeException | StackOverflowError broken) {
            for (Throwable cause = broken; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException bad) {
                    throw bad;
                }
            }
            throw new BadInputException("The Parquet file is cut off or damaged. Fetch or save it again.", broken);
        } catch (OutOfMemoryError full) {
            throw new BadInputException(
                    "The Parquet file is damaged, or too large to unpack. " + Limits.memoryAdvice(), full);
        }
    }
}
