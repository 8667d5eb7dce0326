package credence.io;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Writes a file whole or not at all: the content goes to a neighbour, which then takes the file's place in one step. */
public final class WholeFile {
    /** The neighbours being written, so that none outlives a program that is stopped half way. */
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    private static final Pattern DRAFT = Pattern.compile("\\.credence-(?:(\\d{1,18})_)?[-0-9a-f]{36}\\.tmp");

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> DRAFTS.forEach(WholeFile::discard)));
    }

    /** Writes a file's content. Closing the stream is allowed, and not needed. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    private interface Operation {
        void run() throws IOException;
    }

    private WholeFile() {}

    /** @throws UncheckedIOException with a message for the user; any old file is as it was */
    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    /**
     * Writes files that belong together. None takes its place until all are written, so a full disk cannot leave new
     * ones beside old ones.
     *
     * @throws UncheckedIOException with a message for the user
     */
    public static void writeAll(Map<Path, Content> files) {
        List<Path> drafts = new ArrayList<>();
        Map<Path, Operation> moves = new LinkedHashMap<>();
        try {
            files.forEach((file, content) -> attempt(file, () -> {
                Path target = writableTarget(file);
                Path draft = target.resolveSibling(
                        ".credence-" + ProcessHandle.current().pid() + "_" + UUID.randomUUID() + ".tmp");
                drafts.add(draft);
                DRAFTS.add(draft);
                fill(draft, target, content);
                moves.put(file, () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
            }));
            moves.forEach(WholeFile::attempt);
            drafts.stream().map(Path::getParent).distinct().forEach(WholeFile::clearLeftOvers);
        } finally {
            drafts.forEach(WholeFile::discard);
        }
    }

    /** Makes a folder and its parents, with the same kind of error as {@link #write}. */
    public static void makeFolder(Path folder) {
        attempt(folder, () -> Files.createDirectories(folder));
    }

    /** Closes a file or folder to other users, on systems where files have permissions. */
    public static void keepPrivate(Path path) {
        if (hasPermissions(path)) {
            String allowed = Files.isDirectory(path) ? "rwx------" : "rw-------";
            attempt(path, () -> Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(allowed)));
        }
    }

    /** Why a file operation failed, in plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty()
                ? "the system gave no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    /** Through a link, this is the file that it names, so that the link is kept. */
    static Path writableTarget(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return file.toRealPath();
    }

    private static void fill(Path draft, Path target, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            // Before any content, so that a private file's draft is private too.
            if (Files.exists(target) && hasPermissions(target)) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Deletes the drafts of programs that were killed. One that names no program is left for an hour. */
    private static void clearLeftOvers(Path folder) {
        File[] found =
                folder.toFile().listFiles((parent, name) -> DRAFT.matcher(name).matches());
        for (File draft : found == null ? new File[0] : found) {
            String program = DRAFT.matcher(draft.getName()).replaceFirst("$1");
            if (program.isEmpty()
                    ? System.currentTimeMillis() - draft.lastModified()
                            > Duration.ofHours(1).toMillis()
                    : ProcessHandle.of(Long.parseLong(program)).isEmpty()) {
                discard(draft.toPath());
            }
        }
    }

    private static boolean hasPermissions(Path path) {
        return Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
    }

    /** It does not throw, which would hide why the writing failed. */
    private static void discard(Path draft) {
        if (draft.toFile().delete() || !Files.exists(draft)) {
            DRAFTS.remove(draft);
        }
    }

    private static void attempt(Path file, Operation operation) {
        try {
            operation.run();
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(file, Objects.requireNonNull(failure.getCause()));
        }
    }

    static UncheckedIOException cannotWrite(Path file, IOException failure) {
        String reason = reason(failure);
        String remedy = failure instanceof NoSuchFileException
                ? "Make the folder first"
                : failure instanceof AccessDeniedException
                        ? "Allow writing there"
                        : reason.contains("space") || reason.contains("quota") ? "Make room on that disk" : "";
        return new UncheckedIOException(
                "Cannot write " + file + ": " + reason + ". "
                        + (remedy.isEmpty() ? "Choose another place." : remedy + ", or choose another place."),
                failure);
    }
}
