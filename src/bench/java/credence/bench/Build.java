package credence.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The two jars that are measured side by side. */
enum Build {
    CURRENT,
    RELEASE;

    static final Path FOLDER = Path.of("target", "bench");

    private static final String RELEASE_COMMIT = "a3fd151";

    /** The release's is the one that -Drelease names, or else is built from its commit, once. */
    Path jar() {
        if (this == CURRENT) {
            return FOLDER.resolve("credence.jar");
        }
        String given = System.getProperty("release", "");
        Path source = FOLDER.resolve("release-" + RELEASE_COMMIT);
        Path jar = given.isEmpty() ? source.resolve("target").resolve("credence.jar") : Path.of(given);
        if (given.isEmpty() && !Files.exists(jar)) {
            build(source);
        }
        if (!Files.isRegularFile(jar)) {
            throw new IllegalArgumentException("There is no jar at " + jar + ". Name the release's with -Drelease.");
        }
        return jar;
    }

    private static void build(Path source) {
        Path archive = Child.scratch().resolve("release.zip");
        Child.output(new ProcessBuilder("git", "archive", "--output=" + archive, RELEASE_COMMIT));
        unzip(archive, source);
        String script = System.getProperty("os.name", "").startsWith("Windows") ? "mvn.cmd" : "mvn";
        Path maven = Path.of(System.getProperty("maven.home"), "bin", script);
        Child.output(new ProcessBuilder(maven.toString(), "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package")
                .directory(source.toFile()));
    }

    private static void unzip(Path archive, Path folder) {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
