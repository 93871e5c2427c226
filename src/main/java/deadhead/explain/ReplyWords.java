package deadhead.explain;

import deadhead.model.Boundary;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Fate;
import deadhead.trace.Reply.Part;
import deadhead.trace.Reply.Verdict;
import deadhead.trace.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a supplied part proposed, what was turned down and why, and what it missed. */
public final class ReplyWords {
    private static final int MOST_PRINTED_LINES = 3;

    private final Notation say;

    public ReplyWords(Notation say) {
        this.say = say;
    }

    /** "your pricer". */
    public static String name(Part part) {
        return "your " + Departures.words(part);
    }

    /** What {@link Verdict#value} is. */
    public static String measure(Part part) {
        return switch (part) {
            case PRICER, REDUCED_COST -> "reduced cost";
            case SEPARATOR -> "violation";
            case BRANCHING_RULE -> "value";
            case NODE_SELECTION -> "bound";
            case HEURISTIC -> "cost";
        };
    }

    /** A line for each part that answered in these events. */
    public static List<String> tally(List<Event> events) {
        Tally tally = new Tally();
        events.forEach(tally::add);
        return tally.lines();
    }

    /** What to call {@link Reply#missed}. A weak answer has no right one beside it, only a better one. */
    public static String whoseMissed(Reply reply) {
        return reply.remark().isEmpty() || reply.part() == Part.BRANCHING_RULE ? "the solver's" : "right";
    }

    /** A proposal in a few words. */
    public String of(Verdict verdict) {
        Choice choice = verdict.choice();
        if (choice instanceof Choice.AddRoute add) {
            return say.services(add.route());
        }
        if (choice instanceof Choice.AddCut add) {
            return "S = " + say.set(add.vertices());
        }
        if (choice instanceof Choice.BranchOn on) {
            return say.quantity(on.quantity());
        }
        if (choice instanceof Choice.OpenNode open) {
            return Notation.node(open.node());
        }
        return choice instanceof Choice.UseRoutes use
                ? Notation.count(use.routes().size(), "route")
                : "a malformed answer";
    }

    /** Empty where there is nothing to measure. */
    public String value(Part part, Verdict verdict) {
        if (verdict.choice() == null
                || (verdict.choice() instanceof Choice.AddCut add
                        && add.vertices().contains(say.instance().depot()))) {
            return "";
        }
        return part == Part.SEPARATOR || part == Part.BRANCHING_RULE
                ? Notation.number(verdict.value())
                : say.cost(verdict.value());
    }

    /** "1→2  2→4, with reduced cost −1.5". */
    public String measured(Part part, Verdict verdict) {
        String value = value(part, verdict);
        return of(verdict) + (value.isEmpty() ? "" : ", with %s %s".formatted(measure(part), value));
    }

    /** The proposal that matters most: the first wrong one, or else the best. */
    public static Optional<Verdict> foremost(Reply reply) {
        return Stream.concat(reply.those(Fate.REFUSED).stream(), reply.verdicts().stream())
                .findFirst();
    }

    /** The sums behind a proposal, in the solution that it was made for. */
    private List<String> arithmetic(Verdict verdict, @Nullable Relaxation lp) {
        if (verdict.choice() instanceof Choice.UseRoutes use) {
            return use.routes().stream()
                    .map(route -> "load %s, cost %s: %s"
                            .formatted(
                                    say.load(route.load(say.instance())),
                                    say.cost((double) route.cost(say.instance())),
                                    say.services(route)))
                    .toList();
        }
        if (lp != null && lp.duals() != null && verdict.choice() instanceof Choice.AddRoute add) {
            return List.of(ReducedCostSum.lines(say, add.route(), lp.duals()));
        }
        if (lp != null
                && verdict.choice() instanceof Choice.AddCut add
                && !add.vertices().contains(say.instance().depot())) {
            Boundary set = Boundary.of(say.instance(), add.vertices());
            return List.of(
                    "%s across; demand touching S: %s"
                            .formatted(Notation.count(set.required(), "required edge"), say.load(set.demand())),
                    CutWords.family(add.family()) + " cut: "
                            + CutWords.inequality(add.family().on(set), lp));
        }
        return List.of();
    }

    Explanation explain(Reply reply, @Nullable Relaxation lp) {
        List<String> printed = reply.printed().lines().toList();
        Optional<Verdict> summed = Optional.ofNullable(reply.missed()).or(() -> foremost(reply));
        List<String> sums =
                new ArrayList<>(summed.map(verdict -> arithmetic(verdict, lp)).orElse(List.of()));
        if (!sums.isEmpty()) {
            sums.set(0, (reply.missed() == null ? "yours" : whoseMissed(reply)) + ": " + sums.get(0));
        }
        return new Explanation(
                Notation.capitalised(name(reply.part()) + " " + headline(reply)),
                reply.remark().isEmpty()
                        ? (proposals(reply) + lastSay(reply)).strip()
                        : Notation.capitalised(reply.remark()),
                Stream.concat(printed.stream().limit(MOST_PRINTED_LINES).map(line -> "printed: " + line), sums.stream())
                        .toList());
    }

