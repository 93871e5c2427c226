package deadhead.walkthrough.pricing;

import deadhead.explain.Notation;
import deadhead.figure.shapes.Box;
import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Sketch;
import deadhead.model.Edge;
import deadhead.model.Point;
import deadhead.walkthrough.pricing.RowPainter.Column;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Labels as the rows of a table, over the tally of the labelling's extensions. */
final class LabelFigure {
    private static final double TALLY = 62;
    private static final int MOST_RANKED = 6;

    private final PricingGraph graph;
    private final LabelWords words;
    private final Notation say;
    private final Sketch sketch;
    private final Palette palette;
    private final double width;

    LabelFigure(PricingGraph graph, Sketch sketch) {
        this.graph = graph;
        words = new LabelWords(graph);
        say = new Notation(graph.instance);
        this.sketch = sketch;
        palette = sketch.palette;
        width = sketch.page.width() - 2 * RowPainter.MARGIN;
    }

    void start(LabelCounts counts) {
        RowPainter table = labels();
        row(table, graph.start(), palette.text(), /* bold= */ true);
        double y = table.bottom() + 6;
        for (String rule : List.of(
                "1. Take the lightest label that waits.",
                "2. Drop it if a kept label with the same last service dominates it.",
                "3. Otherwise keep it, and try to extend it by every service.",
                "4. When none waits, drive each kept label home, and take the cheapest.")) {
            y = sketch.paragraph(new Point(RowPainter.MARGIN, y), width, rule, Sketch.TEXT, palette.text()) + 2;
        }
        tally(counts, null);
    }

    void extension(Extension extension, LabelCounts counts) {
        RowPainter table = labels();
        Label made = extension.made();
        Label rival = extension.rival();
        row(table, extension.from(), made == null ? palette.route(0) : palette.muted(), made == null);
        if (made == null) {
            Edge edge = graph.edge(extension.service());
            table.row(
                    palette.alert(),
                    /* bold= */ true,
                    "×",
                    words.service(extension.service()),
                    say.load(extension.from().load() + edge.demand()));
        } else {
            row(table, made, palette.route(0), /* bold= */ true);
        }
        if (rival != null) {
            row(table, rival, palette.route(1), /* bold= */ true);
        }
        double y = sketch.paragraph(
                new Point(RowPainter.MARGIN, table.bottom() + 10),
                width,
                words.verdict(extension),
                14,
                extension.fate().ink(palette));
        for (Label label : Stream.concat(Stream.of(extension.reached()), Stream.ofNullable(rival))
                .toList()) {
            note(y + 4, words.served(label));
            y += RowPainter.ROW;
        }
        tally(counts, extension.fate());
    }

    /** The labels of one route, or its last ones if they do not all fit. */
    void path(Label last, LabelCounts counts) {
        List<Label> path = last.path();
        int skipped = Math.max(0, path.size() - room() + 1);
        RowPainter table = labels();
        path.stream().skip(skipped).forEach(label -> row(table, label, palette.text(), /* bold= */ false));
        table.row(
                palette.route(0),
                /* bold= */ true,
                "home",
                "",
                "",
                say.cost(graph.closed(last)),
                skipped == 0 ? "" : "(the first %d labels are left out)".formatted(skipped));
        tally(counts, null);
    }

    /** The best of the kept labels, each driven home. */
    void ranking(List<Label> cheapestFirst, LabelCounts counts) {
        RowPainter table = new RowPainter(
                sketch,
                new Point(RowPainter.MARGIN, 6),
                Column.words("label", 66),
                Column.words("last service", 96),
                Column.numbers("load", 44),
                Column.numbers("so far", 80),
                Column.numbers("way home", 94),
                Column.numbers("reduced cost", 114));
        int shown = Math.min(cheapestFirst.size(), Math.min(MOST_RANKED, room() - 1));
        for (int i = 0; i < shown; i++) {
            Label label = cheapestFirst.get(i);
            table.row(
                    i == 0 ? palette.route(0) : palette.text(),
                    i == 0,
                    label.name(),
                    words.service(label.service()),
                    say.load(label.load()),
                    say.cost(label.cost()),
                    say.cost(graph.closed(label) - label.cost()),
                    say.cost(graph.closed(label)));
        }
        if (shown < cheapestFirst.size()) {
            note(
                    table.bottom() + 2,
                    "and %s, none cheaper".formatted(Notation.count(cheapestFirst.size() - shown, "more kept label")));
        }
        tally(counts, null);
    }

