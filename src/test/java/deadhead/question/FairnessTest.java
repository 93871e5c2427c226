package deadhead.question;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.explain.Notation;
import deadhead.model.TownGenerator;
import deadhead.testing.Cases;
import deadhead.testing.Moments;
import deadhead.testing.Runs;
import deadhead.trace.Event.Branched;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.Relaxed;
import deadhead.trace.branching.Branching;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Over hundreds of towns, each question can be answered from what it prints, and its answer is what the solver does. */
class FairnessTest {
    private static final int SEEDS = Cases.of(48, 300);
    private static List<Exercise> all;

    @BeforeAll
    static void makeQuestions() {
        all = IntStream.range(0, SEEDS)
                .parallel()
                .boxed()
                .flatMap(seed -> {
                    SplittableRandom seeds = new SplittableRandom(seed);
                    TownRuns runs = new TownRuns(ExerciseSet.town("town", seeds), () -> false);
                    long draws = seeds.nextLong();
                    return Arrays.stream(Kind.values()).flatMap(kind -> runs.find(kind, List.of(), draws).stream());
                })
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void theAnswerFollowsFromThePrintedDataAlone(Kind kind) {
        // For a violated set, the student tries every set.
        int most = kind == Kind.VIOLATED_SET ? Cases.of(6, SEEDS) : SEEDS;
        for (Exercise exercise : of(kind).stream().limit(most).toList()) {
            Question question = exercise.question();
            Key key = question.key();
            Set<String> answers =
                    new Student(question.text(), question.exhibit().table().texts()).answers(kind);
            if (key.form() == Key.Form.ALL_OF) {
                assertThat(key.mark(List.copyOf(answers)).right())
                        .as("%s", question)
                        .isTrue();
            } else if (key.form() == Key.Form.VERTEX_SET) {
                // There can be thousands, and marking one looks through them all.
                assertThat(answers)
                        .as("%s", question)
                        .isEqualTo(key.right().stream().map(Key.Option::text).collect(Collectors.toSet()));
                assertThat(answers.stream().limit(10))
                        .allMatch(answer -> key.mark(List.of(answer)).right());
            } else {
                assertThat(answers)
                        .as("%s", question)
                        .hasSize(key.right().size())
                        .allMatch(answer -> key.mark(List.of(answer)).right());
            }
            assertThat(key.options())
                    .filteredOn(option -> !option.right())
                    .noneMatch(option -> key.mark(List.of(option.text())).right());
            assertThat(key.options()).extracting(Key.Option::text).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WHOLE_ITERATION", "WHOLE_CUT"})
    void soDoesEachLaterPart(Kind kind) {
        for (Exercise exercise : of(kind)) {
            List<Question> parts = exercise.question().parts();
            Student student = new Student(
                    parts.stream().map(Question::text).collect(Collectors.joining(" ")),
                    exercise.question().exhibit().table().texts());

            assertThat(parts).map(part -> part.key().answer().replace('−', '-')).isEqualTo(student.parts(kind));
        }
    }

    @Test
    void givingEachKindsCommonestAnswerEarnsAtMostAQuarter() {
        double earned = 0;
        double points = 0;
        for (Kind kind : Kind.values()) {
            List<Exercise> exercises = of(kind);
            for (int part = 0; part < exercises.get(0).question().parts().size(); part++) {
                int at = part;
                Map<String, Long> times = exercises.stream()
                        .map(exercise -> exercise.question().parts().get(at).key())
                        .flatMap(key -> key.form() == Key.Form.ALL_OF
                                ? Stream.of(key.answer())
                                : key.right().stream().map(Key.Option::text))
                        .collect(Collectors.groupingBy(answer -> answer, Collectors.counting()));
                earned += kind.points() * (double) Collections.max(times.values()) / exercises.size();
                points += kind.points();
            }
        }

        assertThat(earned / points).isLessThanOrEqualTo(0.25);
        assertThat(of(Kind.VIOLATION))
                .map(exercise -> exercise.question().key().answer())
                .contains("The odd cut");
    }

    @ParameterizedTest
    @EnumSource
    void noAnswerIsRightOftenEnoughToBeGuessed(Kind kind) {
        Map<String, Long> times = of(kind).stream()
                .collect(Collectors.groupingBy(
                        exercise -> exercise.question().key().answer(), Collectors.counting()));
        assertThat(Collections.max(times.values())).as("%s", times).isLessThan(of(kind).size() * 3L / 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"NEXT_NODE", "BRANCH_EDGE", "STRONG_BRANCHING"})
    void theSolversNextBranchingIsARightAnswer(Kind kind) {
        for (Exercise exercise : of(kind)) {
            Branched next = (Branched) exercise.run().events().get(exercise.answeredAt() - 1);
            Branching branching = next.branching();
            String done =
                    switch (kind) {
                        case NEXT_NODE -> "node " + next.node();

                        default ->
                            exercise.run()
                                    .instance()
                                    .ends(branching.quantity().members().get(0));
                    };
            assertThat(exercise.answeredAt()).isGreaterThan(exercise.position());
            assertThat(exercise.question().key().mark(List.of(done)).right())
                    .as("%s", exercise.question())
                    .isTrue();
        }
    }

    @Test
    void theBoundsAreTheRunsOwnOrLieUnderThem() {
        for (Exercise exercise : of(Kind.LOWER_BOUND)) {
            assertThat(exercise.question().key().answer())
                    .isEqualTo(Notation.number(stateOf(exercise).bounds().lower()));
        }
        for (Exercise exercise : of(Kind.LAGRANGIAN_BOUND)) {
            Relaxed optimum = exercise.run().events().stream()
                    .skip(exercise.position())
                    .filter(Relaxed.class::isInstance)
                    .map(Relaxed.class::cast)
                    .findFirst()
                    .orElseThrow();
            assertThat(Printed.value(exercise.question().key().answer())).isLessThan(optimum.bound() + 0.006);
        }
    }

    @Test
    void theMastersValueIsNeverAddedToTheReducedCostOfSmoothedDuals() {
        List<SearchState> smoothed = IntStream.range(0, 4)
                .mapToObj(seed -> Runs.solve(
                        TownGenerator.generate(4, 5, 3, seed),
                        Kind.LAGRANGIAN_BOUND.settings().with(draft -> draft.nodeLimit = 1)))
                .flatMap(end -> Moments.after(Priced.class, end).stream())
                .filter(now -> ((Priced) now.last().orElseThrow()).detail().stabilised())
                .toList();

        assertThat(smoothed)
                .map(now -> Kind.LAGRANGIAN_BOUND.ask(now, new Random(0)).isPresent())
                .containsOnly(false);
    }

    @Test
    void theSetOfEachCutThatTheSolverAddsIsAccepted() {
        for (Exercise exercise : of(Kind.VIOLATED_SET)) {
            Notation say = new Notation(exercise.run().instance());
            assertThat(((CutsAdded) stateOf(exercise).last().orElseThrow()).cuts())
                    .map(cut -> List.of(
                            Notation.braces(say.vertices(cut.inequality().vertices()))))
                    .allMatch(set -> exercise.question().key().mark(set).right());
        }
    }

    private static List<Exercise> of(Kind kind) {
        List<Exercise> exercises =
                all.stream().filter(exercise -> exercise.kind() == kind).toList();
        assertThat(exercises.size()).as("questions of this kind").isGreaterThan(SEEDS / 6);
        return exercises;
    }

    private static SearchState stateOf(Exercise exercise) {
        Run run = exercise.run();
        return Replay.of(run.instance(), run.settings(), run.events().subList(0, exercise.position()));
    }
}
