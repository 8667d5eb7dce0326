package credence.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one writer at a time at a file, across programs. The file itself is replaced by each save, so the lock is held on a
 * neighbour. The system frees it if its holder is killed.
 */
final class WriterLock {
    /** The system's locks belong to a whole program, so its threads take turns first. */
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    private static final int TRIES_WHILE_DELETED = 20;
    private static final int PAUSE_MILLIS = 25;

    private WriterLock() {}

    /** @throws UncheckedIOException with a message for the user */
    static <T> T holding(Path file, Supplier<T> work) {
        try {
            Path target = WholeFile.writableTarget(file);
            Path neighbour = Objects.requireNonNull(target.getParent())
                    .toRealPath()
                    .resolve(".credence-"
                            + Integer.toHexString(String.valueOf(target.getFileName())
                                    .toLowerCase(Locale.ROOT)
                                    .hashCode())
                            + ".lock");
            ReentrantLock turn = TURNS.computeIfAbsent(neighbour, path -> new ReentrantLock());
            turn.lock();
            try {
                return holdingNeighbour(neighbour, work);
            } finally {
                turn.unlock();
            }
        } catch (IOException failure) {
            throw WholeFile.cannotWrite(file, failure);
        }
    }

    /** A holder deletes the neighbour and then marks it, so that whoever was waiting on that one starts again. */
    private static <T> T holdingNeighbour(Path neighbour, Supplier<T> work) throws IOException {
        while (true) {
            try (FileChannel channel = open(neighbour)) {
                channel.lock();
                if (channel.size() == 0) {
                    try {
                        return work.get();
                    } finally {
                        if (neighbour.toFile().delete() && channel.isOpen()) {
                            channel.write(ByteBuffer.allocate(1));
                        }
                    }
                }
            }
        }
    }

    /** Windows refuses a deleted name until all who had it open have let go. */
    private static FileChannel open(Path neighbour) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                return FileChannel.open(neighbour, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            } catch (AccessDeniedException denied) {
                if (tries == TRIES_WHILE_DELETED) {
                    throw denied;
                }
                LockSupport.parkNanos(PAUSE_MILLIS * 1_000_000L);
            }
        }
    }
}
