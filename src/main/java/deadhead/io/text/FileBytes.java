package deadhead.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Reads a file's bytes, and unpacks them if they are compressed with gzip or bzip2. */
public final class FileBytes {
    static final int LIMIT = 64 << 20;

    private static final int SIGNATURE = 10;

    private FileBytes() {}

    public static byte[] read(Path file) throws InputException {
        byte[] bytes = file.toFile().length() > LIMIT ? null : start(file, LIMIT + 1);
        if (bytes == null || bytes.length > LIMIT) {
            throw new InputException(
                    file.toString(),
                    "the file %s larger than the limit of %d MB"
                            .formatted(bytes == null ? "is" : "holds data", LIMIT >> 20));
        }
        return bytes;
    }

    /** At most that many of the first bytes. */
    public static byte[] start(Path file, int count) throws InputException {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), SIGNATURE)) {
            return start(file, in, count);
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (OutOfMemoryError e) {
            throw InputException.outOfMemory(file.toString());
        }
    }

    /** Whether the bytes start as gzip does, and so as a saved run does. */
    public static boolean isGzip(byte[] start) {
        return start.length >= 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
    }

    private static byte[] start(Path file, PushbackInputStream in, int count) throws IOException, InputException {
        byte[] signature = in.readNBytes(SIGNATURE);
        in.unread(signature);
        boolean bzip2 = new String(signature, StandardCharsets.ISO_8859_1).matches("BZh[1-9]1AY&SY");
        if (!bzip2 && !isGzip(signature)) {
            return in.readNBytes(count);
        }
        try (InputStream unpacked =
                bzip2 ? new BZip2CompressorInputStream(new BufferedInputStream(in), true) : new GZIPInputStream(in)) {
            return unpacked.readNBytes(count);
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "this compressed file is damaged or cut short; download or copy it again");
        }
    }
}
