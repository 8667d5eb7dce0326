package credence.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Other processes, for whatever must be measured from a cold start or in a heap of its own. */
final class Child {

    private Child() {}

    /** A class of the benchmarks, on the packaged jar as users have it. */
    static ProcessBuilder java(List<String> options, Class<?> main, String... args) {
        return java(Build.CURRENT, options, main, args);
    }

    /** On the release, it may use only what both versions have. */
    static ProcessBuilder java(Build build, List<String> options, Class<?> main, String... args) {
        List<String> path = new ArrayList<>(List.of(
                build.jar().toString(),
                Build.FOLDER.resolve("credence-tests.jar").toString()));
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("monocle") && options.contains("-Dglass.platform=Monocle"))
                .forEach(path::add);
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, path), main.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    /** With software rendering and fresh settings, on the display if there is one. */
    static ProcessBuilder window(Build build, List<String> more, Class<?> main, String... args) {
        List<String> options = new ArrayList<>(List.of("-Dprism.order=sw", "-Dcredence.home=" + scratch()));
        options.addAll(more);
        if (java.awt.GraphicsEnvironment.isHeadless()) {
            options.addAll(List.of(
                    "-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dheadless.geometry=1280x720-32"));
        }
        return java(build, options, main, args);
    }

    static Path scratch() {
        try {
            return Files.createTempDirectory(Build.FOLDER, "scratch");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Waits for the process, and gives what it printed. */
    static String output(ProcessBuilder command) {
        try {
            File errors = scratch().resolve("errors.txt").toFile();
            Process process = command.redirectError(errors).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(
                        command.command() + " failed: " + printed + Files.readString(errors.toPath()));
            }
            return printed;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
