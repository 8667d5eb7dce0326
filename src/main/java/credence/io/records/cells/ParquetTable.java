package credence.io.records.cells;

import credence.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A table saved as Parquet. Its column names are row 0, so that its data count from 1. Internal. */
public record ParquetTable(Path file) implements TableFile {
    public static boolean isParquet(Path file) throws IOException {
        TextFile.checkSize(file);
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.US_ASCII).equals("PAR1");
        }
    }

    @Override
    public Rows open() throws IOException {
        return ParquetRows.of(file);
    }

    @Override
    public String place(int row) {
        return row == 0 ? "the header" : "row " + row;
    }

    @Override
    public char separator() {
        return 0;
    }
}
