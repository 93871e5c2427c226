package deadhead.walkthrough.separation;

import deadhead.explain.CutWords;
import deadhead.explain.Explanation;
import deadhead.explain.Notation;
import deadhead.solver.cuts.Finding;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.DisjointPath;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.SeparationRound;
import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The slides for the cuts of one round. Each cut has one that tells it all, then its method's steps, then its check. */
final class RoundSlides {
    private final SearchState state;
    private final SeparationRound round;
    private final Set<Family> families;
    private final @Nullable Separated at;

    RoundSlides(SearchState state, SeparationRound round) {
        this.state = state;
        this.round = round;
        families = state.settings().cuts().separated();
        Relaxation solution = round.before().relaxation();
        at = solution == null
                ? null
                : new Separated(state.instance(), solution, Notation.capitalised(where(round)) + ", before its cuts");
    }

    /** The slide that opens a walkthrough keeps the step's own words and map. */
    List<Slide> of(Cut cut, boolean opening) {
        Account account = account(cut);
        String name = Notation.capitalised(CutWords.name(cut));
        Explanation words = new Explanation(
                name,
                new CutWords(state.instance()).reason(cut.inequality()),
                CutWords.inequality(cut.inequality(), round.before().relaxation()));
        List<Slide> slides = new ArrayList<>();
        slides.add(new Slide(
                "%s (%s). %s".formatted(name, where(round), account.gist()),
                account.picture(),
                opening ? null : words,
                opening || at == null ? null : at.sceneOf(cut)));
        slides.addAll(account.steps());
        return slides;
    }

    private Account account(Cut cut) {
        Optional<SeparationRound> earlier = round.pooledFrom(cut, state);
        if (earlier.isPresent()) {
            Account check = checked(
                    cut,
                    "It comes from the pool of all earlier cuts, which is looked through first. It was found at %s."
                            .formatted(where(earlier.get())));
            return followedBy(check, new RoundSlides(state, earlier.get()).of(cut, false));
        }
        if (round.added().byHand()) {
            return checked(cut, "You chose this set, so no separator ran.");
        }
        if (round.isSupplied(state)) {
            return checked(cut, "Your separator proposed this set.");
        }
        if (cut.method() == Cut.Method.DUAL_ASCENT) {
            return checked(
                    cut,
                    "The dual ascent came to this set, growing sets from single vertices and inward to the depot.");
        }
        String method = "It was found by %s. ".formatted(Notation.method(cut.method()));
        if (at == null) {
            return new Account(method + Separated.NOT_KEPT, Picture.NONE, List.of());
        }
        if (cut.inequality() instanceof Inequality.OnRoutes row) {
            return new RouteCutAccount(at, cut, row).account();
        }
        if (cut.inequality() instanceof DisjointPath row) {
            return new DisjointPathAccount(at, cut, row).account();
        }
        if (!at.isSmall()) {
            return checked(cut, method + Separated.TOO_LARGE);
        }
        return at.rerun()
                .of(cut)
                .map(finding -> followedBy(account(at, cut, finding), new CheckSlides(at, cut, families).slides()))
                .orElseGet(() ->
                        checked(cut, method + "Run again in this version, that search does not come to the same set."));
    }

    private Account account(Separated separated, Cut cut, Finding finding) {
        if (finding instanceof Finding.Component component) {
            return new ComponentSlides(separated, families).account(cut, component);
        }
        if (finding instanceof Finding.TreeSide side) {
            return new TreeSlides(separated).account(cut, side);
        }
        CapacitySlides capacity = new CapacitySlides(separated, cut);
        if (finding instanceof Finding.Moves moves) {
            return capacity.ofSearch(moves);
        }
        return finding instanceof Finding.FromFlow flow ? capacity.ofFlow(flow) : capacity.ofMip();
    }

    /** Where there is no search to show, the check of the set is the whole story. */
    private Account checked(Cut cut, String gist) {
        if (at == null) {
            return new Account(gist, Picture.NONE, List.of());
        }
        List<Slide> check = new CheckSlides(at, cut, families).slides();
        return new Account(gist, check.get(0).picture(), check.subList(1, check.size()));
    }

    private static Account followedBy(Account account, List<Slide> more) {
        return new Account(
                account.gist(),
                account.picture(),
                Stream.concat(account.steps().stream(), more.stream()).toList());
    }

    private static String where(SeparationRound round) {
        return "%s, round %d".formatted(Notation.node(round.node()), round.number());
    }
}
