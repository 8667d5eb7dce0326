package credence.io.records.cells;

import credence.scenario.Limits;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The workbook library fails on a cell of type {@code d}, which holds a date as ISO text. It hands over the text of an
 * error cell as it is, so a copy in memory gives such cells that type, {@code e}.
 */
final class IsoDateCells {
    /** The last bytes of {@code t="d"}, with the space before it. */
    private static final long TYPE = 0x20_74_3D_22_64_22L;

    private static final long SIX_BYTES = (1L << 48) - 1;

    private long recent;
    private boolean seen;

    /** Looks through the next bytes of a sheet. */
    void scan(byte[] block, int count) {
        for (int i = 0; i < count; i++) {
            seen |= endsType(block[i]);
        }
    }

    boolean wereSeen() {
        return seen;
    }

    byte[] retyped(ZipFile zip) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipOutputStream parts = new ZipOutputStream(copy)) {
            parts.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : Collections.list(zip.entries())) {
                parts.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = new BufferedInputStream(zip.getInputStream(part))) {
                    retype(in, new BufferedOutputStream(parts), isSheet(part));
                }
                Limits.checkMemory(4.0 * copy.size(), "Reading this workbook's dates");
            }
        }
        return copy.toByteArray();
    }

    static boolean isSheet(ZipEntry part) {
        return part.getName().contains("worksheets/");
    }

    private void retype(InputStream in, OutputStream out, boolean sheet) throws IOException {
        int held = in.read();
        while (held >= 0) {
            int next = in.read();
            out.write(endsType((byte) next) && sheet ? 'e' : held);
            held = next;
        }
        out.flush();
    }

    private boolean endsType(byte next) {
        recent = (recent << 8 | (next & 0xFF)) & SIX_BYTES;
        return recent == TYPE;
    }
}
