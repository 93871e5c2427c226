package deadhead.io.carplib;

import static java.util.Objects.requireNonNull;

import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Writes CARPLIB, which numbers its vertices from 1 and lists the required edges first. HGS-CARP counts lines and words
 * and stops at the depot, so the header and the spaces are fixed, and our coordinates and names come last.
 */
public final class CarplibWriter {
    private CarplibWriter() {}

    public static String write(Instance instance) {
        Units units = instance.units();
        List<Edge> required = instance.requiredEdges();
        List<Edge> others =
                instance.edges().stream().filter(edge -> !edge.required()).toList();
        StringBuilder out = new StringBuilder();
        BiConsumer<String, Object> keyword = (word, value) -> out.append(
                        (word + " : " + value).replaceAll("\\R", " ").strip())
                .append('\n');
        keyword.accept("NOMBRE", instance.name());
        keyword.accept("COMENTARIO", instance.comment());
        keyword.accept("VERTICES", instance.vertices().size());
        keyword.accept("ARISTAS_REQ", required.size());
        keyword.accept("ARISTAS_NOREQ", others.size());
        keyword.accept("VEHICULOS", Fleet.FREE.on(instance).min());
        keyword.accept("CAPACIDAD", units.demand(instance.capacity()).toPlainString());
        keyword.accept("TIPO_COSTES_ARISTAS", "EXPLICITOS");
        keyword.accept(
                "COSTE_TOTAL_REQ", units.cost((double) instance.serviceCost()).toPlainString());
        keyword.accept("LISTA_ARISTAS_REQ", "");
        Function<Edge, String> row = edge -> "( " + (edge.u() + 1) + ", " + (edge.v() + 1) + ")  coste "
                + units.cost((double) edge.cost()).toPlainString();
        required.forEach(edge -> out.append(row.apply(edge))
                .append(" demanda ")
                .append(units.demand(edge.demand()).toPlainString())
                .append('\n'));
        if (!others.isEmpty()) {
            keyword.accept("LISTA_ARISTAS_NOREQ", "");
            others.forEach(edge -> out.append(row.apply(edge)).append('\n'));
        }
        keyword.accept("DEPOSITO", instance.depot() + 1);
        if (instance.hasPositions()) {
            keyword.accept("COORDENADAS", "");
            for (int vertex = 0; vertex < instance.vertices().size(); vertex++) {
                Point position = requireNonNull(instance.vertices().get(vertex).position());
                out.append(vertex + 1)
                        .append(' ')
                        .append(coordinate(position.x()))
                        .append(' ')
                        .append(coordinate(position.y()))
                        .append('\n');
            }
        }
        if (!Numbering.names(instance).equals(Numbering.byPosition(instance).labels())) {
            keyword.accept("NOMBRES_VERTICES", "");
            IntStream.range(0, instance.vertices().size())
                    .forEach(vertex -> out.append(vertex + 1)
                            .append(' ')
                            .append(instance.vertexName(vertex))
                            .append('\n'));
        }
        return out.toString();
    }

    public static String coordinate(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) > 20 ? exact.toString() : exact.toPlainString();
    }
}