    void comparison(List<MemoryTrial> trials) {
        RowPainter table = new RowPainter(
                sketch,
                new Point(RowPainter.MARGIN, 6),
                Column.words("ng-sets", width - 380),
                Column.numbers("labels kept", 110),
                Column.numbers("least reduced cost", 150),
                Column.words("that route", 120));
        for (MemoryTrial trial : trials) {
            boolean complete = trial.counts().complete();
            table.row(
                    trial.own() ? palette.route(0) : palette.text(),
                    trial.own(),
                    trial.name(),
                    (complete ? "" : "over ") + trial.counts().kept(),
                    complete ? say.cost(trial.counts().least()) : "too many labels",
                    trial.best() == null ? "" : trial.best().isElementary() ? "is real" : "has repeats");
        }
        sketch.paragraph(
                new Point(RowPainter.MARGIN, table.bottom() + 10),
                width,
                "The same duals, labelled once for each size. Δ is how many edges each ng-set N(e) holds: e itself and those nearest to it. Pick an edge to see its set.",
                Sketch.TEXT,
                palette.muted());
    }

    private RowPainter labels() {
        return new RowPainter(
                sketch,
                new Point(RowPainter.MARGIN, 6),
                Column.words("label", 72),
                Column.words("last service", 96),
                Column.numbers("load", 44),
                Column.numbers("reduced cost", 104),
                Column.words("memory", width - 316));
    }

    private void row(RowPainter table, Label label, Ink ink, boolean bold) {
        table.row(
                ink,
                bold,
                label.name(),
                words.service(label.service()),
                say.load(label.load()),
                say.cost(label.cost()),
                words.state(label));
    }

    private void note(double y, String text) {
        sketch.text(
                new Point(RowPainter.MARGIN, y + RowPainter.ROW / 2),
                Sketch.fit(text, Sketch.TEXT, width),
                palette.muted(),
                Mark.Align.START);
    }

    /** How many rows fit between the headings and the tally. */
    private int room() {
        return Math.max(2, (int) ((sketch.page.height() - TALLY - 10) / RowPainter.ROW) - 1);
    }

    private void tally(LabelCounts counts, @Nullable Fate lit) {
        if (counts.extensions() == 0) {
            return;
        }
        double top = sketch.page.height() - TALLY;
        sketch.fill(new Box(0, top, sketch.page.width(), sketch.page.height()), palette.paper());
        sketch.line(new Point(RowPainter.MARGIN, top), new Point(RowPainter.MARGIN + width, top), palette.faint(), 1);
        note(
                top + 1,
                (counts.complete() ? "All %d extensions:" : "The %d extensions settled before it stopped:")
                        .formatted(counts.extensions()));
        List<Fate> fates = Arrays.stream(Fate.values())
                .filter(fate -> fate != Fate.NO_WAY || counts.of(fate) > 0)
                .toList();
        for (int i = 0; i < fates.size(); i++) {
            Fate fate = fates.get(i);
            Point at = new Point(RowPainter.MARGIN + (i + 0.5) * width / fates.size(), top + 31);
            Ink ink = fate == lit ? fate.ink(palette) : palette.text();
            sketch.boldText(at, Integer.toString(counts.of(fate)), 15, ink, Mark.Align.MIDDLE);
            sketch.text(at.plus(0, 17), fate.words, 12, ink, Mark.Align.MIDDLE, fate == lit);
        }
    }
}
