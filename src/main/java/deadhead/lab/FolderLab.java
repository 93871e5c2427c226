package deadhead.lab;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Notation;
import deadhead.io.text.InputException;
import deadhead.solver.supplied.SuppliedParts;
import deadhead.trace.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The exercises that are written in a folder, as parts of a real search. */
public final class FolderLab implements Lab {
    /** No run asks for a reduced cost alone. */
    private static final Set<Exercise> PARTS = EnumSet.complementOf(EnumSet.of(Exercise.REDUCED_COST));

    private final Path folder;
    private final long checksum;
    private final Build build;
    private final Map<Exercise, Build.Ready> used = new EnumMap<>(Exercise.class);
    private final List<String> faults = new ArrayList<>();

    private FolderLab(Path folder, long checksum, Build build) {
        this.folder = folder;
        this.checksum = checksum;
        this.build = build;
        for (Exercise exercise : PARTS) {
            if (build.state(exercise) instanceof Build.Ready ready) {
                used.put(exercise, ready);
            } else if (build.state(exercise) instanceof Build.Broken broken) {
                faults.add(broken.sentence());
            }
        }
        if (used.containsKey(Exercise.NG_ROUTES)) {
            used.remove(Exercise.Q_ROUTES);
        }
    }

    /** Compiles what is written. It runs none of it yet. */
    public static FolderLab open(Path folder) throws InputException {
        Sources sources = Sources.in(folder);
        return new FolderLab(folder, sources.checksum(), Build.of(sources, PARTS));
    }

    @Override
    public String summary() {
        return used.isEmpty()
                ? "No part is ready to run, so the solver does everything."
                : "The search runs "
                        + Notation.list(
                                used.values().stream().map(Build.Ready::file).toList())
                        + (used.containsKey(Exercise.NG_ROUTES) && build.state(Exercise.Q_ROUTES) instanceof Build.Ready
                                ? ". ng-routes replaces q-routes."
                                : ".");
    }

    @Override
    public SuppliedParts start() {
        Map<Exercise, Program> programs = new EnumMap<>(Exercise.class);
        used.forEach(
                (exercise, ready) -> programs.put(exercise, ready.programs().get()));
        List<Program> separators = Stream.of(Exercise.ODD_CUTS, Exercise.CAPACITY_CUTS)
                .flatMap(each -> Stream.ofNullable(programs.get(each)))
                .toList();
        SuppliedParts parts = new SuppliedParts();
        parts.pricer = programs.get(programs.containsKey(Exercise.NG_ROUTES) ? Exercise.NG_ROUTES : Exercise.Q_ROUTES);
        parts.separator = separators.isEmpty()
                ? null
                : (town, z) -> separators.stream()
                        .flatMap(separator -> separator.separate(town, z).stream())
                        .toList();
        parts.branchingRule = programs.get(Exercise.BRANCHING);
        parts.nodeSelection = programs.get(Exercise.NODE_SELECTION);
        parts.heuristic = programs.get(Exercise.SPLIT);
        parts.printed = () -> programs.values().stream().map(Program::printed).collect(joining());
        parts.closing = () -> programs.values().forEach(Program::close);
        return parts;
    }

    /** q-routes are the ng-routes of Δ = 1. With a longer memory, most would be turned down. */
    @Override
    public Settings suit(Settings wanted) {
        return used.isEmpty()
                ? wanted
                : wanted.forSuppliedParts()
                        .with(draft -> draft.ng = used.containsKey(Exercise.Q_ROUTES) ? 1 : draft.ng);
    }

    @Override
    public List<String> faults() {
        return faults.stream().distinct().toList();
    }

    @Override
    public Optional<Path> folder() {
        return Optional.of(folder);
    }

    /** It changes with any of the folder's source files. */
    public long checksum() {
        return checksum;
    }

    @Override
    public void close() {
        build.close();
    }
}
