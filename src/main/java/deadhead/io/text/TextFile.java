package deadhead.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/**
 * A file as text, whatever it was saved with.
 *
 * @param name what messages call it
 * @param notes what had to be assumed to read it. Readers add to it, so that it can also explain a refusal.
 */
public record TextFile(String name, String text, List<Note> notes) {

    private static final int MAX_LINES = 4_000_000;

    private static final Pattern XML_ENCODING = Pattern.compile("(?i)<\\?xml[^>]*encoding=[\"']((?!utf)[a-z][\\w-]*)");

    public static TextFile read(Path file) throws InputException {
        return decode(file.toString(), FileBytes.read(file));
    }

    public static TextFile decode(String name, byte[] bytes) throws InputException {
        OtherFormats.refuseBinary(name, bytes);
        List<Note> notes = new ArrayList<>();
        Charset charset = charset(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\ufffd') >= 0 && charset.equals(StandardCharsets.UTF_8) && !isUtf8(bytes)) {
            text = withCodePage(bytes);
            notes.add(
                    Note.of(
                            "The file is not valid UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8."));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name, "this is not a text file");
        }
        if (text.chars().filter(c -> c == '\n').count() > MAX_LINES) {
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
    public Iterable<TextLine> lines() {
        return () -> {
            AtomicInteger number = new AtomicInteger();
            return text.lines()
                    .map(line -> new TextLine(name, number.incrementAndGet(), line.strip()))
                    .filter(line -> !line.text().isEmpty())
                    .iterator();
        };
    }

    /** The first lines, each cut to a length that tells the format as well as the whole would. */
    public List<TextLine> firstLines(int count, int length) {
        return StreamSupport.stream(lines().spliterator(), false)
                .limit(count)
                .map(line -> new TextLine(
                        name,
                        line.number(),
                        line.text().substring(0, Math.min(length, line.text().length()))))
                .toList();
    }

    /** The file's name without its folder and extension, which may be a double one, as in .osm.gz. */
    public String stem() {
        return name.replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("(?i)(?<=.)\\.(gz|bz2|pbf)$", "")
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public InputException error(String cause) {
        return new InputException(name, cause);
    }

    /** What is valid UTF-8 stays so, since a file edited in two programs can hold both. */
    private static String withCodePage(byte[] bytes) {
        Charset codePage = Charset.forName("windows-1252");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, codePage));
        }
        return out.flip().toString();
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes);
    }

    /** By an XML declaration, a byte-order mark, or the zero bytes that UTF-16 and UTF-32 put in plain letters. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        Matcher declared =
                XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1));
        if (declared.lookingAt() && Charset.isSupported(declared.group(1)) && !isUtf8(bytes)) {
            return Charset.forName(declared.group(1));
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
