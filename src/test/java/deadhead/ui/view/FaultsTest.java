package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.Preferences;
import deadhead.io.library.Bundled;
import deadhead.io.runs.RunFiles;
import deadhead.io.text.Folders;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.testing.Cases;
import deadhead.testing.Runs;
import deadhead.trace.Event;
import deadhead.trace.Milestone;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.StepSize;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Replay;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Playback;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Session;
import deadhead.ui.model.Variant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testfx.util.WaitForAsyncUtils;

class FaultsTest extends WindowFixture {

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Cases.of(1, 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomCommandsNeverBreakTheRun(long seed) throws TimeoutException {
        Random random = new Random(seed);
        List<Runnable> commands = commands(random);
        for (int i = 0; i < Cases.of(120, 250); i++) {
            onFx(() -> {
                commands.get(random.nextInt(commands.size())).run();
                controller.pulse();
                SearchState state = model.state();
                assertThat(state.instance()).isSameAs(model.session().instance());
                assertThat(state.bounds())
                        .isEqualTo(Replay.of(state.instance(), state.settings(), state.events())
                                .bounds());
                if (model.messages.notice.get().error()) {
                    assertThat(model.messages.notice.get().text()).startsWith("There is no node");
                }
            });
            WaitForAsyncUtils.sleep(random.nextInt(12), TimeUnit.MILLISECONDS);
        }
        waitUntil(model.messages.jobs::isEmpty);
        onFx(() -> {
            model.mode.set(Mode.WATCH);
            controller.playback.runToEnd();
        });
        settle();

        // The run that the commands left must be the one that a new solver makes of the same choices.
        Run left = fromFx(() -> model.session().run());
        List<Event> story = Runs.story(state());
        onFx(() -> {
            model.open(
                    new Session(new Run(left.instance(), left.settings(), left.given(), left.moves(), List.of()), 0),
                    model.positions());
            controller.playback.runToEnd();
        });
        settle();
        boolean cancelled = left.end().result().orElseThrow().status() == Result.Status.LIMIT;
        List<Event> again = Runs.story(state());
        assertThat(cancelled ? again.subList(0, story.size()) : again).isEqualTo(story);
    }

    private List<Runnable> commands(Random random) {
        Playback playback = controller.playback;
        Function<List<?>, Object> any = options -> options.get(random.nextInt(options.size()));
        return List.of(
                playback::step,
                playback::step,
                playback::back,
                playback::playOrPause,
                playback::runToEnd,
                playback::cancel,
                controller.userSettings::restart,
                controller.userSettings::reset,
                () -> controller.choices.setSeparation(random.nextBoolean()),
                controller.userSettings::prove,
                model::follow,
                () -> playback.goTo(random.nextInt(model.session().history().size() + 1)),
                () -> playback.runUntil((Milestone) any.apply(List.of(Milestone.values()))),
                () -> playback.findNode(Integer.toString(random.nextInt(9))),
                () -> model.pace.stepSize.set((StepSize) any.apply(List.of(StepSize.values()))),
                () -> controller.opener.open(
                        Bundled.named((String) any.apply(List.of("market-town", "far-bank", "false-bottom")))),
                () -> controller.choices.toggle((Mode) any.apply(List.of(Mode.BRANCH, Mode.CUT))),
                () -> controller.choices.pick(new Selection.OfNode(
                        random.nextInt(model.state().nodes().size()))),
                () -> controller.choices.pick(new Selection.OfEdge(
                        random.nextInt(model.state().instance().edges().size()))),
                () -> controller.choices.pick(new Selection.OfVertex(
                        random.nextInt(model.state().instance().vertices().size()))),
                () -> Family.CUTSETS.stream()
                        .filter(controller.choices::canAdd)
                        .findFirst()
                        .ifPresent(controller.choices::add),
                controller.choices::hint,
                () -> controller.comparer.compare(Variant.TEXTBOOK, Variant.EXACT),
                controller.comparer::close);
    }

    @Test
    void everyMenuEntryWorksInTheMiddleOfASearch() throws TimeoutException {
        click("#learn-menu", "#lessons-menu");
        press(KeyCode.ESCAPE);
        press(KeyCode.ESCAPE);
        MenuBar bar = robot.lookup(".menu-bar").query();
        List<MenuItem> entries = fromFx(
                () -> bar.getMenus().stream().flatMap(FaultsTest::entries).toList());
        Run run = new Run(
                state().instance(),
                Settings.textbook(),
                null,
                List.of(),
                Runs.solve(state().instance(), Settings.textbook()).events());
        List<Point> positions = fromFx(model::positions);

        assertThat(entries).hasSizeGreaterThan(60);
        for (MenuItem entry : entries) {
            // LessonsTest plays every lesson, and TeachingPointTest finds every town.
            if (String.valueOf(entry.getId()).matches("(lesson-(?!1-)\\d+|find-(?!fixing|node)[a-z_]+)-item")) {
                continue;
            }
            onFx(() -> {
                controller.lessons.close();
                model.messages.clear();
                model.mode.set(Mode.WATCH);
                model.open(new Session(run, run.events().size() / 2), positions);
                if (!entry.isDisable() && !"quit-item".equals(entry.getId())) {
                    entry.fire();
                }
            });
            waitUntil(model.messages.jobs::isEmpty);
            // This run holds no choice of the learner's, so there is nothing to score.
            assertThat(fromFx(() -> model.messages.notice.get().text()))
                    .as(entry.getText())
                    .matches("against-solver-item".equals(entry.getId()) ? "Make a choice.*" : "");
        }
    }

    private static Stream<MenuItem> entries(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(FaultsTest::entries)
                : Stream.of(item).filter(entry -> entry.getText() != null);
    }

    @Test
    void abandonedRunsLeaveNoThreadAndNoEventBehind() throws TimeoutException {
        Instance first = state().instance();
        onFx(() -> model.session().close());
        for (int i = 0; i < Cases.of(60, 200); i++) {
            Run run = Run.fresh(
                    Bundled.named(i % 2 == 0 ? "far-bank" : "hard-choices"),
                    i % 4 < 2 ? Settings.exact() : Settings.textbook());
            onFx(() -> {
                model.open(new Session(run, 0), MapLayout.AUTOMATIC.place(run.instance()));
                controller.playback.runToEnd();
            });
            WaitForAsyncUtils.sleep(i % 10, TimeUnit.MILLISECONDS);
        }
        onFx(() -> model.open(new Session(Run.fresh(first, Settings.textbook()), 0), MapLayout.AUTOMATIC.place(first)));

        waitUntil(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("deadhead-(solver|worker)")));
        settle();
        assertThat(fromFx(() -> model.session().history().size())).isZero();
        assertThat(fromFx(() -> model.messages.notice.get())).isEqualTo(Notice.NONE);
    }

