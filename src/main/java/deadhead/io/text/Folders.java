package deadhead.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists folders as people expect. */
public final class Folders {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Folders() {}

    /** The visible files directly in a folder, with gdb2 before gdb10. */
    public static List<Path> files(Path folder) throws InputException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(
                            file -> Files.isRegularFile(file) && !name(file).startsWith("."))
                    .sorted(Comparator.comparing(file -> DIGITS.matcher(
                                    name(file).toLowerCase(Locale.ROOT))
                            .replaceAll(number ->
                                    "0".repeat(Math.max(0, 12 - number.group().length())) + number.group())))
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    public static String stem(Path file) {
        return name(file).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** In lower case, without the dot; empty when there is none. */
    public static String extension(Path file) {
        return name(file)
                .substring(Math.min(name(file).length(), stem(file).length() + 1))
                .toLowerCase(Locale.ROOT);
    }
}
