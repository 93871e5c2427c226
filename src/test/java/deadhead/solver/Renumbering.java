package deadhead.solver;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.testing.RandomInstances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a copy of each instance with its vertices permuted and its edges shuffled: {@code SEED FOLDER FILE…}. */
public final class Renumbering {
    private Renumbering() {}

    public static void main(String[] args) throws InputException, IOException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        for (String name : List.of(args).subList(2, args.length)) {
            Path file = Path.of(name);
            Instance instance = InstanceFiles.read(file, Overrides.NONE).instance();
            InstanceFiles.write(
                    RandomInstances.renumbered(instance, Long.parseLong(args[0])), folder.resolve(file.getFileName()));
        }
    }
}
