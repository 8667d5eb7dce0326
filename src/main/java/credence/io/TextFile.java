package credence.io;

import credence.scenario.BadInputException;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens files for reading, within the size limit, and decodes text however Windows saved it. */
public final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int BLOCK = 1 << 17;

    private TextFile() {}

    /** @throws BadInputException unless this is a readable file within the size limit; the message leaves out its name */
    public static long checkSize(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(
                        "This is a folder. Name a file; for a forecast hub, use the import command.");
            }
            long size = Files.size(file);
            if (size > Limits.FILE_MEGABYTES * 1_000_000L) {
                throw new BadInputException("The file has " + Numbers.fixed(size / 1e6, 0) + " MB, and the limit is "
                        + Numbers.fixed(Limits.FILE_MEGABYTES, 0) + " MB. Split it.");
            }
            return size;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    public static BadInputException unreadable(IOException failure) {
        if (failure instanceof CharacterCodingException) {
            return new BadInputException(
                    "The file has bytes that are not text in its encoding. It may be cut off or damaged; save it again as UTF-8.",
                    failure);
        }
        return new BadInputException(
                "Cannot read the file: " + WholeFile.reason(failure) + ". Check its name and place.", failure);
    }

    /** The Unicode form that a file's mark or its zero bytes show, or UTF-8 if all of it is valid as that; else empty. */
    public static Optional<Charset> unicodeOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(4);
            int start = head.length == 4 ? ByteBuffer.wrap(head).getInt() : -1;
            if (start == 0xFFFE0000 || start == 0x0000FEFF) {
                return Optional.of(Charset.forName(start == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE"));
            }
            if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
                return Optional.of(StandardCharsets.UTF_16LE);
            }
            if (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0) {
                return Optional.of(StandardCharsets.UTF_16BE);
            }
        }
        try (SeekableByteChannel bytes = Files.newByteChannel(file)) {
            bytes.position(asciiStart(bytes));
            Channels.newReader(bytes, StandardCharsets.UTF_8.newDecoder(), BLOCK)
                    .transferTo(Writer.nullWriter());
            return Optional.of(StandardCharsets.UTF_8);
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    /** A reader past any byte-order mark, which fails on bytes that the charset does not have. */
    public static BufferedReader open(Path file, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(
                Channels.newReader(Files.newByteChannel(file), charset.newDecoder(), BLOCK), 1 << 16);
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException failure) {
            reader.close();
            throw failure;
        }
    }

    /** How many bytes from the start are surely ASCII. Finding that is far quicker than decoding them. */
    private static long asciiStart(SeekableByteChannel bytes) throws IOException {
        ByteBuffer block = ByteBuffer.allocateDirect(BLOCK).order(ByteOrder.nativeOrder());
        long[] words = new long[BLOCK / Long.BYTES];
        long passed = 0;
        while (bytes.read(block.clear()) == BLOCK) {
            block.flip().asLongBuffer().get(words);
            long bits = 0;
            for (long word : words) {
                bits |= word;
            }
            if ((bits & 0x8080808080808080L) != 0) {
                break;
            }
            passed += BLOCK;
        }
        return passed;
    }

    /** Reads Unicode as it is, and anything else as Notepad's "ANSI" in the West, with a warning. */
    static BufferedReader open(Path file, Consumer<String> warnings) throws IOException {
        checkSize(file);
        Optional<Charset> unicode = unicodeOf(file);
        if (unicode.isEmpty()) {
            warnings.accept(file.getFileName()
                    + " is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        return open(file, unicode.orElse(WESTERN));
    }
}
