package credence.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** What a file held at one moment. It goes by content, since a backup tool may touch a file and a quick save may not. */
record FileVersion(Path file, long length, long checksum) {
    private static final long UNREADABLE = -1;

    static FileVersion of(Path file) {
        try (InputStream in = Files.newInputStream(file);
                CheckedInputStream checked = new CheckedInputStream(in, new CRC32C())) {
            long length = checked.transferTo(OutputStream.nullOutputStream());
            return new FileVersion(
                    file.toRealPath(), length, checked.getChecksum().getValue());
        } catch (IOException unreadable) {
            return new FileVersion(file, UNREADABLE, 0);
        }
    }

    /** Whether writing to the target would replace something that was put in this file since. */
    boolean isOutdatedAt(Path target) {
        FileVersion now = of(target);
        return now.length != UNREADABLE && now.file.equals(file) && !now.equals(this);
    }
}
