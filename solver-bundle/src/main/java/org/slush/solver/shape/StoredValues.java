package org.slush.solver.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import javax.imageio.stream.FileImageInputStream;

/**
 * Reads an image file, hiding from the TIFF decoder the tags that say how to display grey values. ImageJ writes them
 * for masks and for labels with a lookup table; the decoder would invert the values, or fail.
 */
final class StoredValues extends FileImageInputStream {
    private static final int TIFF_MAGIC = 42;
    private static final int PHOTOMETRIC_INTERPRETATION = 262;
    private static final int COLOR_MAP = 320;
    private static final int UNUSED_TAG = 65_000;
    private static final int BLACK_IS_ZERO = 1;
    private static final int PALETTE = 3;
    private static final int ENTRY_BYTES = 12;

    private final TreeMap<Long, Byte> patches = new TreeMap<>();

    StoredValues(Path file) throws IOException {
        super(file.toFile());
    }

    /** Call once, before decoding. It leaves a file that is no TIFF as it is. */
    void hideDisplayTags() throws IOException {
        setByteOrder(read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        seek(2);
        if (length() > 8 && readUnsignedShort() == TIFF_MAGIC) {
            Set<Long> seen = new HashSet<>();
            for (long directory = readUnsignedInt(); directory != 0 && directory < length(); ) {
                if (!seen.add(directory)) {
                    throw new IOException("its slices form a loop");
                }
                directory = hideIn(directory);
            }
        }
        setByteOrder(ByteOrder.BIG_ENDIAN);
        seek(0);
    }

    /** Patches one slice's directory, and returns where the next one is. */
    private long hideIn(long directory) throws IOException {
        seek(directory);
        long end = directory + 2 + (long) ENTRY_BYTES * readUnsignedShort();
        for (long entry = directory + 2; entry < end; entry += ENTRY_BYTES) {
            seek(entry);
            int tag = readUnsignedShort();
            seek(entry + 8);
            if (tag == PHOTOMETRIC_INTERPRETATION) {
                int meaning = readUnsignedShort();
                patch(entry + 8, meaning == 0 || meaning == PALETTE ? BLACK_IS_ZERO : meaning);
            } else if (tag == COLOR_MAP) {
                patch(entry, UNUSED_TAG);
            }
        }
        seek(end);
        return readUnsignedInt();
    }

    private void patch(long position, int value) {
        ByteBuffer bytes = ByteBuffer.allocate(2).order(getByteOrder()).putShort((short) value);
        patches.put(position, bytes.get(0));
        patches.put(position + 1, bytes.get(1));
    }

    @Override
    public int read() throws IOException {
        Byte patched = patches.get(streamPos);
        int value = super.read();
        return patched == null ? value : Byte.toUnsignedInt(patched);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        long start = streamPos;
        int count = super.read(bytes, offset, length);
        patches.subMap(start, start + Math.max(0, count))
                .forEach((position, value) -> bytes[offset + (int) (position - start)] = value);
        return count;
    }
}
