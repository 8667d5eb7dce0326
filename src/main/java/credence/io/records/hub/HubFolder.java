package credence.io.records.hub;

import credence.scenario.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a hub keeps its files. Internal. */
public final class HubFolder {
    private static final int DEEPEST = 6;

    private final Path root;
    private final HubConfig config;

    HubFolder(Path root, Consumer<String> warnings) {
        this.root = root;
        this.config = new HubConfig(root.resolve("hub-config"), warnings);
        if (!Files.isDirectory(modelOutput())) {
            throw new BadInputException((Files.exists(root) ? "This is no forecast hub." : "There is no such folder.")
                    + " Name the folder that holds " + config.modelOutput() + " and target-data.");
        }
    }

    /** Whether a file is, or would be, in the hub, in what its data link to, or the named observations. */
    public static boolean holds(Path root, @Nullable Path observations, Path file) throws IOException {
        HubFolder hub = new HubFolder(root, warning -> {});
        List<Path> own = new ArrayList<>(List.of(root));
        own.addAll(walk(hub.modelOutput()));
        own.addAll(walk(hub.targetData()));
        if (observations != null) {
            own.add(observations);
        }
        Path place = real(file.toAbsolutePath());
        for (Path each : own) {
            if (place.startsWith(real(each.toAbsolutePath()))) {
                return true;
            }
        }
        return false;
    }

    /** The data files in and below a folder, in order; none if there is no such folder. */
    static List<Path> files(Path folder) throws IOException {
        return walk(folder).stream()
                .filter(Files::isRegularFile)
                .filter(file -> !String.valueOf(file.getFileName()).matches("(?i)[._].*|readme.*|licen[cs]e.*|.*\\.md"))
                .sorted()
                .toList();
    }

    HubConfig config() {
        return config;
    }

    Path modelOutput() {
        return root.resolve(config.modelOutput());
    }

    Path targetData() {
        return root.resolve("target-data");
    }

    private static List<Path> walk(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            return paths.toList();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** The path with its links followed, as far as it exists. */
    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        return Files.exists(path) || parent == null
                ? path.toRealPath()
                : real(parent).resolve(path.getFileName()).normalize();
    }
}
