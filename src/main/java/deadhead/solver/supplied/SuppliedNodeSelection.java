package deadhead.solver.supplied;

import deadhead.api.parts.NodeSelection;
import deadhead.solver.search.Parts;
import deadhead.solver.search.Resources;
import deadhead.solver.tree.Node;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lets a supplied part take the next node from the queue. */
record SuppliedNodeSelection(NodeSelection part, Caller caller, Views views, Resources run) {
    void addTo(Parts parts) {
        var own = parts.nodeSelection;
        parts.nodeSelection =
                queue -> caller.isOn() ? ask(queue.oldestFirst()).orElseGet(() -> own.next(queue)) : own.next(queue);
    }

    private Optional<Node> ask(List<Node> open) {
        var seen = open.stream().map(views::node).toList();
        double cutoff = views.cost(run.incumbent().cutoff().value());
        Optional<Node> chosen = caller.ask(() -> {
            var answer = Caller.present(part.select(views.town, new ArrayList<>(seen), cutoff));
            if (!seen.contains(answer)) {
                throw new PartFailure(answer + " is not one of the open nodes.");
            }
            return open.get(seen.indexOf(answer));
        });
        run.log()
                .accept(new Event.Replied(
                        Event.NO_NODE,
                        caller.reply(chosen.stream()
                                .map(node -> Verdict.taken(new Choice.OpenNode(node.id), node.bound.value()))
                                .toList())));
        return chosen;
    }
}
