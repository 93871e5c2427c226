package deadhead.walkthrough.frames;

import deadhead.explain.Explanation;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** A walkthrough of named parts. A part's slides are made when one of them, or a later one, is first asked for. */
public final class Slides implements Walkthrough {
    private final String title;
    private final boolean comesToFront;
    private final List<Part> parts;
    private final List<Slide> slides = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    public Slides(String title, boolean comesToFront, List<Part> parts) {
        this.title = title;
        this.comesToFront = comesToFront;
        this.parts = List.copyOf(parts);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public int size() {
        makeUpTo(Integer.MAX_VALUE);
        return slides.size();
    }

    @Override
    public boolean hasMore() {
        return parts.size() > 1 || size() > 1;
    }

    @Override
    public boolean comesToFront() {
        return comesToFront;
    }

    @Override
    public List<Section> sections() {
        makeUpTo(Integer.MAX_VALUE);
        return parts.size() > 1 ? List.copyOf(sections) : List.of();
    }

    @Override
    public Explanation explanation(int frame, Explanation plain) {
        return Objects.requireNonNullElse(slide(frame).words(), plain);
    }

    @Override
    public MapScene scene(int frame, MapScene plain) {
        return Objects.requireNonNullElse(slide(frame).scene(), plain);
    }

    @Override
    public Figure figure(int frame, List<Point> positions, Page page) {
        return slide(frame).figure(positions, page);
    }

    private Slide slide(int frame) {
        makeUpTo(frame);
        return slides.get(frame);
    }

    private void makeUpTo(int frame) {
        while (slides.size() <= frame && sections.size() < parts.size()) {
            Part part = parts.get(sections.size());
            sections.add(new Section(part.name(), slides.size()));
            slides.addAll(part.slides().get());
        }
    }

    /** A name for the menu, and at least one slide. */
    public record Part(String name, Supplier<List<Slide>> slides) {}
}
