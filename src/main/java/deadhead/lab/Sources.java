package deadhead.lab;

import static java.util.Objects.requireNonNull;

import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** A student's source files, by their bare names. */
public record Sources(NavigableMap<String, byte[]> files) {
    public static final int MOST_FILES = 100;
    public static final int MOST_BYTES = 256 << 10;

    /** Those directly in the folder. */
    public static Sources in(Path folder) throws InputException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder.toString(),
                    Files.exists(folder) ? "this is a file, not a folder" : "there is no such folder");
        }
        List<Path> paths = Folders.files(folder).stream()
                .filter(file -> Language.isSource(Folders.name(file)))
                .toList();
        if (paths.stream().map(Folders::name).noneMatch(Language::isExercise)) {
            throw new InputException(
                    folder.toString(), "this folder holds no exercise; the command lab new writes them");
        }
        if (paths.size() > MOST_FILES) {
            throw new InputException(
                    folder.toString(), "the folder has more than the limit of " + MOST_FILES + " source files");
        }
        NavigableMap<String, byte[]> files = new TreeMap<>();
        for (Path path : paths) {
            try (InputStream in = Files.newInputStream(path)) {
                files.put(Folders.name(path), read(in));
            } catch (IOException e) {
                throw InputException.of(path, e);
            }
        }
        return new Sources(files);
    }

    /** Enough of a file to tell that it is too large. */
    public static byte[] read(InputStream in) throws IOException {
        return in.readNBytes(MOST_BYTES + 1);
    }

    /** Whether it has an exercise that is no longer its starter. */
    public boolean hasWork() {
        return Arrays.stream(Exercise.values())
                .anyMatch(exercise -> !written(exercise).isEmpty());
    }

    /** The languages in which the exercise is no longer its starter. */
    List<Language> written(Exercise exercise) {
        return Arrays.stream(Language.values())
                .filter(language -> {
                    String file = language.file(exercise);
                    try {
                        return files.containsKey(file) && !language.isUntouched(file, text(file));
                    } catch (InputException unreadable) {
                        return true;
                    }
                })
                .toList();
    }

    String text(String file) throws InputException {
        byte[] bytes = requireNonNull(files.get(file));
        if (bytes.length > MOST_BYTES) {
            throw new InputException(file, "the file is larger than the limit of " + (MOST_BYTES >> 10) + " kB");
        }
        return TextFile.decode(file, bytes).text();
    }

    /** It changes with any of the files. */
    long checksum() {
        CRC32 sum = new CRC32();
        files.values().forEach(sum::update);
        return sum.getValue();
    }
}
