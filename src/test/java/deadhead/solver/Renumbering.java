package deadhead.solver;

import java.nio.file.Files;
import java.io.IOException;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.io.instances.InstanceFiles;
import java.util.List;
import deadhead.io.loading.Overrides;
import java.nio.file.Path;
import deadhead.testing.RandomInstances;

/** Writes a copy of each instance with its vertices permuted and its edges shuffled: {@code SEED FOLDER FILE…}. */
public final class Renumbering {
    private Renumbering() {}

    public static void main(String[] args) throws InputException, IOException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        for (String name : List.of(args).subList(2, args.length)) {
            Path file = Path.of(name);
            Instance instance = InstanceFiles.read(file, Overrides.NONE).instance();
            InstanceFiles.write(RandomInstances.renumbered(instance, Long.parseLong(args[0])), folder.resolve(file.getFileName()));
        }
    }
}
