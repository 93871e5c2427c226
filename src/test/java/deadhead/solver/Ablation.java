package deadhead.solver;

import static java.util.stream.Collectors.joining;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.solver.exact.Technique;
import deadhead.solver.exact.Techniques;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.relaxation.Inequality.Family;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Prints the table of docs/benchmarks.md on what each technique gains: {@code SECONDS SWITCH,… FILE…}. A switch is a
 * {@link Technique} or one of the settings below, several are joined by +, and NOTHING gives the times to compare with.
 */
public final class Ablation {
    private static final Map<String, Consumer<SettingsDraft>> SETTINGS = Map.of(
            "NOTHING", draft -> {},
            "SEED", draft -> draft.seed = 2,
            "STABILISATION", draft -> draft.stabilisation = Settings.Stabilisation.NONE,
            "LIFTED_CUTS",
                    draft -> List.of(Family.LIFTED_ODD, Family.LIFTED_CAPACITY)
                            .forEach(family -> draft.set(family, false)),
            "SUBSET_ROWS", draft -> draft.set(Family.SUBSET_ROW, false),
            "FIXING", draft -> draft.fixing = false);

    /** Added to each time in the geometric mean, so that the quickest runs do not decide it. */
    private static final double SHIFT = 1;

    private Ablation() {}

    public static void main(String[] args) throws InputException {
        double limit = Double.parseDouble(args[0]);
        List<Instance> instances = new ArrayList<>();
        for (String file : List.of(args).subList(2, args.length)) {
            instances.add(InstanceFiles.read(Path.of(file), Overrides.NONE).instance());
        }
        instances.stream().limit(3).forEach(instance -> solve(instance, List.of("NOTHING"), limit)); // warms Java up
        for (String name : args[1].split(",")) {
            List<Result> results = instances.stream()
                    .map(instance -> solve(instance, List.of(name.split("\\+")), limit))
                    .toList();
            double mean = Math.exp(results.stream()
                            .mapToDouble(result -> Math.log(SHIFT + result.seconds()))
                            .average()
                            .orElseThrow())
                    - SHIFT;
            System.out.printf(
                    "| %s | %.2f s | %d nodes | %d not proven |%n",
                    name,
                    mean,
                    results.stream().mapToInt(Result::nodes).sum(),
                    results.stream()
                            .filter(result -> result.status() != Result.Status.OPTIMAL)
                            .count());
            System.err.println(name
                    + results.stream()
                            .map(result -> " %.2f".formatted(result.seconds()))
                            .collect(joining()));
        }
    }

    private static Result solve(Instance instance, List<String> off, double limit) {
        Settings settings = Settings.exact().with(draft -> {
            draft.timeLimit = limit;
            off.stream()
                    .filter(SETTINGS::containsKey)
                    .forEach(name -> SETTINGS.get(name).accept(draft));
        });
        Set<Technique> on = Technique.of(settings, instance);
        off.stream()
                .filter(name -> !SETTINGS.containsKey(name))
                .map(Technique::valueOf)
                .forEach(on::remove);
        return Solver.solve(instance, settings, null, event -> {}, parts -> Techniques.addTo(parts, on));
    }
}
