package deadhead.solver.exact;

import deadhead.solver.cuts.RouteSeparation;
import deadhead.solver.master.NodeLp;
import deadhead.solver.search.CutRound;
import deadhead.solver.search.NodeContext;
import deadhead.solver.tree.Node;
import deadhead.trace.Event;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Adds cuts on routes to the chapter's. They slow every later iteration, so they go on only while the bound rises enough. */
final class RouteCuts implements CutRound {
    /** When pricing has grown this hard, more subset rows would make it explode. */
    private static final long MOST_COMPARISONS = 3_000_000;
    /** The parts of the gap that a round of cuts must close. The root adds subset rows only once lifted cuts fall short. */
    private static final double GAIN_OF_LIFTED_CUTS = 0.06;

    private static final double GAIN_AT_THE_ROOT = 0.05;
    private static final double GAIN_BELOW = 0.08;

    private final CutRound onZ;
    private final RouteSeparation separation;
    private final Predicate<Relaxation> subsetRowsPay;
    private final Node node;
    private final NodeLp lp;
    private final NodeContext context;
    private final TailingOff withoutSubsetRows;
    private final TailingOff withAll;

    RouteCuts(
            CutRound onZ,
            RouteSeparation separation,
            Predicate<Relaxation> subsetRowsPay,
            Node node,
            NodeLp lp,
            NodeContext context) {
        this.subsetRowsPay = subsetRowsPay;
        this.onZ = onZ;
        this.separation = separation;
        this.node = node;
        this.lp = lp;
        this.context = context;
        boolean root = node.id == Event.ROOT;
        withoutSubsetRows = new TailingOff(GAIN_OF_LIFTED_CUTS, root ? 2 : 0);
        withAll = root ? new TailingOff(GAIN_AT_THE_ROOT, 2) : new TailingOff(GAIN_BELOW, 1);
    }

    @Override
    public List<Cut> separate(Relaxation relaxation) {
        List<Cut> first = onZ.separate(relaxation);
        List<Cut> more = context.prunes(node) || lp.hasGivenUp() ? List.of() : worthAdding(relaxation, first.isEmpty());
        if (!more.isEmpty()) {
            context.events().accept(new CutsAdded(node.id, List.copyOf(more), false));
        }
        return Stream.concat(first.stream(), more.stream()).toList();
    }

    private List<Cut> worthAdding(Relaxation relaxation, boolean noneOnZ) {
        double cutoff = context.cutoff().get().value();
        withoutSubsetRows.note(relaxation.value(), cutoff);
        if (withAll.hasTailedOff()) {
            return List.of();
        }
        List<Cut> cuts = new ArrayList<>(separation.separate(relaxation, false, context.pool(), node.id));
        if (withoutSubsetRows.hasTailedOff() || (noneOnZ && cuts.isEmpty())) {
            withAll.note(relaxation.value(), cutoff);
            if (withAll.hasTailedOff()) {
                return List.of();
            }
            if (lp.pricing().comparisons() < MOST_COMPARISONS && subsetRowsPay.test(relaxation)) {
                cuts.addAll(separation.separate(relaxation, true, context.pool(), node.id));
            }
        }
        return cuts;
    }
}
