package deadhead.lab.check;

import static deadhead.lab.Exercise.BRANCHING;
import static deadhead.lab.Exercise.CAPACITY_CUTS;
import static deadhead.lab.Exercise.NG_ROUTES;
import static deadhead.lab.Exercise.NODE_SELECTION;
import static deadhead.lab.Exercise.ODD_CUTS;
import static deadhead.lab.Exercise.Q_ROUTES;
import static deadhead.lab.Exercise.REDUCED_COST;
import static deadhead.lab.Exercise.SPLIT;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Narrator;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.text.InputException;
import deadhead.lab.Answers;
import deadhead.lab.Build;
import deadhead.lab.Exercise;
import deadhead.lab.Language;
import deadhead.lab.Sources;
import deadhead.testing.Cases;
import deadhead.testing.Moments;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.Walkthroughs;
import deadhead.walkthrough.frames.Walkthrough;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The marking itself is on trial: model answers earn everything, and each usual mistake loses marks and is pointed at. */
class MarksTest {
    private static final Checker CHECKER = new Checker(1);

    /** The profile "oracle" tries the mistakes on all towns, and shrinks them. */
    private static final Checker BRIEF = new Checker(1, MarksTest::firstTowns, Duration.ofSeconds(Cases.of(0, 3)));

    private static final List<Mistake> MISTAKES = List.of(
            new Mistake(
                    REDUCED_COST,
                    "sum = -duals.fleet()",
                    "sum = duals.fleet()",
                    "the sign of the fleet's dual is wrong"),
            new Mistake(
                    REDUCED_COST, "sum + distance[at][town.depot()]", "sum", "the way back to the depot is left out"),
            new Mistake(REDUCED_COST, "duals.price()", "town.costs()", "the edges' costs, in place of their prices"),
            new Mistake(
                    Q_ROUTES,
                    "load <= town.capacity() && ",
                    "next.start() == town.edges().get(next.edge()).u() && load <= town.capacity() && ",
                    "an edge can be served in either direction"),
            new Mistake(Q_ROUTES, "-duals.fleet()", "duals.fleet()", "the wrong sign on the fleet's dual"),
            new Mistake(Q_ROUTES, "Set.of(next.edge())", "Set.of()", "twice in a row"),
            new Mistake(NG_ROUTES, "&& label.memory().containsAll(rival.memory())", "", "nothing else in its memory"),
            new Mistake(
                    NG_ROUTES,
                    "memory.retainAll(duals.ngSets().get(next.edge()));",
                    "",
                    "after forgetting it, which is allowed"),
            new Mistake(NG_ROUTES, "rivals.add(label);", "", "drop dominated ones, and extend by rising load"),
            new Mistake(ODD_CUTS, "!= isUnder(town.depot(), top, parent)", "", "It holds the depot"),
            new Mistake(ODD_CUTS, "< 1 - 1e-6", "< 1e-6", "it takes a minimum cut"),
            new Mistake(ODD_CUTS, "odd && across", "across", "an even number, which needs no deadheading"),
            new Mistake(CAPACITY_CUTS, "&& next != town.depot()", "", "It holds the depot"),
            new Mistake(CAPACITY_CUTS, "next = neighbour(town, z, set)", "next = -1", "where exact separation reaches"),
            new Mistake(CAPACITY_CUTS, "+ (edge.required() ? 1 : 0)", "", "required edges across, and the demand"),
            new Mistake(BRANCHING, "Math.min(5, candidates.size())", "0", "You made no probe"),
            new Mistake(
                    BRANCHING,
                    "if (score > largest + 1e-6) { largest = score;",
                    "if (-score > largest) { largest = -score;",
                    "its weaker child"),
            new Mistake(BRANCHING, "Math.min(5, candidates.size())", "candidates.size()", "where 5 are allowed"),
            new Mistake(NODE_SELECTION, "Double.isInfinite(cutoff)", "false", "so the dive goes on"),
            new Mistake(NODE_SELECTION, "Double.isInfinite(cutoff)", "true", "has ended the dive"),
            new Mistake(SPLIT, "load <= town.capacity() && ", "", "more than the capacity"),
            new Mistake(SPLIT, "closed < best[to + 1]", "Double.isInfinite(best[to + 1])", "for a cost of"));

