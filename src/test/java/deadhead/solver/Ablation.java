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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Prints the table of docs/benchmarks.md on what each technique gains: {@code SECONDS SWITCH,… FILE…}. A switch is a
 * {@link Technique} or one of the settings below, and several are joined by +. A row has the time against the whole
 * preset, the nodes, and how many instances were not proven.
 */
public final class Ablation {
    private static final Map<String, Consumer<SettingsDraft>> SETTINGS = Map.of(
            "NOTHING",
            draft -> {},
            "SEED",
            draft -> draft.seed = 2,
            "STABILISATION",
            draft -> draft.stabilisation = Settings.Stabilisation.NONE,
            "LIFTED_CUTS",
            draft -> List.of(Family.LIFTED_ODD, Family.LIFTED_CAPACITY).forEach(family -> draft.set(family, false)),
            "WITH_DIVING",
            draft -> draft.diving = true,
            "SUBSET_ROWS",
            draft -> draft.set(Family.SUBSET_ROW, false));

    private Ablation() {}

    public static void main(String[] args) throws InputException {
        double limit = Double.parseDouble(args[0]);
        List<Instance> instances = new ArrayList<>();
        for (String file : List.of(args).subList(2, args.length)) {
            instances.add(InstanceFiles.read(Path.of(file), Overrides.NONE).instance());
        }
        instances.stream().limit(3).forEach(instance -> solve(instance, List.of("NOTHING"), limit)); // warms Java up
        List<String> switches = List.of(("NOTHING," + args[1]).split(","));
        Map<String, List<Result>> results = new LinkedHashMap<>();
        switches.forEach(name -> results.put(name, new ArrayList<>()));
        Random random = new Random(1);
        for (Instance instance : instances) {
            // A machine's speed drifts, so the runs of one instance follow each other, in a random order.
            List<String> order = new ArrayList<>(switches);
            Collections.shuffle(order, random);
            order.forEach(name -> results.get(name).add(solve(instance, List.of(name.split("\\+")), limit)));
            System.err.println(instance.name()
                    + results.values().stream()
                            .map(runs ->
                                    " %.2f".formatted(runs.get(runs.size() - 1).seconds()))
                            .collect(joining()));
        }
        results.forEach((name, runs) -> System.out.printf(
                "| %s | %.2f | %d | %d |%n",
                name,
                mean(runs) / mean(results.get("NOTHING")),
                runs.stream().mapToInt(Result::nodes).sum(),
                runs.stream()
                        .filter(run -> run.status() != Result.Status.OPTIMAL)
                        .count()));
    }

    private static double mean(List<Result> runs) {
        return Math.exp(runs.stream()
                .mapToDouble(run -> Math.log(run.seconds()))
                .average()
                .orElseThrow());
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
