package credence.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aDiskThatFillsLeavesEveryOldFileAndNoNewOne() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        Map<Path, WholeFile.Content> files = new LinkedHashMap<>();
        files.put(old, out -> out.write('n'));
        files.put(folder.resolve("new.csv"), out -> out.write('n'));
        files.put(folder.resolve("last.xlsx"), out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> WholeFile.writeAll(files))
                .hasMessageContainingAll("last.xlsx", "no space left on device", "Make room");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void aRefusalByTheSystemIsPutInPlainWords() {
        Path file = folder.resolve("report.pdf");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    throw new AccessDeniedException(file.toString());
                }))
                .hasMessage("Cannot write " + file
                        + ": permission is denied. Allow writing there, or choose another place.");
        assertThatThrownBy(() -> WholeFile.write(folder, out -> {})).hasMessageContaining("it is a folder");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aReplacedFileKeepsItsPermissionsAndTheLinkToIt() throws IOException {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("private.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        WholeFile.write(link, out -> {
            for (File each : folder.toFile().listFiles()) {
                assertThat(Files.getPosixFilePermissions(each.toPath())).isEqualTo(Files.getPosixFilePermissions(file));
            }
            out.write('n');
        });
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
