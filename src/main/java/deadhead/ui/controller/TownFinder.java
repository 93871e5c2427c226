package deadhead.ui.controller;

import deadhead.layout.MapLayout;
import deadhead.question.TeachingPoint;
import deadhead.ui.model.Workbench;
import java.util.concurrent.ThreadLocalRandom;

/** Learn › Find a town where…: looks for a town that makes the point, and opens it in a comparison. */
public final class TownFinder {
    private final Workbench model;
    private final Documents documents;
    private final Comparer comparer;
    private final Jobs jobs;

    TownFinder(Workbench model, Documents documents, Comparer comparer, Jobs jobs) {
        this.model = model;
        this.documents = documents;
        this.comparer = comparer;
        this.jobs = jobs;
    }

    public void find(TeachingPoint point) {
        find(point, ThreadLocalRandom.current().nextInt(1, 100_000));
    }

    public void find(TeachingPoint point, long firstSeed) {
        jobs.runAlone(
                "Looking for a town where " + point.claim,
                () -> point.find(firstSeed, Thread.currentThread()::isInterrupted),
                example -> documents.afterSecuringEdits(() -> {
                    documents.showExample(example.town(), MapLayout.AUTOMATIC.place(example.town()));
                    comparer.compare(point);
                    model.messages.tell("Seed %d: %s. %s".formatted(example.seed(), point.claim, example.evidence()));
                }));
    }
}
