package deadhead.lab.check;

import deadhead.explain.Notation;
import deadhead.io.runs.SavedRun;
import deadhead.layout.MapLayout;
import deadhead.model.Edge;
import deadhead.model.Instance;
import deadhead.trace.Event;
import deadhead.trace.Event.Priced;
import deadhead.trace.Reply;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.LoadLimits;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.Neighbourhoods;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A run that ends on a student's wrong answer.
 *
 * @param isWrong false for an answer that is allowed, but weak
 */
public record Failure(Run run, boolean isWrong) {
    /** Of the last of the events, which gets this reply. */
    static Failure at(Instance town, Settings settings, List<Event> events, Reply remarked, boolean isWrong) {
        List<Event> kept = new ArrayList<>(events);
        Event last = kept.remove(kept.size() - 1);
        kept.add(
                last instanceof Priced priced
                        ? priced.with(priced.detail(), remarked)
                        : new Event.Replied(last.node(), remarked));
        return new Failure(new Run(town, settings, null, List.of(), kept), isWrong);
    }

    public Reply reply() {
        return Reply.in(run.events().get(run.events().size() - 1)).orElseThrow();
    }

    public String sentence() {
        return "On a town of %s, %s"
                .formatted(Notation.count(run.instance().edges().size(), "street"), reply().remark());
    }

    /** It opens on the failing moment. */
    public SavedRun saved() {
        return new SavedRun(
                run, MapLayout.AUTOMATIC.place(run.instance()), run.events().size());
    }

    /** What the part was given in that call, for a reader with no window. */
    public List<String> given() {
        SearchState state = run.end();
        Instance town = run.instance();
        Notation say = new Notation(town);
        Relaxation lp = state.current().relaxation();
        Reply.Part part = reply().part();
        if (part == Reply.Part.NODE_SELECTION) {
            return Stream.concat(
                            Stream.of("cutoff " + say.cost(state.bounds().cutoff())),
                            state.queue().stream()
                                    .map(node -> "node %d: depth %d, bound %s"
                                            .formatted(node.id(), node.depth(), say.cost(node.bound()))))
                    .toList();
        }
        Duals duals = lp != null && (part == Reply.Part.PRICER || part == Reply.Part.REDUCED_COST) ? lp.duals() : null;
        Neighbourhoods sets =
                Neighbourhoods.ofSize(town, run.settings().pricing().ng());
        List<String> lines = new ArrayList<>();
        lines.add("depot %d, capacity %d%s"
                .formatted(
                        town.depot(),
                        LoadLimits.of(town).capacity(),
                        duals == null ? "" : ", the fleet's dual " + say.cost(duals.fleet())));
        for (Edge edge : town.edges()) {
            StringJoiner line = new StringJoiner(", ", "edge %d, %s: ".formatted(edge.id(), town.ends(edge.id())), "");
            line.add("cost " + edge.cost()).add(edge.required() ? "demand " + edge.demand() : "not required");
            if (duals != null) {
                line.add("price " + say.cost(duals.price().get(edge.id())))
                        .add("reward " + say.cost(duals.reward().get(edge.id())));
            } else if (lp != null) {
                line.add("z " + Notation.number(lp.z().get(edge.id())));
            }
            if (part == Reply.Part.PRICER && sets.size() > 1 && edge.required()) {
                line.add("ng-set " + new TreeSet<>(sets.of(edge.id())));
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
