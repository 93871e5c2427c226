package deadhead.ui.view;

import deadhead.figure.shapes.Figure;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Overrides;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.testing.LargeRuns;
import deadhead.trace.Milestone;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Session;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.ZoomableView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Measures the real window on a display. It is no test, and docs/benchmarks.md tells how to run it. */
public final class WindowBenchmark {
    private final List<Long> frames = Collections.synchronizedList(new ArrayList<>());
    private volatile IntConsumer eachFrame = frame -> {};
    private Workbench model;
    private Controller controller;
    private MainView view;

    private WindowBenchmark() {}

    /** The arguments are "trees", "restarts", "map FILE", "cancel FILE" or "soak FILE SECONDS". */
    public static void main(String[] args) throws Exception {
        System.setProperty("prism.order", "sw");
        Platform.startup(() -> {});
        WindowBenchmark benchmark = new WindowBenchmark();
        try {
            benchmark.openWindow(Files.createTempDirectory("deadhead"));
            Instance instance = args.length > 1
                    ? InstanceFiles.read(Path.of(args[1]), Overrides.NONE).instance()
                    : Bundled.first();
            switch (args[0]) {
                case "trees" -> List.of(1_000, 10_000, 100_000).forEach(nodes -> benchmark.tree(instance, nodes));
                case "restarts" -> benchmark.restarts();
                case "map" -> benchmark.map(instance);
                case "cancel" -> benchmark.cancel(instance);
                case "soak" -> benchmark.soak(instance, Integer.parseInt(args[2]));
                default -> throw new IllegalArgumentException(args[0]);
            }
        } finally {
            Platform.exit();
        }
    }

    private void openWindow(Path userFolder) {
        onFx(() -> {
            Instance first = Bundled.first();
            Stage stage = new Stage();
            model = new Workbench(
                    new Session(Run.fresh(first, Settings.textbook()), 0), MapLayout.AUTOMATIC.place(first));
            controller = new Controller(model, new WindowDialogs(stage, model.appearance), userFolder);
            view = new MainView(controller);
            view.install(stage, 1280, 720);
            stage.show();
            new AnimationTimer() {
                @Override
                public void handle(long now) {
                    controller.pulse();
                    eachFrame.accept(frames.size());
                    frames.add(System.nanoTime());
                }
            }.start();
        });
    }

    private void tree(Instance instance, int nodes) {
        show(Run.fresh(instance, Settings.textbook()));
        long before = heap();
        Run run = LargeRuns.of(instance, nodes);
        double opening = millis(() -> show(run));
        long bytes = heap() - before;
        for (boolean expanded : List.of(false, true)) {
            onFx(() -> {
                controller.playback.goTo(run.events().size());
                model.appearance.treeExpanded.set(expanded);
            });
            double rate = framesPerSecond(view.run.tree);
            Random random = new Random(1);
            double[] jumps = IntStream.range(0, 25)
                    .mapToDouble(i -> millis(() -> {
                        onFx(() -> controller.playback.goTo(
                                random.nextInt(run.events().size())));
                        // The third frame begins only when the first has been rendered.
                        awaitFrames(3);
                    }))
                    .skip(5)
                    .sorted()
                    .toArray();
            print(
                    "%d nodes, %s: opens in %.0f ms, %d MB, %.0f frames/s, jump median %.0f ms, worst %.0f ms",
                    nodes, expanded ? "all shown" : "collapsed", opening, bytes >> 20, rate, jumps[10], jumps[19]);
        }
        onFx(() -> model.appearance.treeExpanded.set(false));
    }

    private void map(Instance instance) {
        show(Run.fresh(instance, Settings.exact()));
        for (Milestone moment : List.of(Milestone.ROUTES, Milestone.CUT, Milestone.ITERATION)) {
            onFx(() -> controller.playback.runUntil(moment));
            awaitSolver();
            print("map at the first %s: %.0f frames/s", moment, framesPerSecond(view.run.map));
        }
    }