    @Test
    void aSolverFailureLeavesTheRunToInspectAndSave() throws Exception {
        // A record that the solver cannot repeat makes it fail when asked to go on.
        Instance town = state().instance();
        List<Event> events = Runs.story(Runs.solve(town, Settings.textbook().with(draft -> draft.nodeLimit = 3)));
        Run run = new Run(town, Settings.textbook().with(draft -> draft.ng = 1), null, List.of(), events);
        onFx(() -> model.open(new Session(run, 0), model.positions()));
        press(KeyCode.END);
        assertThat(text("#notice"))
                .isEqualTo(
                        "The solver failed, so this run cannot go on: it did not repeat the steps on record, so restart it.");

        press(KeyCode.LEFT);
        assertThat(state().position()).isStrictlyBetween(0, events.size());
        dialogs.file = folder.resolve("failed.dhrun");
        click("#file-menu", "#save-item");
        assertThat(RunFiles.read(dialogs.file).run()).isEqualTo(run);
    }

    @Test
    void damagedPreferencesAreSetAsideAndNewOnesKept() throws Exception {
        Path user = Files.createDirectories(folder.resolve("other"));
        Files.writeString(user.resolve("preferences.json"), "{\"format\": 1, \"dark\": tr");
        Preferences.Size size = new Preferences.Size(1100, 650, false);
        onFx(() -> new Controller(model, dialogs, user).preferences.resized(size));

        assertThat(fromFx(() -> model.messages.notice.get())).isEqualTo(Notice.NONE);
        assertThat(fromFx(() -> new Controller(model, dialogs, user).preferences.size()))
                .isEqualTo(size);
        assertThat(Folders.files(user)).hasSize(2);
    }
}
