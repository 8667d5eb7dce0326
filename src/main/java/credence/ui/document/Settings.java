package credence.ui.document;

import credence.io.Failures;
import credence.io.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Properties;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/** What the window remembers between launches. It is a convenience, so a file that cannot be read or written is passed over. */
public final class Settings {
    private static final int RECENT = 8;

    private final Path home;
    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path home) {
        this.home = home;
        file = home.resolve("settings.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unusable) {
            values.clear();
        }
    }

    /** The folder for settings: the {@code credence.home} property, or {@code .credence} in the user's home. */
    public static Path home() {
        return Failures.home();
    }

    Path folder() {
        return home;
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        values.setProperty("dark", Boolean.toString(dark));
    }

    public Optional<Rectangle2D> bounds() {
        try (Scanner numbers = new Scanner(values.getProperty("bounds", ""))) {
            return Optional.of(
                    new Rectangle2D(numbers.nextInt(), numbers.nextInt(), numbers.nextInt(), numbers.nextInt()));
        } catch (NoSuchElementException | IllegalArgumentException unusable) {
            return Optional.empty();
        }
    }

    public void setBounds(Rectangle2D bounds) {
        values.setProperty(
                "bounds",
                (int) bounds.getMinX() + " " + (int) bounds.getMinY() + " " + (int) bounds.getWidth() + " "
                        + (int) bounds.getHeight());
    }

    /** @return whether the settings could be written */
    public boolean save() {
        try {
            WholeFile.makeFolder(home);
            WholeFile.write(file, out -> values.store(out, null));
            return true;
        } catch (UncheckedIOException unwritable) {
            return false;
        }
    }

    List<Path> recent() {
        try {
            return values.getProperty("recent", "").lines().map(Path::of).toList();
        } catch (InvalidPathException unusable) {
            return List.of();
        }
    }

    void addRecent(Path opened) {
        values.setProperty(
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        save();
    }
}
