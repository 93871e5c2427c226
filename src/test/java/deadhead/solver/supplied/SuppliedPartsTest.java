package deadhead.solver.supplied;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.api.parts.BranchingRule;
import deadhead.api.parts.Candidate;
import deadhead.api.parts.Node;
import deadhead.api.parts.Probe;
import deadhead.api.parts.Service;
import deadhead.api.parts.Town;
import deadhead.explain.Narrator;
import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.InputException;
import deadhead.layout.MapLayout;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.TownGenerator;
import deadhead.model.Units;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.testing.BruteForce;
import deadhead.testing.Cases;
import deadhead.testing.Moments;
import deadhead.testing.RandomInstances;
import deadhead.testing.Runs;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.Priced;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Fate;
import deadhead.trace.Reply.Part;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.Walkthroughs;
import deadhead.walkthrough.frames.Walkthrough;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuppliedPartsTest {
    private static final Settings EXACT = Settings.exact().forSuppliedParts().with(draft -> {
        draft.heuristic = Settings.Heuristic.NONE;
        draft.routesFromColumns = false;
        draft.cutFamilies = Set.of(Family.CAPACITY);
        draft.ng = 2;
    });

    private static final BranchingRule CHAPTERS = (town, node, z, candidates, probe) -> {
        Candidate best = null;
        double largest = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates.subList(0, Math.min(5, candidates.size()))) {
            Probe children = probe.apply(candidate);
            double score =
                    0.75 * Math.min(children.down(), children.up()) + 0.25 * Math.max(children.down(), children.up());
            if (score > largest + 1e-6) {
                best = candidate;
                largest = score;
            }
        }
        return best;
    };

    private static Run run(Instance town, Settings settings, SuppliedParts parts) {
        List<Event> events = new ArrayList<>();
        Solver.solve(town, settings, null, events::add, parts);
        return new Run(town, settings, null, List.of(), events);
    }

    private static List<Reply> replies(Run run) {
        return run.events().stream().flatMap(event -> Reply.in(event).stream()).toList();
    }

    /** Parts that propose at random, scribble on what they are given, and now and then name what does not exist. */
    private static SuppliedParts liars(long seed) {
        Random random = new Random(seed);
        Function<Town, Service> service = town -> random.nextInt(30) == 0
                ? new Service(random.nextInt(town.edges().size() + 2) - 1, 0, 1)
                : town.services().get(random.nextInt(town.services().size()));
        SuppliedParts parts = new SuppliedParts();
        parts.pricer = (town, duals) -> {
            Arrays.fill(duals.reward(), 1e9);
            return Stream.generate(() -> Stream.generate(() -> service.apply(town))
                            .limit(random.nextInt(5))
                            .toList())
                    .limit(random.nextInt(20))
                    .toList();
        };
        parts.separator = (town, z) -> {
            Arrays.fill(z, 0);
            return Stream.generate(() -> random.ints(random.nextInt(4), 0, town.vertices() + 1)
                            .boxed()
                            .collect(Collectors.toSet()))
                    .limit(random.nextInt(6))
                    .toList();
        };
        parts.branchingRule = (town, node, z, candidates, probe) -> {
            probe.apply(candidates.remove(0));
            return random.nextInt(9) == 0
                    ? new Candidate(List.of(0), 0.5, 7, 8)
                    : candidates.get(random.nextInt(candidates.size()));
        };
        parts.nodeSelection = (town, open, cutoff) ->
                random.nextInt(9) == 0 ? new Node(99, 0, 0) : open.get(random.nextInt(open.size()));
        parts.heuristic = (town, z) -> random.nextBoolean()
                ? List.of(town.required().stream()
                        .skip(random.nextInt(2))
                        .map(edge -> new Service(edge.id(), edge.u(), edge.v()))
                        .toList())
                : town.required().stream()
                        .map(edge -> List.of(new Service(edge.id(), edge.v(), edge.u())))
                        .toList();
        return parts;
    }

    @Test
    void partsThatLieChangeNoOptimumAndNoBoundPassesIt() {
        Set<List<Object>> seen = new HashSet<>();
        for (int seed = 0; seed < Cases.of(24, 1000); seed++) {
            Instance town = seed % 2 == 0 ? RandomInstances.multigraph(seed, 7) : TownGenerator.generate(3, 3, 3, seed);
            double optimum = BruteForce.optimum(town, Fleet.FREE);
            Run run = run(town, EXACT, liars(seed));

            Result result = run.end().result().orElseThrow();
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Result.Status.OPTIMAL);
            assertThat(result.lowerBound()).as("seed %d", seed).isEqualTo(optimum);
            Replay replay = new Replay(town, EXACT);
            for (Event event : run.events()) {
                replay.apply(event);
                assertThat(replay.bounds().lower()).isLessThan(optimum + 1e-6);
            }
            replies(run)
                    .forEach(reply ->
                            reply.verdicts().forEach(verdict -> seen.add(List.of(reply.part(), verdict.fate()))));
        }
        assertThat(seen).hasSize(3 * Fate.values().length + 2);
    }

    @Test
    void aPartThatThrowsHangsOrOverflowsIsAskedOnce() {
        Instance town = TownGenerator.generate(3, 3, 3, 7);
        SuppliedParts parts = new SuppliedParts();
        parts.patience = Duration.ofSeconds(1);
        parts.pricer = (view, duals) -> Collections.singletonList(null);
        parts.separator = (view, z) -> {
            throw new StackOverflowError();
        };
        parts.heuristic = (view, z) -> {
            throw new OutOfMemoryError();
        };
        parts.branchingRule = (view, node, z, candidates, probe) -> {
            while (true) {
                probe.apply(candidates.get(0));
            }
        };

        Run run = run(town, EXACT, parts);

        assertThat(run.end().result().orElseThrow().best().cost())
                .isEqualTo((long) BruteForce.optimum(town, Fleet.FREE));
        assertThat(replies(run)).hasSize(4).allMatch(reply -> !reply.failure().isEmpty());
    }

    @Test
    void cancellingDoesNotWaitForAPart() {
        AtomicBoolean asked = new AtomicBoolean();
        SuppliedParts parts = new SuppliedParts();
        parts.patience = Duration.ofDays(1);
        parts.pricer = (view, duals) -> {
            asked.set(true);
            while (!Thread.interrupted()) {
                Thread.onSpinWait();
            }
            return List.of();
        };

        assertThat(Solver.solve(Bundled.named("market-town"), EXACT, null, Monitor.silent(asked::get), parts)
                        .status())
                .isEqualTo(Result.Status.LIMIT);
    }

    @Test
    void theChaptersRuleAndOrderCanBeWrittenFromOutside() {
        Instance town = Bundled.named("long-queue");
        Settings settings = Settings.textbook().with(draft -> draft.heuristic = Settings.Heuristic.CONSTRUCTION);
        SuppliedParts parts = new SuppliedParts();
        parts.branchingRule = CHAPTERS;
        parts.nodeSelection = (view, open, cutoff) -> Collections.min(
                open,
                Comparator.<Node>comparingDouble(node -> Math.rint(1e6 * node.bound()))
                        .thenComparing(node -> -node.id()));

        assertThat(Runs.all(run(town, settings, parts).end(), Branched.class))
                .hasSizeGreaterThan(3)
                .isEqualTo(Runs.all(Runs.solve(town, settings), Branched.class));
    }

    @Test
    void aPartSeesCostsInTheFilesUnits() {
        Instance whole = Bundled.named("five-streets");
        Instance town =
                new Instance("", "", whole.vertices(), whole.edges(), whole.depot(), whole.capacity(), new Units(1, 0));
        List<Double> seen = new ArrayList<>();
        SuppliedParts parts = new SuppliedParts();
        parts.pricer = (view, duals) -> {
            seen.add(view.edges().get(0).cost());
            seen.add(duals.reward()[0]);
            return List.of();
        };

        Priced first = Runs.all(run(town, EXACT, parts).end(), Priced.class).get(0);

        assertThat(seen).startsWith(0.4, first.detail().duals().reward().get(0) / 10);
        assertThat(first.reply().missed().choice())
                .isEqualTo(new Choice.AddRoute(first.detail().best()));
    }

    @Test
    void aSavedRunIsToldAndSolvedAgainWithoutItsCode(@TempDir Path folder) throws InputException {
        Instance town = TownGenerator.generate(3, 3, 3, 7);
        List<Point> layout = MapLayout.AUTOMATIC.place(town);
        RunFiles.write(new SavedRun(run(town, EXACT, liars(1)), layout), folder.resolve("run.dhrun"));
        Run saved = RunFiles.read(folder.resolve("run.dhrun")).run();
        Function<Run, List<Object>> steps = run -> Runs.story(run.end()).stream()
                .map(event -> Reply.in(event)
                        .<Object>map(reply -> reply.those(Fate.TAKEN))
                        .orElse(event))
                .toList();

        assertThat(replies(saved))
                .map(Reply::part)
                .contains(Part.PRICER, Part.SEPARATOR, Part.BRANCHING_RULE, Part.NODE_SELECTION, Part.HEURISTIC);
        assertThat(steps.apply(run(town, EXACT, RecordedParts.of(saved)))).isEqualTo(steps.apply(saved));

        List<String> told = new ArrayList<>();
        for (SearchState now : Moments.after(Event.class, saved.end())) {
            told.add(new Narrator(now).now().toString());
            if (now.last().flatMap(Reply::in).isPresent()) {
                Walkthrough frames = Walkthroughs.of(now, now.current(), null).orElseThrow();
                IntStream.range(0, Math.min(4, frames.size()))
                        .forEach(frame -> told.addAll(Moments.texts(frames, frame, town)));
            }
        }
        assertThat(String.join("\n", told))
                .contains(
                        "Your pricer misses a route",
                        "over the capacity",
                        "It holds the depot",
                        "Your branching rule chose it",
                        "Your node selection took");
    }
}
