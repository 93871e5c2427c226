package deadhead.walkthrough.frames;

import deadhead.explain.Explanation;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one step found its result, as frames that the user goes through. It is worked out from the log, so a saved run has
 * it too. One is made at every step, so the work waits: the first part is made when it is shown, and the rest by
 * {@link #complete}, which may run on another thread.
 */
public final class Walkthrough {
    private final String title;
    private final Opening opening;
    private final boolean hasDetails;
    private final Once<List<Part>> first;
    private final Once<List<Part>> all;

    /** With parts that are known beforehand. */
    public Walkthrough(String title, Opening opening, List<Supplier<Part>> parts) {
        this(
                title,
                opening,
                () -> List.of(parts.get(0).get()),
                parts.size() == 1
                        ? null
                        : () -> parts.stream().skip(1).map(Supplier::get).toList());
    }

    /** With {@code details} that take work to find, such as a labelling. */
    public Walkthrough(
            String title, Opening opening, Supplier<List<Part>> start, @Nullable Supplier<List<Part>> details) {
        this.title = title;
        this.opening = opening;
        hasDetails = details != null;
        first = new Once<>(start);
        all = details == null
                ? first
                : new Once<>(() -> Stream.concat(first.get().stream(), details.get().stream())
                        .toList());
    }

    /** A word or two for its button, such as "Pricing". */
    public String title() {
        return title;
    }

    /** Whether it takes the tree's place unasked. */
    public boolean comesToFront() {
        return opening == Opening.IN_FRONT || opening == Opening.IN_TWO_STEPS;
    }

    public boolean isApart() {
        return opening == Opening.APART;
    }

    /** The first frames are steps of the run when it is stepped by iteration. The others are for whoever looks closer. */
    public int stepFrames() {
        return opening == Opening.IN_TWO_STEPS ? 2 : 1;
    }

    public boolean hasMore() {
        return hasDetails || size() > stepFrames();
    }

    /** Until it is, {@link #size}, {@link #sections} and the frames past the steps can take long. */
    public boolean isComplete() {
        return all.isMade();
    }

    public void complete() {
        all.get();
    }

    public int size() {
        return size(all.get());
    }

    /** The frames that tell the story. The rest are a record to browse. */
    public int mainFrames() {
        return size(all.get().stream().takeWhile(part -> !part.isRecord()).toList());
    }

    /** The frames worth jumping to, by name and in order. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        int frame = 0;
        for (Part part : all.get()) {
            sections.add(new Section(part.name(), frame));
            frame += part.slides().size();
        }
        return sections.size() > 1 ? sections : List.of();
    }

    /** The words of a frame, in place of those that the step has otherwise. */
    public Explanation explanation(int frame, Explanation plain) {
        Explanation own = slide(frame).words();
        return own == null ? plain : own;
    }

    /** The map of a frame, in place of the one that the step has otherwise. */
    public MapScene scene(int frame, MapScene plain) {
        return slide(frame).map().apply(plain);
    }

    /** The picture in the tree's place. At 1280×720 the page is about 610 by 290. */
    public Figure figure(int frame, List<Point> positions, Page page) {
        return slide(frame).figure(positions, page);
    }

    private Slide slide(int frame) {
        return (frame < size(first.get()) ? first : all)
                .get().stream()
                        .flatMap(part -> part.slides().stream())
                        .skip(frame)
                        .findFirst()
                        .orElseThrow();
    }

    private static int size(List<Part> parts) {
        return parts.stream().mapToInt(part -> part.slides().size()).sum();
    }

    /** How a walkthrough appears at its step. */
    public enum Opening {
        BEHIND_ITS_BUTTON,
        IN_FRONT,
        /** In front, with the question as one step and the answer as the next. */
        IN_TWO_STEPS,
        /** It is about the instance, and belongs to no step. */
        APART
    }

    /** A name for the menu, and at least one slide. */
    public record Part(String name, List<Slide> slides, boolean isRecord) {
        /** Many frames of one kind, to browse after the story. */
        public static Part toBrowse(String name, List<Slide> slides) {
            return new Part(name, slides, true);
        }

        public Part(String name, List<Slide> slides) {
            this(name, slides, false);
        }

        public Part(String name, Slide slide) {
            this(name, List.of(slide));
        }
    }

    /** A named frame. */
    public record Section(String name, int frame) {}

    /** A value that is made when it is first wanted, by whichever thread asks. */
    private static final class Once<T> {
        private final Supplier<T> maker;
        private volatile @Nullable T value;

        Once(Supplier<T> maker) {
            this.maker = maker;
        }

        boolean isMade() {
            return value != null;
        }

        synchronized T get() {
            T made = value;
            if (made == null) {
                made = maker.get();
                value = made;
            }
            return made;
        }
    }
}