    @TempDir
    Path folder;

    private static List<Mark> check(Checker checker, Answers answers, Collection<Exercise> wanted)
            throws InputException {
        try (Build build = Build.of(Sources.in(answers.folder()), Set.copyOf(wanted))) {
            return checker.check(build, mark -> {});
        }
    }

    private static Scheme firstTowns(Exercise exercise) {
        Scheme all = Scheme.of(exercise);
        return new Scheme(
                all.points(),
                all.enough(),
                all.praise(),
                all.tiers().stream()
                        .map(tier -> new Scheme.Tier(
                                tier.towns() / Cases.of(4, 1),
                                tier.columns(),
                                tier.rows(),
                                tier.vehicles(),
                                tier.check()))
                        .toList());
    }

    private void assertFullMarks(Language language) throws InputException {
        Answers answers = new Answers(folder, language).right(Exercise.values());
        for (int seed = 1; seed <= Cases.of(1, 10); seed++) {
            assertThat(check(seed == 1 ? CHECKER : new Checker(seed), answers, List.of(Exercise.values())))
                    .hasSize(8)
                    .allSatisfy(mark -> assertThat(mark.score())
                            .as(mark.message())
                            .isPositive()
                            .isEqualTo(mark.outOf()));
        }
    }

    @Test
    void theModelAnswersInJavaEarnFullMarks() throws InputException {
        assertFullMarks(Language.JAVA);
    }

    @Test
    @Tag("tools")
    void theModelAnswersInPythonEarnFullMarks() throws InputException {
        assertFullMarks(Language.PYTHON);
    }

    /** A folder holds one mistake of each exercise. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void eachMistakeLosesMarksAndIsPointedAt(int round) throws InputException {
        Map<Exercise, Mistake> made = new EnumMap<>(Exercise.class);
        Answers answers = new Answers(folder, Language.JAVA);
        for (Exercise exercise : Exercise.values()) {
            MISTAKES.stream()
                    .filter(mistake -> mistake.exercise == exercise)
                    .skip(round)
                    .findFirst()
                    .ifPresent(mistake -> {
                        made.put(exercise, mistake);
                        answers.mistaken(exercise, mistake.right.strip(), mistake.wrong);
                    });
        }

        List<Mark> marks = check(BRIEF, answers, made.keySet());

        assertThat(marks).hasSameSizeAs(made.keySet());
        for (Mark mark : marks) {
            assertThat(mark.score()).as(mark.heading()).isLessThan(mark.outOf());
            assertThat(mark.message()).contains(made.get(mark.exercise()).feedback);
            assertOpensOnTheFailure(mark);
        }
    }

    @Test
    void aFailureIsShrunkToATownThatFitsOnPaper() throws InputException {
        Answers answers = new Answers(folder, Language.JAVA).body(Q_ROUTES, "return List.of();");

        Mark mark = check(new Checker(1, MarksTest::firstTowns, Duration.ofMinutes(1)), answers, List.of(Q_ROUTES))
                .get(0);

        assertThat(mark.score()).isZero();
        assertThat(mark.message()).contains("you returned no negative route");
        assertThat(mark.failure().run().instance().edges()).hasSizeLessThanOrEqualTo(3);
    }

    private void assertOpensOnTheFailure(Mark mark) throws InputException {
        SavedRun saved = RunFiles.read(
                FailureFiles.update(folder.resolve("failures"), mark).orElseThrow());
        SearchState moment = saved.run().end();

        assertThat(saved.position()).isEqualTo(moment.position());
        assertThat(mark.message())
                .containsIgnoringCase(new Narrator(moment).now().text());
        Walkthrough frames = Walkthroughs.of(moment, moment.current(), null).orElseThrow();
        assertThat(Moments.texts(frames, frames.stepFrames() - 1, moment.instance()))
                .isNotEmpty();
    }

    private record Mistake(Exercise exercise, String right, String wrong, String feedback) {}
}
