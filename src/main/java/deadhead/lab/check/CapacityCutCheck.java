package deadhead.lab.check;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Notation;
import deadhead.explain.ReplyWords;
import deadhead.lab.Program;
import deadhead.lab.check.TownCheck.Score;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.Reply;
import deadhead.trace.Settings;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Replay;
import deadhead.trace.state.SearchState;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** How much of the one-index LP's rise under exact separation a heuristic gets, before it first finds no cut. */
final class CapacityCutCheck implements TownCheck {
    private static final Settings SETTINGS = PLAIN.with(draft -> {
        draft.cutFamilies = Set.of(Family.CAPACITY);
        draft.exactSeparation = Settings.ExactSeparation.ROOT;
    });

    @Override
    public Score on(Instance town, Program program) {
        Attempt attempt = Attempt.run(
                town,
                SETTINGS,
                Attempt.partsOf(program, parts -> parts.separator = program),
                OddCutCheck::refusal,
                now -> now.last()
                        .flatMap(Reply::in)
                        .filter(reply -> !reply.isTaken() && reply.missed() == null)
                        .isPresent());
        SearchState end = attempt.end();
        double services = (double) town.serviceCost();
        double exact = end.current().bound();
        OptionalInt miss = IntStream.range(0, end.position())
                .filter(i -> Reply.in(end.events().get(i)).map(Reply::missed).isPresent())
                .findFirst();
        if (attempt.failure().isPresent() || miss.isEmpty()) {
            return Score.of(attempt, exact > services + 1);
        }
        SearchState then = Replay.of(town, SETTINGS, end.events().subList(0, miss.getAsInt() + 1));
        double yours = then.current().bound();
        if (yours > exact - EdgeValues.TOLERANCE) {
            return Score.of(attempt, exact > services + 1);
        }
        Notation say = new Notation(town);
        Reply reply = then.last().flatMap(Reply::in).orElseThrow();
        String remark =
                "your cuts lift the bound from %s to %s, where exact separation reaches %s. There you find no set, but the capacity cut on %s is violated."
                        .formatted(
                                say.cost(services),
                                say.cost(yours),
                                say.cost(exact),
                                new ReplyWords(say).of(requireNonNull(reply.missed())));
        return new Score(
                (yours - services) / (exact - services),
                1,
                Failure.at(
                        town, SETTINGS, then.events(), reply.remarking(remark, reply.missed()), /* isWrong= */ false));
    }
}
