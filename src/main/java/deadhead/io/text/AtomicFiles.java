package deadhead.io.text;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
        checkWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device cannot be replaced, only written to.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path partial = target.resolveSibling(".deadhead-" + UUID.randomUUID() + ".part");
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

    /** Lets a long job fail at its start, and not when its result is due. */
    public static void checkWritable(Path file) throws InputException {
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

    /** Writes a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
