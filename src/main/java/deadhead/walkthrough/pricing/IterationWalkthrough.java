package deadhead.walkthrough.pricing;

import static java.util.Objects.requireNonNull;

import deadhead.explain.Explanation;
import deadhead.explain.PricingNarrator;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.trace.Event.Priced;
import deadhead.trace.Event.TransitionsDropped;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.SearchState;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An iteration as two steps, the duals and then the route, and behind them the labelling. */
final class IterationWalkthrough implements Walkthrough {
    private static final int STEPS = 2;

    private final SearchState state;
    private final NodeState node;
    private final Priced priced;
    private final Iteration iteration;

    /** Null until a frame of the labelling is asked for. */
    private @Nullable LabellingFrames labelling;

    IterationWalkthrough(SearchState state, NodeState node, Priced priced) {
        this.state = state;
        this.node = node;
        this.priced = priced;
        iteration = requireNonNull(priced.detail());
    }

    @Override
    public String title() {
        return "Pricing";
    }

    @Override
    public int size() {
        return STEPS + labelling().map(LabellingFrames::size).orElse(0);
    }

    @Override
    public boolean hasMore() {
        return true;
    }

    @Override
    public boolean comesToFront() {
        return true;
    }

    @Override
    public int mainFrames() {
        return sections().stream()
                .filter(section -> section.name().equals(PricingWalkthroughs.ONE_BY_ONE))
                .mapToInt(Section::frame)
                .findFirst()
                .orElse(size());
    }

    @Override
    public int stepFrames() {
        return STEPS;
    }

    @Override
    public List<Section> sections() {
        return Stream.concat(
                        Stream.of(new Section(PricingWalkthroughs.DUALS, 0), new Section(PricingWalkthroughs.ROUTE, 1)),
                        labelling().stream()
                                .flatMap(frames -> frames.sections().stream())
                                .map(section -> new Section(section.name(), STEPS + section.frame())))
                .toList();
    }

    @Override
    public Explanation explanation(int frame, Explanation plain) {
        return frame(frame).words().get();
    }

    @Override
    public MapScene scene(int frame, MapScene plain) {
        return frame(frame).scene().apply(plain);
    }

    @Override
    public Figure figure(int frame, List<Point> positions, Page page) {
        return frame(frame).figure().apply(page);
    }

    private Frame frame(int frame) {
        PricingNarrator narrator = new PricingNarrator(state, node);
        return switch (frame) {
            case 0 ->
                new Frame(
                        () -> narrator.duals(priced),
                        plain -> plain.withRoutes(plain.caption(), List.of(), List.of()),
                        page -> duals(null, page));
            case 1 -> new Frame(() -> narrator.priced(priced), plain -> plain, page -> duals(iteration.best(), page));
            default -> labelling().orElseThrow().get(frame - STEPS);
        };
    }

    private Figure duals(@Nullable Route route, Page page) {
        return DualsFigure.draw(state.instance(), iteration.duals(), route, page);
    }

    private Optional<LabellingFrames> labelling() {
        if (labelling == null) {
            boolean dropped = state.eventsDownTo(node).stream().anyMatch(TransitionsDropped.class::isInstance);
            labelling = PricingWalkthroughs.graph(state, node)
                    .map(graph -> new LabellingFrames(graph, priced, dropped))
                    .orElse(null);
        }
        return Optional.ofNullable(labelling);
    }
}
