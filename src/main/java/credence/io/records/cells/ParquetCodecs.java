package credence.io.records.cells;

import credence.scenario.BadInputException;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/**
 * Unpacks Parquet's pages in plain Java; the library's own codecs need Hadoop and native code.
 *
 * @param allowance hears each page's size before memory is taken for it, and throws if that is too much
 */
record ParquetCodecs(IntConsumer allowance) implements CompressionCodecFactory {
    @FunctionalInterface
    private interface Codec {
        /** Fills the page, and returns how many bytes that took. */
        int unpack(InputStream packed, byte[] page) throws IOException;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
        Codec codec = codec(name);
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput packed, int size) throws IOException {
                allowance.accept(size);
                byte[] page = new byte[size];
                if (size > 0 && codec.unpack(packed.toInputStream(), page) != size) {
                    throw new IOException("A page is not of its stated size");
                }
                return BytesInput.from(page);
            }

            @Override
            public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size) {
                throw new UnsupportedOperationException("Pages are only read on the heap");
            }

            @Override
            public void release() {}
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName name) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}

    private static Codec codec(CompressionCodecName name) {
        return switch (name) {
            case UNCOMPRESSED -> (packed, page) -> packed.readNBytes(page, 0, page.length);
            case GZIP ->
                (packed, page) -> {
                    try (InputStream in = new GZIPInputStream(packed)) {
                        // Reading on to the end is what checks the checksum.
                        return in.readNBytes(page, 0, page.length) + (in.read() < 0 ? 0 : 1);
                    }
                };
            case SNAPPY -> inOneBlock(new SnappyDecompressor());
            case ZSTD -> inOneBlock(new ZstdDecompressor());
            case LZ4_RAW -> inOneBlock(new Lz4Decompressor());
            default ->
                throw new BadInputException("The Parquet file is compressed with " + name
                        + ", which Credence does not read. Save it with Snappy, gzip or Zstandard, or as CSV.");
        };
    }

    private static Codec inOneBlock(Decompressor decompressor) {
        return (packed, page) -> {
            byte[] block = packed.readAllBytes();
            return decompressor.decompress(block, 0, block.length, page, 0, page.length);
        };
    }
}
