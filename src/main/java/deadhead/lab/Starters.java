package deadhead.lab;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.io.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** Writes the starter files of a lab. */
public final class Starters {
    private Starters() {}

    /** Writes those that the folder lacks, and says so in a sentence. No file is ever replaced. */
    public static String write(Path folder, Language language) throws InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "this is a file, not a folder");
        }
        List<String> files = Stream.of(List.of("README.md"), language.exerciseFiles(), language.suppliedFiles())
                .flatMap(List::stream)
                .toList();
        int written = 0;
        for (String name : files) {
            Path file = folder.resolve(name).toAbsolutePath();
            try {
                if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createDirectories(requireNonNull(file.getParent()));
                    Files.writeString(file, language.resource(name), StandardOpenOption.CREATE_NEW);
                    written++;
                }
            } catch (IOException e) {
                throw InputException.of(folder.resolve(name), e);
            }
        }
        int kept = files.size() - written;
        return "%s: wrote %s%s. Begin with its README.md."
                .formatted(
                        folder,
                        Notation.count(written, "file"),
                        kept == 0 ? "" : ", and left the %d that it had as they are".formatted(kept));
    }
}
