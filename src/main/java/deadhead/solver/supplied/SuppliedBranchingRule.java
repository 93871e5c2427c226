package deadhead.solver.supplied;

import deadhead.api.parts.BranchingRule;
import deadhead.api.parts.Candidate;
import deadhead.api.parts.Probe;
import deadhead.solver.branching.CandidateSelection;
import deadhead.solver.branching.StrongBranching;
import deadhead.solver.search.Parts;
import deadhead.solver.tree.Node;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Lets a supplied rule choose among all candidates. Its probes are strong branching's trials. */
record SuppliedBranchingRule(BranchingRule part, Caller caller, Views views, Consumer<Event> events) {
    void addTo(Parts parts) {
        Function<StrongBranching, CandidateSelection> chapter = parts.candidateSelection;
        parts.candidateSelection = strong -> {
            CandidateSelection own = chapter.apply(strong);
            return new CandidateSelection() {
                @Override
                public Shortlist shortlist(List<Branching> ranked) {
                    return caller.isOn() && ranked.size() > 1
                            ? new Shortlist(ranked.stream()
                                    .map(each -> new Shortlist.Place(each, Shortlist.Reason.SUPPLIED, 0))
                                    .toList())
                            : own.shortlist(ranked);
                }

                @Override
                public Branching choose(Node node, Shortlist shortlist) {
                    return shortlist.goesBy(Shortlist.Reason.SUPPLIED)
                            ? ask(node, shortlist.candidates(), strong)
                            : own.choose(node, shortlist);
                }
            };
        };
    }

    /** The first candidate, if the rule fails. */
    private Branching ask(Node node, List<Branching> ranked, StrongBranching strong) {
        List<Candidate> candidates = ranked.stream().map(views::candidate).toList();
        Function<Candidate, Branching> known = candidate -> {
            int place = candidates.indexOf(Caller.present(candidate));
            if (place < 0) {
                throw new PartFailure(candidate + " is not one of the candidates.");
            }
            return ranked.get(place);
        };
        Map<Branching, Trial> trials = new HashMap<>();
        Function<Candidate, Probe> probe = candidate -> {
            Branching branching = known.apply(candidate);
            Trial trial = caller.onTheSolversThread(() -> trials.computeIfAbsent(
                    branching, untried -> strong.test(node, List.of(untried)).get(0)));
            return new Probe(views.cost(trial.left()), views.cost(trial.right()));
        };
        Optional<Branching> chosen = caller.ask(() -> known.apply(part.choose(
                views.town, views.node(node), views.z(node.relaxation().z()), new ArrayList<>(candidates), probe)));
        events.accept(new Event.Replied(
                node.id,
                caller.reply(chosen.stream()
                        .map(it -> Verdict.taken(new Choice.BranchOn(it.quantity()), it.value()))
                        .toList())));
        return chosen.orElse(ranked.get(0));
    }
}
