package deadhead.solver.supplied;

import deadhead.api.parts.Separator;
import deadhead.model.Boundary;
import deadhead.solver.cuts.CutPool;
import deadhead.solver.cuts.CutSearch;
import deadhead.solver.cuts.Proposal;
import deadhead.solver.cuts.Separation;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.solver.tree.Node;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes the cuts of a supplied separator's sets. When none is violated, the solver's separation runs. */
record SuppliedSeparator(Separator part, Caller caller, Views views, Resources run) {
    void addTo(Parts parts) {
        Function<Node, CutSearch> chapter = parts.separation;
        parts.separation = at -> {
            CutSearch own = chapter.apply(at);
            return new CutSearch() {
                @Override
                public List<Cut> separate(Relaxation lp, CutPool pool, int node) {
                    return caller.isOn() ? round(lp, pool, node, own) : own.separate(lp, pool, node);
                }

                @Override
                public SeparationEnd ifNoneIsFound() {
                    return own.ifNoneIsFound();
                }
            };
        };
    }

    private List<Cut> round(Relaxation lp, CutPool pool, int node, CutSearch own) {
        List<List<Integer>> sets = caller.ask(() -> Caller.copyEach(part.separate(views.town, views.z(lp.z()))))
                .orElse(List.of());
        List<Cut> cuts = new ArrayList<>();
        List<Verdict> verdicts = new ArrayList<>();
        List<Inequality> rows = new ArrayList<>();
        for (List<Integer> set : sets) {
            run.budget().check();
            malformed(set).ifPresentOrElse(verdicts::add, () -> rows.add(stronger(set)));
        }
        rows.sort(Comparator.comparingDouble(row -> -row.violation(row.lhs(lp))));
        rows.forEach(row -> verdicts.add(admit(row, lp, pool, node, cuts)));
        Reply reply = caller.reply(verdicts);
        if (cuts.isEmpty()) {
            cuts.addAll(own.separate(lp, pool, node));
            reply = reply.missing(cuts.isEmpty() ? null : verdict(cuts.get(0).inequality(), lp));
        }
        run.log().accept(new Event.Replied(node, reply));
        return cuts;
    }

    private Optional<Verdict> malformed(List<Integer> set) {
        int count = views.town.vertices();
        Optional<Integer> stranger =
                set.stream().filter(vertex -> vertex < 0 || vertex >= count).findFirst();
        if (stranger.isPresent() || set.isEmpty()) {
            return Optional.of(Verdict.malformed(stranger.map(
                            vertex -> "A set holds %d, but the vertices go from 0 to %d.".formatted(vertex, count - 1))
                    .orElse("A set is empty.")));
        }
        return Optional.of(Verdict.taken(
                                new Choice.AddCut(
                                        Family.ODD, set.stream().sorted().toList()),
                                0)
                        .refused("It holds the depot, which S must not: its complement has the same edges across."))
                .filter(any -> set.contains(views.town.depot()));
    }

    private Inequality stronger(List<Integer> set) {
        return Separation.stronger(
                        run.settings().cuts().separated(),
                        Boundary.of(run.problem().instance(), set))
                .orElseThrow();
    }

    /** Adds the row to the cuts, if the pool admits it. */
    private Verdict admit(Inequality row, Relaxation lp, CutPool pool, int node, List<Cut> cuts) {
        Verdict verdict = verdict(row, lp);
        if (verdict.value() < -Cut.MIN_VIOLATION || row.rhs() <= 0) {
            return verdict.refused("Its cut is not violated.");
        }
        if (cuts.size() == Separation.MOST_PER_ROUND) {
            return verdict.notNeeded("A round adds at most %d.".formatted(cuts.size()));
        }
        List<Cut> admitted =
                pool.admit(List.of(new Proposal(row, Cut.Method.SUPPLIED)), lp, Cut.MIN_VIOLATION, 1, node);
        if (admitted.isEmpty()) {
            return verdict.notNeeded("Its cut is met exactly, but for rounding.");
        }
        if (cuts.containsAll(admitted)) {
            return verdict.notNeeded("Another set gives the same row.");
        }
        cuts.addAll(admitted);
        return verdict;
    }

    private static Verdict verdict(Inequality row, Relaxation lp) {
        return Verdict.taken(new Choice.AddCut(row.family(), row.vertices()), row.violation(row.lhs(lp)));
    }
}
