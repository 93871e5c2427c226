package deadhead.io.text;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file whole or not at all: a failure leaves what was there before. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, String text) throws InputException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws InputException {
        checkPermission(file);
        try {
            if (isStream(file)) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = target(file);
            Path partial = partial(target);
            try {
                try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                    OutputStream buffered = new BufferedOutputStream(out);
                    content.writeTo(buffered);
                    buffered.flush();
                    out.getFD().sync();
                }
                if (Files.exists(target)
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static void checkPermission(Path file) throws InputException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder, not a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file.toString(), "its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file.toString(), "permission to write was denied");
        }
    }

    /** Lets a long job fail at its start, and not when its result is due. */
    public static void checkWritable(Path file) throws InputException {
        checkPermission(file);
        try {
            if (!isStream(file)) {
                // Permissions do not tell all. The name may be too long, or the folder may take no new file.
                Path trial = Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? partial(target(file)) : file;
                Files.delete(Files.createFile(trial));
            }
        } catch (IOException e) {
            throw new InputException(file.toString(), "it cannot be written: " + InputException.cause(file, e));
        }
    }

    /** Whether writing the file would destroy the other, by whatever path that is named. Neither needs to exist yet. */
    public static boolean wouldReplace(Path file, Path other) throws InputException {
        try {
            if (Files.exists(file)) {
                return !isStream(file) && Files.exists(other) && Files.isSameFile(file, other);
            }
            // Only the file system knows whether it tells two spellings apart, so it is asked.
            if (Files.isSymbolicLink(file) || Files.exists(other)) {
                return file.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize());
            }
            Files.createFile(file);
            boolean appeared = Files.exists(other);
            Files.delete(file);
            return appeared;
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** A pipe or a device cannot be replaced, only written to. */
    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static Path partial(Path target) {
        return target.resolveSibling(".deadhead-" + UUID.randomUUID() + ".part");
    }

    /** Writes a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
