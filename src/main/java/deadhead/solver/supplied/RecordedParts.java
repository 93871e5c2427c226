package deadhead.solver.supplied;

import static java.util.Objects.requireNonNull;

import deadhead.api.parts.Candidate;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Fate;
import deadhead.trace.Reply.Part;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.branching.Quantity;
import deadhead.trace.state.Run;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives the answers that a run has on record, so that the solver can repeat the run and go on without the code that made it. */
public final class RecordedParts {
    private final Run run;
    private final Map<Part, Deque<Reply>> replies = new EnumMap<>(Part.class);

    private RecordedParts(Run run) {
        this.run = run;
        run.events().stream()
                .flatMap(event -> Reply.in(event).stream())
                .forEach(reply -> replies.computeIfAbsent(reply.part(), first -> new ArrayDeque<>())
                        .add(reply));
    }

    /** None, for a run that had no supplied part. */
    public static SuppliedParts of(Run run) {
        return new RecordedParts(run).parts();
    }

    private SuppliedParts parts() {
        SuppliedParts parts = new SuppliedParts();
        if (replies.containsKey(Part.PRICER)) {
            parts.pricer = (town, duals) -> next(Part.PRICER, Choice.AddRoute.class)
                    .map(add -> Views.services(add.route()))
                    .toList();
        }
        if (replies.containsKey(Part.SEPARATOR)) {
            parts.separator = (town, z) -> next(Part.SEPARATOR, Choice.AddCut.class)
                    .map(add -> Set.copyOf(add.vertices()))
                    .toList();
        }
        if (replies.containsKey(Part.BRANCHING_RULE)) {
            parts.branchingRule = (town, node, z, candidates, probe) ->
                    branch(node.id(), candidates, candidate -> requireNonNull(probe.apply(candidate)));
        }
        if (replies.containsKey(Part.NODE_SELECTION)) {
            parts.nodeSelection = (town, open, cutoff) -> next(Part.NODE_SELECTION, Choice.OpenNode.class)
                    .flatMap(choice -> open.stream().filter(node -> node.id() == choice.node()))
                    .findFirst()
                    .orElseThrow();
        }
        if (replies.containsKey(Part.HEURISTIC)) {
            parts.heuristic = (town, z) -> next(Part.HEURISTIC, Choice.UseRoutes.class)
                    .flatMap(use -> use.routes().stream())
                    .map(Views::services)
                    .toList();
        }
        return parts;
    }

    private Candidate branch(int node, List<Candidate> candidates, Consumer<Candidate> probe) {
        Views views = new Views(run.instance());
        Function<Quantity, Candidate> named = quantity -> candidates.stream()
                .filter(candidate -> candidate.edges().equals(views.edges(quantity)))
                .findFirst()
                .orElseThrow();
        run.events().stream()
                .filter(event -> event.node() == node && event.type() == Event.Type.CANDIDATE_TRIED)
                .map(event -> named.apply(
                        ((Event.CandidateTried) event).trial().branching().quantity()))
                .forEach(probe);
        return named.apply(next(Part.BRANCHING_RULE, Choice.BranchOn.class)
                .findFirst()
                .orElseThrow()
                .quantity());
    }

    /** Only what was taken had any effect. */
    private <C extends Choice> Stream<C> next(Part part, Class<C> kind) {
        Reply reply = requireNonNull(replies.get(part)).poll();
        if (reply == null || !reply.failure().isEmpty()) {
            throw new PartFailure(
                    reply == null ? "The saved run holds its answers up to here, but not its code." : reply.failure());
        }
        return reply.those(Fate.TAKEN).stream().map(Verdict::choice).map(kind::cast);
    }
}