    private void cancel(Instance instance) {
        for (Settings.Preset preset : Settings.Preset.values()) {
            for (int delay : List.of(200, 1000, 2500, 5000, 9000)) {
                show(Run.fresh(instance, preset.settings()));
                onFx(controller.playback::runToEnd);
                sleep(delay);
                print(
                        "%s, cancelled after %d ms: ends in %.0f ms",
                        preset, delay, millis(() -> {
                            onFx(controller.playback::cancel);
                            awaitSolver();
                        }));
            }
        }
    }

    /** Run it with a fixed, pretouched heap, so that the resident size shows native memory alone. */
    private void restarts() throws IOException {
        for (int round = 0; round <= 3; round++) {
            for (int i = 0; i < 200; i++) {
                show(Run.fresh(
                        Bundled.named(i % 2 == 0 ? "market-town" : "hard-choices"),
                        i % 4 < 2 ? Settings.exact() : Settings.textbook()));
                onFx(() -> controller.playback.runUntil(Milestone.ITERATION));
                awaitSolver();
            }
            show(Run.fresh(Bundled.first(), Settings.textbook()));
            awaitFrames(60);
            long heap = heap();
            print(
                    "after %d restarts: heap %d MB, %s",
                    200 * (round + 1),
                    heap >> 20,
                    Files.readAllLines(Path.of("/proc/self/status")).stream()
                            .filter(line -> line.matches("(VmRSS|Threads).*"))
                            .toList());
        }
    }

    private void soak(Instance instance, int seconds) {
        show(Run.fresh(instance, Settings.exact().with(draft -> draft.timeLimit = seconds)));
        frames.clear();
        onFx(controller.playback::runToEnd);
        awaitSolver();
        List<Long> times = List.copyOf(frames);
        double[] pauses = IntStream.range(1, times.size())
                .mapToDouble(i -> (times.get(i) - times.get(i - 1)) / 1e6)
                .sorted()
                .toArray();
        Result result = model.state().result().orElseThrow();
        print(
                "%s %d nodes, %d events, heap %d MB; between frames: median %.0f ms, 99%% under %.0f ms, worst %.0f ms",
                result.message(),
                result.nodes(),
                model.state().position(),
                heap() >> 20,
                pauses[pauses.length / 2],
                pauses[pauses.length * 99 / 100],
                pauses[pauses.length - 1]);
    }

    /** Zooms in and out again while panning, a step each frame, and times the second such sweep. */
    private double framesPerSecond(ZoomableView target) {
        onFx(target::fit);
        int start = frames.size();
        AtomicReference<Figure> latest = new AtomicReference<>();
        AtomicInteger painted = new AtomicInteger();
        // Between frames, as real input comes. Only a frame with a new picture counts.
        eachFrame = frame -> Platform.runLater(() -> {
            painted.addAndGet(latest.getAndSet(target.figure()) == target.figure() ? 0 : 1);
            boolean inward = (frame - start) % 60 < 30;
            target.setZoom(target.zoom()
                    .at(target.page().centre(), inward ? 1.1 : 1 / 1.1, target.zoomLimit())
                    .panned(new Point(frame % 20 < 10 ? 4 : -4, 0)));
        });
        awaitFrames(60);
        painted.set(0);
        double millis = millis(() -> awaitFrames(60));
        double rate = 1000 * painted.get() / millis;
        eachFrame = frame -> {};
        awaitFrames(2);
        onFx(target::fit);
        return rate;
    }

    private void show(Run run) {
        List<Point> positions = MapLayout.AUTOMATIC.place(run.instance());
        onFx(() -> model.open(new Session(run, run.events().size()), positions));
        awaitFrames(1);
    }

    private void awaitSolver() {
        while (CompletableFuture.supplyAsync(() -> model.session().isBusy(), Platform::runLater)
                .join()) {
            sleep(10);
        }
    }

    private void awaitFrames(int count) {
        int goal = frames.size() + count;
        while (frames.size() < goal) {
            sleep(1);
        }
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    private static void sleep(int millis) {
        CompletableFuture.runAsync(
                        () -> {}, CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run))
                .join();
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static long heap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void print(String format, Object... values) {
        System.out.println(format.formatted(values));
    }
}
