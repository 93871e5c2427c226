package deadhead.io.library;

import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Fetches the classic instances, which we may not ship, from the archive of one commit of CARPData.jl (MIT licence). */
public final class ClassicDownload {
    public static final URI ARCHIVE = URI.create(
            "https://github.com/rafaelmartinelli/CARPData.jl/archive/1a58b6da2feeeff0e85e6304c81a5fb0644258a4.zip");

    /** Only plain names, so that no entry can be written outside the folder. */
    private static final Pattern WANTED = Pattern.compile("[^/]+/(?:data/([\\w-]+\\.dat)|(LICENSE))");

    private static final int MAX_UNPACKED = 64 << 20;

    private ClassicDownload() {}

    /**
     * Writes the instances and their licence into the folder, once all of them have arrived. Interrupt the thread to cancel.
     *
     * @param progress told how many bytes have arrived so far
     * @return how many were written
     */
    public static int download(URI archive, Proxies proxies, Path folder, IntConsumer progress) throws InputException {
        Map<String, byte[]> files;
        try {
            files = unpack(HttpGet.open(archive, proxies), progress);
        } catch (DownloadFailure e) {
            throw failure(archive, String.valueOf(e.getMessage()));
        } catch (IOException | IllegalArgumentException e) {
            throw failure(archive, "the transfer broke off or was damaged");
        }
        int instances = (int)
                files.keySet().stream().filter(name -> name.endsWith(".dat")).count();
        if (instances == 0) {
            throw failure(archive, "what it sent holds no instances");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            AtomicFiles.write(folder.resolve(file.getKey()), out -> out.write(file.getValue()));
        }
        return instances;
    }

    private static Map<String, byte[]> unpack(InputStream source, IntConsumer progress) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        int room = MAX_UNPACKED;
        try (source) {
            byte[] archive = receive(source, progress);
            // A stream cut between two entries would unpack without complaint, but it lacks the directory's end mark.
            if (!new String(
                            archive,
                            Math.max(0, archive.length - 1024),
                            Math.min(archive.length, 1024),
                            StandardCharsets.ISO_8859_1)
                    .contains("PK\5\6")) {
                throw new EOFException();
            }
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room);
                room -= content.length;
                if (room == 0) {
                    throw new ZipException("too large");
                }
                Matcher wanted = WANTED.matcher(entry.getName());
                if (wanted.matches()) {
                    files.put(Objects.requireNonNullElse(wanted.group(1), "LICENSE"), content);
                }
            }
        }
        return files;
    }

    private static byte[] receive(InputStream source, IntConsumer progress) throws IOException {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        for (byte[] part = source.readNBytes(8192); part.length > 0; part = source.readNBytes(8192)) {
            received.write(part);
            progress.accept(received.size());
            if (received.size() > MAX_UNPACKED || Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException();
            }
        }
        return received.toByteArray();
    }

    private static InputException failure(URI archive, String cause) {
        return new InputException("Nothing was downloaded from " + archive.getHost(), cause);
    }
}
