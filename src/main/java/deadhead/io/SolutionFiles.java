package deadhead.io;

import static java.util.stream.Collectors.joining;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.model.Units;
import deadhead.model.Vertex;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Routes in the layouts of HGS-CARP and of the SUSTech course. Both list services only, with shortest paths implied. */
public final class SolutionFiles {
    private static final Pattern SOLUTION_LINE = Pattern.compile("(?i)[\\d\\s.]+\\(\\s*D\\s+0\\s*,.*|s\\s+0\\s*,.*");

    private SolutionFiles() {}

    /** SUSTech's layout if the extension is .sustech, and otherwise HGS-CARP's. */
    public static void write(Instance instance, Solution solution, double seconds, Path file) throws InputException {
        boolean sustech = Folders.extension(file).equals("sustech");
        Optional<Edge> twin = instance.requiredEdges().stream()
                .filter(edge -> sustech && SolutionReader.isAmbiguous(instance, edge))
                .findFirst();
        if (twin.isPresent()) {
            throw new InputException(
                    file.toString(),
                    "SUSTech's layout cannot tell the parallel required edges "
                            + instance.ends(twin.get().id()) + " apart; write a .sol file");
        }
        AtomicFiles.write(file, sustech ? sustech(instance, solution) : hgs(instance, solution, seconds));
    }

    /**
     * Reads either layout, drives the routes, and compares every figure that the file states.
     *
     * @throws InputException if the file is in neither layout
     */
    public static Checked check(Instance instance, Fleet fleet, Path file) throws InputException {
        return new SolutionReader(instance, TextFile.read(file)).check(fleet);
    }

    /** A SUSTech instance may end with an example solution, after END. */
    static boolean isSolution(TextFile file) {
        List<TextLine> start = file.firstLines(40, 500);
        return start.stream()
                        .anyMatch(line -> SOLUTION_LINE.matcher(line.text()).matches())
                && start.stream().noneMatch(line -> Header.keyword(line).equals(Optional.of(Keyword.VERTICES)));
    }

    /** Vertices go by their names, unless one has a character that the layouts use: then by their position from 1. */
    static List<String> labels(Instance instance) {
        List<String> names = instance.vertices().stream().map(Vertex::name).toList();
        return names.stream().allMatch(name -> name.matches("[^\\s,()]+"))
                ? names
                : IntStream.rangeClosed(1, names.size())
                        .mapToObj(Integer::toString)
                        .toList();
    }

    private static String hgs(Instance instance, Solution solution, double seconds) {
        Units units = instance.units();
        List<String> labels = labels(instance);
        Map<Integer, Integer> numbers = new HashMap<>();
        instance.requiredEdges().forEach(edge -> numbers.put(edge.id(), numbers.size() + 1));
        String time = String.format(Locale.ROOT, "%.2f", seconds);
        StringBuilder out = new StringBuilder("%s\n%d\n%s\n%s\n"
                .formatted(
                        units.cost((double) solution.cost()).toPlainString(),
                        solution.routes().size(),
                        time,
                        time));
        String depot = "(D 0,%1$s,%1$s)".formatted(labels.get(instance.depot()));
        int number = 0;
        for (Route route : solution.routes()) {
            String visits = route.steps().stream()
                    .filter(Step::service)
                    .map(step -> "(S %d,%s,%s)"
                            .formatted(numbers.get(step.edge()), labels.get(step.from()), labels.get(step.to())))
                    .collect(joining(" "));
            out.append(" 0 1 %d %s %s  %d %s %s %s\n"
                    .formatted(
                            ++number,
                            units.demand(route.load(instance)).toPlainString(),
                            units.cost((double) route.cost(instance)).toPlainString(),
                            route.services().length + 2,
                            depot,
                            visits,
                            depot));
        }
        return out.toString();
    }

    private static String sustech(Instance instance, Solution solution) {
        List<String> labels = labels(instance);
        String routes = solution.routes().stream()
                .map(route -> route.steps().stream()
                        .filter(Step::service)
                        .map(step -> "(" + labels.get(step.from()) + "," + labels.get(step.to()) + ")")
                        .collect(joining(",", "0,", ",0")))
                .collect(joining(","));
        return "s " + routes + "\nq "
                + instance.units().cost((double) solution.cost()).toPlainString() + "\n";
    }

    /** The routes as driven, at their true cost, and a sentence for each thing wrong. Only with no faults are they a solution. */
    public record Checked(Solution solution, List<String> faults) {}
}
