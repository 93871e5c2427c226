package deadhead.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the window remembers between starts. */
public record Preferences(boolean dark, Size size, List<Path> recent) {
    public static final Preferences NONE = new Preferences(false, new Size(0, 0, false), List.of());

    private static final int FORMAT = 1;
    private static final int MOST_RECENT = 8;

    /** Where the user's settings and downloads are kept. */
    public static Path userFolder() {
        String system = System.getProperty("os.name", "");
        String chosen = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_DATA_HOME");
        Path base = chosen != null && !chosen.isBlank()
                ? Path.of(chosen)
                : Path.of(
                        System.getProperty("user.home"),
                        system.startsWith("Mac") ? "Library/Application Support" : ".local/share");
        return base.resolve("deadhead");
    }

    /** A missing file gives the defaults. One that cannot be read is an error, so that it is not overwritten unseen. */
    public static Preferences read(Path file) throws InputException {
        if (!Files.exists(file)) {
            return NONE;
        }
        JsonNode json = Json.read(file);
        try {
            if (json.path("format").asInt() == FORMAT) {
                return new Preferences(
                        json.path("dark").asBoolean(),
                        new Size(
                                json.path("width").asInt(),
                                json.path("height").asInt(),
                                json.path("maximized").asBoolean()),
                        json.path("recent")
                                .valueStream()
                                .map(path -> Path.of(path.asText()))
                                .toList());
            }
        } catch (InvalidPathException e) {
            throw new InputException(file.toString(), "a recent file's name is not valid");
        }
        throw new InputException(file.toString(), "these are not the preferences of this version of Deadhead");
    }

    public void write(Path file) throws InputException {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("format", FORMAT)
                .put("dark", dark)
                .put("width", size.width)
                .put("height", size.height)
                .put("maximized", size.maximized);
        ArrayNode paths = json.putArray("recent");
        recent.forEach(path -> paths.add(path.toString()));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        AtomicFiles.write(file, json.toPrettyString() + "\n");
    }

    public Preferences opened(Path file) {
        return new Preferences(
                dark,
                size,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    /** The window's size before it was maximised, in pixels; 0 when it is not known. */
    public record Size(int width, int height, boolean maximized) {}
}