    private String headline(Reply reply) {
        if (!reply.failure().isEmpty()) {
            return "stops";
        }
        if (!reply.remark().isEmpty()) {
            return "loses marks here";
        }
        int taken = reply.those(Fate.TAKEN).size();
        return switch (reply.part()) {
            case PRICER, SEPARATOR, REDUCED_COST -> {
                String thing = reply.part() == Part.SEPARATOR ? "cut" : "route";
                yield taken > 0
                        ? "adds " + Notation.count(taken, thing)
                        : (reply.missed() == null ? "adds no " : "misses a ") + thing;
            }
            case BRANCHING_RULE, NODE_SELECTION ->
                "takes " + foremost(reply).map(this::of).orElse("nothing");
            case HEURISTIC -> taken > 0 ? "finds better routes" : "finds no better routes";
        };
    }

    private String proposals(Reply reply) {
        if (!reply.failure().isEmpty()) {
            return reply.failure() + " The solver's own takes over for the rest of this run. ";
        }
        Verdict first = foremost(reply).orElse(null);
        if (first == null) {
            return "It proposes nothing. ";
        }
        if (reply.proposed() == 1) {
            return "It proposes %s. %s"
                    .formatted(
                            measured(reply.part(), first),
                            first.fate() == Fate.TAKEN
                                    ? ""
                                    : "That is " + fate(first.fate()) + ". " + first.reason() + " ");
        }
        int taken = reply.those(Fate.TAKEN).size();
        String counts = "It proposes %d: %s. "
                .formatted(
                        reply.proposed(), counts(taken, reply.refused(), reply.proposed() - taken - reply.refused()));
        return counts
                + (first.fate() == Fate.REFUSED
                        ? "One that is turned down is %s. %s ".formatted(measured(reply.part(), first), first.reason())
                        : "The best is %s.  ".formatted(measured(reply.part(), first)));
    }

    private String lastSay(Reply reply) {
        Verdict missed = reply.missed();
        if (missed != null) {
            return "The solver has the last say, and finds %s%s."
                    .formatted(
                            missed.choice() instanceof Choice.AddCut add
                                    ? "the " + CutWords.family(add.family()) + " cut on "
                                    : "",
                            measured(reply.part(), missed));
        }
        return reply.part() == Part.SEPARATOR && !reply.isTaken()
                ? "The solver's own separation finds no cut either."
                : "";
    }

    public static String fate(Fate fate) {
        return switch (fate) {
            case TAKEN -> "taken";
            case REFUSED -> "turned down";
            case NOT_NEEDED -> "not needed";
        };
    }

    private static String counts(long taken, long refused, long notNeeded) {
        return taken + " taken" + (refused == 0 ? "" : ", " + refused + " turned down")
                + (notNeeded == 0 ? "" : ", " + notNeeded + " not needed");
    }

    /** Sums up replies as they come, so that a long run need not be kept. */
    public static final class Tally {
        private final Map<Part, Counts> parts = new EnumMap<>(Part.class);

        public void add(Event event) {
            Reply.in(event).ifPresent(reply -> parts.merge(reply.part(), Counts.of(reply), Counts::plus));
        }

        public List<String> lines() {
            return parts.entrySet().stream()
                    .map(part -> name(part.getKey()) + ": " + part.getValue())
                    .toList();
        }
    }

    private record Counts(long calls, long taken, long refused, long missed, long printed, boolean stopped) {
        static Counts of(Reply reply) {
            return new Counts(
                    1,
                    reply.those(Fate.TAKEN).size(),
                    reply.refused(),
                    reply.missed() == null ? 0 : 1,
                    reply.printed().lines().count(),
                    !reply.failure().isEmpty());
        }

        Counts plus(Counts more) {
            return new Counts(
                    calls + more.calls,
                    taken + more.taken,
                    refused + more.refused,
                    missed + more.missed,
                    printed + more.printed,
                    stopped || more.stopped);
        }

        @Override
        public String toString() {
            return Notation.count(calls, "call") + ", " + counts(taken, refused, 0)
                    + (missed == 0 ? "" : ", " + missed + " missed")
                    + (printed == 0 ? "" : ", " + Notation.count(printed, "line") + " printed")
                    + (stopped ? ", stopped" : "");
        }
    }
}
