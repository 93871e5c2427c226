package deadhead.lab.check;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whenever an odd cut is violated, the separator must find one. With {@code oneIndex} the z come from that LP, and otherwise from the master. */
record OddCutCheck(boolean oneIndex) implements TownCheck {
    @Override
    public Score on(Instance town, Program program) {
        Settings settings = PLAIN.with(draft -> {
            draft.cutFamilies = Set.of(Family.ODD);
            draft.cutFirst = oneIndex;
            draft.nodeLimit = 1;
        });
        Attempt attempt = Attempt.run(
                town,
                settings,
                Attempt.partsOf(program, parts -> parts.separator = program),
                OddCutCheck::judge,
                now -> oneIndex
                        && now.last(Event.Replied.class)
                                .filter(replied -> !replied.reply().isTaken())
                                .isPresent());
        return Score.of(attempt, Attempt.replies(attempt.end()).stream().anyMatch(Reply::isTaken));
    }

    /** The solver's own exact separation has had the last say. */
    private static Optional<Reply> judge(SearchState now, Reply reply) {
        Optional<Reply> refusal = refusal(now, reply);
        if (refusal.isPresent() || reply.missed() == null) {
            return refusal;
        }
        List<Integer> set = ((Choice.AddCut) requireNonNull(reply.missed().choice())).vertices();
        Boundary boundary = Boundary.of(now.instance(), set);
        double across = requireNonNull(now.current().relaxation()).z().sum(boundary.edges());
        return Optional.of(reply.remarking(
                "you found no violated set, but S = %s has %s across, and a z of only %s.%s"
                        .formatted(
                                new Notation(now.instance()).set(set),
                                Notation.count(boundary.required(), "required edge"),
                                Notation.number(across),
                                across > EdgeValues.TOLERANCE
                                        ? " It is no component of the edges with z > 0, so it takes a minimum cut to find."
                                        : ""),
                reply.missed()));
    }

    /** A set that was turned down, with the sums that show why. */
    static Optional<Reply> refusal(SearchState now, Reply reply) {
        Notation say = new Notation(now.instance());
        return Attempt.fault(reply, say).map(wrong -> {
            Verdict first = reply.those(Reply.Fate.REFUSED).get(0);
            if (!(first.choice() instanceof Choice.AddCut cut)
                    || cut.vertices().contains(now.instance().depot())) {
                return wrong;
            }
            Boundary set = Boundary.of(now.instance(), cut.vertices());
            String needs = cut.family() == Family.ODD
                    ? set.required() % 2 == 0 ? "an even number, which needs no deadheading" : "which needs a z of 1"
                    : "and the demand %d that touches it takes %s, which needs a z of 2 * %d - %d"
                            .formatted(
                                    set.demand(),
                                    Notation.count(set.vehicles(), "vehicle"),
                                    set.vehicles(),
                                    set.required());
            return wrong.remarking(
                    "you returned S = %s, whose cut is not violated. It has %s across, %s. The z across it is %s."
                            .formatted(
                                    say.set(cut.vertices()),
                                    Notation.count(set.required(), "required edge"),
                                    needs,
                                    Notation.number(requireNonNull(now.current().relaxation())
                                            .z()
                                            .sum(set.edges()))),
                    reply.missed());
        });
    }
}
