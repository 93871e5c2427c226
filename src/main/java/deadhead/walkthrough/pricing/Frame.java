package deadhead.walkthrough.pricing;

import deadhead.explain.Explanation;
import deadhead.figure.map.MapScene;
import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The words, the map and the picture of one frame, each worked out when it is shown. */
record Frame(Supplier<Explanation> words, UnaryOperator<MapScene> scene, Function<Page, Figure> figure) {}
