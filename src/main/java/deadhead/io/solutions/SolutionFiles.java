package deadhead.io.solutions;

import static java.util.stream.Collectors.joining;

import deadhead.io.carplib.Header;
import deadhead.io.carplib.Keyword;
import deadhead.io.carplib.Numbering;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.RouteShortener;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.model.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Routes in the layouts of HGS-CARP and of the SUSTech course. Both list services only, with shortest paths implied. */
public final class SolutionFiles {
    private static final Pattern SOLUTION_LINE = Pattern.compile("(?i)[\\d\\s.]+\\(\\s*D\\s+0\\s*,.*|s\\s+0\\s*,.*");

    private SolutionFiles() {}

    /** The extensions that suit the instance, the likeliest first. */
    public static List<String> extensions(Instance instance) {
        return hasRealCoordinates(instance) ? List.of("geojson", "gpx", "sol", "sustech") : List.of("sol", "sustech");
    }

    /** In the format of the extension .sustech, .geojson or .gpx, and otherwise in HGS-CARP's layout. */
    public static void write(Instance instance, Solution solution, double seconds, Path file) throws InputException {
        checkFormat(instance, file);
        switch (Folders.extension(file)) {
            case "geojson" -> GeoJsonRoutes.write(instance, solution, file);
            case "gpx" -> AtomicFiles.write(file, GpxRoutes.text(instance, solution));
            case "sustech" -> AtomicFiles.write(file, sustech(instance, implied(instance, solution)));
            default -> AtomicFiles.write(file, hgs(instance, implied(instance, solution), seconds));
        }
    }

    /** What {@link #write} puts in a file of that name, as in "as GPX". */
    public static String formatOf(Path file) {
        return switch (Folders.extension(file)) {
            case "geojson" -> "as GeoJSON";
            case "gpx" -> "as GPX";
            case "sustech" -> "in SUSTech's layout";
            case "sol" -> "in HGS-CARP's layout";
            default -> "in HGS-CARP's layout (.sol), since the name ends in none of .sustech, .geojson and .gpx";
        };
    }

    /** Refuses a format that cannot hold this instance's routes. */
    public static void checkFormat(Instance instance, Path file) throws InputException {
        if (List.of("geojson", "gpx").contains(Folders.extension(file)) && !hasRealCoordinates(instance)) {
            throw new InputException(
                    file.toString(),
                    "this format needs longitudes and latitudes, and the instance has none; write a .sol file");
        }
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
    }

    private static boolean hasRealCoordinates(Instance instance) {
        return instance.geography().isOnEarth() && instance.hasPositions();
    }

    /**
     * Reads either layout, drives the routes, and compares every figure that the file states. A file made on another
     * copy of the instance may number the vertices differently. It is read in another numbering only if that fits its
     * vertices better, so no other kind of fault is ever excused that way.
     *
     * @param vertexIds the ids that the vertices have beside their names, or an empty list
     * @throws InputException if the file is in neither layout
     */
    public static Checked check(Instance instance, List<String> vertexIds, Fleet fleet, Path file)
            throws InputException {
        TextFile text = TextFile.read(file);
        SolutionReader own = SolutionReader.read(instance, fleet, text, Numbering.own(instance));
        if (own.holds()) {
            return own.checked();
        }
        List<SolutionReader> others = new ArrayList<>();
        for (Numbering numbering : Numbering.others(instance, vertexIds)) {
            others.add(SolutionReader.read(instance, fleet, text, numbering));
        }
        SolutionReader other = others.stream()
                .min(Comparator.comparing(SolutionReader::misfits).thenComparing(reader -> !reader.holds()))
                .orElse(own);
        if (other.misfits() < own.misfits()) {
            return other.checked("The file numbers the vertices " + other.manner() + ", and was read that way.");
        }
        return other.holds()
                ? own.checked("The file would hold if it numbered the vertices " + other.manner()
                        + ", but it was read by the instance's own names, which fit it as well.")
                : own.checked();
    }

    /** A SUSTech instance may end with an example solution, after END. */
    public static boolean isSolution(TextFile file) {
        List<TextLine> start = file.firstLines(40, 500);
        return start.stream()
                        .anyMatch(line -> SOLUTION_LINE.matcher(line.text()).matches())
                && start.stream().noneMatch(line -> Header.keyword(line).equals(Optional.of(Keyword.VERTICES)));
    }

    /** The routes that a reader makes of the services. They are the cheaper ones if the solution has a detour. */
    private static Solution implied(Instance instance, Solution solution) {
        RouteShortener shortener = new RouteShortener(instance);
        return Solution.of(
                instance, solution.routes().stream().map(shortener::shorten).toList());
    }

    private static String hgs(Instance instance, Solution solution, double seconds) {
        Units units = instance.units();
        List<String> labels = Numbering.own(instance).labels();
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
        List<String> labels = Numbering.own(instance).labels();
        String routes = solution.routes().stream()
                .map(route -> route.steps().stream()
                        .filter(Step::service)
                        .map(step -> "(" + labels.get(step.from()) + "," + labels.get(step.to()) + ")")
                        .collect(joining(",", "0,", ",0")))
                .collect(joining(","));
        return "s " + routes + "\nq "
                + instance.units().cost((double) solution.cost()).toPlainString() + "\n";
    }

    /**
     * The routes as driven, at their true cost. Only with no faults are they a solution.
     *
     * @param faults a sentence for each thing wrong
     * @param notes a sentence for each thing assumed about the file
     */
    public record Checked(Solution solution, List<String> faults, List<String> notes) {}
}
