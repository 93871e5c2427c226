package deadhead.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A file as text, whatever it was saved with.
 *
 * @param name what messages call it
 * @param notes what had to be assumed to read it
 */
record TextFile(String name, String text, List<String> notes) {
    static final int MAX_BYTES = 24 << 20;
    private static final int MAX_LINES = 2_000_000;

    static TextFile read(Path file) throws InputException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (bytes == null || bytes.length > MAX_BYTES) {
                throw new InputException(
                        file.toString(), "the file is larger than the limit of %d MB".formatted(MAX_BYTES >> 20));
            }
            return decode(file.toString(), bytes);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    static TextFile decode(String name, byte[] bytes) throws InputException {
        List<String> notes = new ArrayList<>();
        String text;
        try {
            text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
            notes.add(
                    "The file is not valid Unicode, so it was read as Windows-1252; if names look wrong, save it as UTF-8.");
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name, "this is not a text file");
        }
        if (text.lines().limit(MAX_LINES + 1L).count() > MAX_LINES) {
            throw new InputException(name, "the file has more than the limit of " + MAX_LINES + " lines");
        }
        // Byte-order marks, DOS's end-of-file mark, and spaces that only look like spaces.
        text = text.replace("\ufeff", "").replace("\u001a", "").replace('\u00a0', ' ');
        if (text.isBlank()) {
            throw new InputException(name, "the file is empty");
        }
        return new TextFile(name, Normalizer.normalize(text, Normalizer.Form.NFC), notes);
    }

    /** The lines that are not blank, stripped. They are made one at a time, so a huge file is refused before it is split. */
    Iterable<TextLine> lines() {
        return () -> {
            AtomicInteger number = new AtomicInteger();
            return text.lines()
                    .map(line -> new TextLine(name, number.incrementAndGet(), line.strip()))
                    .filter(line -> !line.text().isEmpty())
                    .iterator();
        };
    }

    /** The file's name without its folder and extension. */
    String stem() {
        return name.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    InputException error(String cause) {
        return new InputException(name, cause);
    }

    /** By its byte-order mark, or by the zero bytes that UTF-16 and UTF-32 put in plain letters. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }
}
