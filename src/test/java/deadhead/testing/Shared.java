package deadhead.testing;

import deadhead.io.InputException;
import deadhead.io.InstanceFiles;
import deadhead.io.Overrides;
import deadhead.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The outside material that tests tagged "shared" read in place. */
public final class Shared {
    public static final Path FOLDER = Path.of("..", "shared");

    private Shared() {}

    public static Path classicFile(String name) {
        return FOLDER.resolve("instances/classic/" + name + ".dat");
    }

    public static Instance classic(String name) throws InputException {
        return InstanceFiles.read(classicFile(name), Overrides.NONE).instance();
    }

    /** One column of a reference table, by instance. */
    public static Map<String, Double> column(String table, int index) throws IOException {
        Map<String, Double> column = new LinkedHashMap<>();
        Files.readAllLines(FOLDER.resolve("reference/" + table)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(row -> column.put(row[0], Double.valueOf(row[index])));
        return column;
    }
}
