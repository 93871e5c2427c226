package deadhead.solver.supplied;

import deadhead.api.parts.BranchingRule;
import deadhead.api.parts.Heuristic;
import deadhead.api.parts.NodeSelection;
import deadhead.api.parts.Pricer;
import deadhead.api.parts.Separator;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.trace.Reply.Part;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts that a user supplies for one run. Each goes ahead of the solver's own, which takes over if it fails. */
public final class SuppliedParts implements AutoCloseable {
    /** How long a part may take over one answer. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    public @Nullable Pricer pricer;
    public @Nullable Separator separator;
    public @Nullable BranchingRule branchingRule;
    public @Nullable NodeSelection nodeSelection;
    public @Nullable Heuristic heuristic;

    public Duration patience = PATIENCE;

    /** What they have printed since this was last asked. */
    public Supplier<String> printed = () -> "";

    public Runnable closing = () -> {};

    public boolean isEmpty() {
        return Stream.of(pricer, separator, branchingRule, nodeSelection, heuristic)
                .allMatch(Objects::isNull);
    }

    public void addTo(Parts parts) {
        if (isEmpty()) {
            return;
        }
        Resources run = parts.run;
        if (!run.settings().equals(run.settings().forSuppliedParts())) {
            throw new IllegalArgumentException("supplied parts need the chapter's cuts and loops");
        }
        Views views = new Views(run.problem().instance());
        Function<Part, Caller> callers = part -> new Caller(part, this, run.budget());
        if (pricer != null) {
            new SuppliedPricer(
                            pricer,
                            callers.apply(Part.PRICER),
                            views,
                            run.problem(),
                            run.settings().pricing().columns())
                    .addTo(parts);
        }
        if (separator != null && !run.settings().cuts().separated().isEmpty()) {
            new SuppliedSeparator(separator, callers.apply(Part.SEPARATOR), views, run).addTo(parts);
        }
        if (branchingRule != null) {
            new SuppliedBranchingRule(branchingRule, callers.apply(Part.BRANCHING_RULE), views, run.log()).addTo(parts);
        }
        if (nodeSelection != null) {
            new SuppliedNodeSelection(nodeSelection, callers.apply(Part.NODE_SELECTION), views, run).addTo(parts);
        }
        if (heuristic != null) {
            new SuppliedHeuristic(heuristic, callers.apply(Part.HEURISTIC), views, run).addTo(parts);
        }
    }

    @Override
    public void close() {
        closing.run();
    }
}
