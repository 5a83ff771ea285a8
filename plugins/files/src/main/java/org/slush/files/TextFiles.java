package org.slush.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Reads text as editors and spreadsheets save it: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. */
public final class TextFiles {
    private static final int SAMPLE = 4096;

    private TextFiles() {}

    /**
     * Decoded text, with {@code \n} line ends and no byte-order mark.
     *
     * @param guess says which code page was assumed, if the file was not Unicode
     */
    public record Text(String content, Optional<Problem> guess) {}

    /** Reads a text file of at most {@code limit} bytes, in which a wrong guess at the code page would do no harm. */
    public static String read(Path file, int limit) {
        return load(file, limit).content();
    }

    /** Reads a text file of at most {@code limit} bytes, and tells of a code page that it had to guess. */
    public static String read(Path file, int limit, Consumer<String> warnings) {
        Text text = load(file, limit);
        text.guess().map(Problem::toString).ifPresent(warnings);
        return text.content();
    }

    /** Reads a text file, which may be compressed with gzip, of at most {@code limit} bytes when unpacked. */
    public static Text load(Path file, int limit) {
        byte[] bytes = InputFiles.bytes(file, limit);
        return decode(startsWith(bytes, 0x1F, 0x8B) ? unpacked(bytes, limit, file) : bytes, file.toString());
    }

    private static byte[] unpacked(byte[] packed, int limit, Path file) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            byte[] bytes = in.readNBytes(limit);
            if (in.read() >= 0) {
                throw new BadInputException(
                        file.toString(),
                        0,
                        "unpacked, the file is larger than the limit of " + Numbers.bytes(limit) + ".");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException(file.toString(), 0, "the compressed file is damaged or cut short.");
        }
    }

    public static Text decode(byte[] bytes, String file) {
        Charset charset = unicodeForm(bytes);
        String content;
        Optional<Problem> guess = Optional.empty();
        try {
            content = strictly(bytes, charset);
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new BadInputException(
                        file, 0, "the file starts as " + charset + " text but is damaged. Save it again as UTF-8.");
            }
            content = withCodePage(bytes);
            guess = Optional.of(new Problem(
                    file,
                    firstLineBeyondAscii(bytes),
                    "the file is not Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8."));
        }
        if (content.indexOf('\0') >= 0) {
            String remedy = startsWith(bytes, 'P', 'K') || startsWith(bytes, 0xD0, 0xCF)
                    ? " It looks like an office document: save it as CSV or plain text."
                    : "";
            throw new BadInputException(file, 0, "this is not a text file." + remedy);
        }
        return new Text(normalize(content), guess);
    }

    /** Returns the text of a file that Slush wrote. That was Unicode, so a code page means that it was damaged since. */
    public static String unicode(Text text) {
        if (text.guess().isPresent()) {
            Problem place = text.guess().get();
            throw new BadInputException(
                    place.file(),
                    place.line(),
                    "Slush wrote this file as UTF-8, but it has been damaged or saved in another encoding.");
        }
        return text.content();
    }

    /** Checks the bytes piece by piece: decoding them at once would take twice their size on top of the string. */
    private static String strictly(byte[] bytes, Charset charset) throws CharacterCodingException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(in, piece.clear(), true);
        } while (result.isOverflow());
        if (result.isError()) {
            result.throwException();
        }
        return new String(bytes, charset);
    }

    /** Drops byte-order marks and the DOS end-of-file mark, and makes every line end {@code \n}. */
    static String normalize(String text) {
        String body = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        return body.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Reads as Windows-1252 each byte that is not UTF-8, so a file that two editors have saved comes out right too. */
    private static String withCodePage(byte[] bytes) {
        String codePage = new String(bytes, Charset.forName("windows-1252"));
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(codePage.charAt(in.position()));
            in.get();
        }
        return out.flip().toString();
    }

    private static Charset unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
        int sample = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[1] > sample / 4 && zeros[0] <= sample / 50) {
            return StandardCharsets.UTF_16LE;
        }
        return zeros[0] > sample / 4 && zeros[1] <= sample / 50 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static int firstLineBeyondAscii(byte[] bytes) {
        int line = 1;
        for (int i = 0; i < bytes.length && bytes[i] >= 0; i++) {
            line += bytes[i] == '\n' ? 1 : 0;
        }
        return line;
    }
}
