package deadhead.io.solutions;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.model.Units;
import deadhead.trace.Result;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** The object that {@code solve --json} prints. Its names are a contract: add to them, change none. */
public final class ResultJson {
    private ResultJson() {}

    public static String write(Instance instance, Result result, double seconds) {
        Units units = instance.units();
        boolean infeasible = result.status() == Result.Status.INFEASIBLE;
        Solution best = result.best();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("instance", instance.name())
                .put("status", result.status().name().toLowerCase(Locale.ROOT))
                .put("lowerBound", infeasible ? null : units.cost(result.lowerBound()))
                .put("rootBound", infeasible ? null : units.cost(roundedDown(result.rootBound())))
                .put("cost", best == null ? null : units.cost((double) best.cost()))
                .put("nodes", result.nodes())
                .put("columns", result.columns())
                .put("cuts", result.cuts())
                .put("seconds", BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP));
        if (!result.message().isEmpty()) {
            json.put("message", result.message());
        }
        ArrayNode routes = json.putArray("routes");
        for (Route route : best == null ? List.<Route>of() : best.routes()) {
            ArrayNode steps = routes.addObject()
                    .put("load", units.demand(route.load(instance)))
                    .put("cost", units.cost((double) route.cost(instance)))
                    .putArray("steps");
            for (Step step : route.steps()) {
                steps.addObject()
                        .put("edge", step.edge() + 1)
                        .put("from", instance.vertexName(step.from()))
                        .put("to", instance.vertexName(step.to()))
                        .put("service", step.service());
            }
        }
        try {
            // Escaped, so that names survive whatever encoding the terminal or the pipe has.
            return new ObjectMapper()
                    .writer()
                    .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** To four decimals. The bound is at most a whole cost that is proven, so the allowance cannot pass that. */
    private static double roundedDown(double bound) {
        return BigDecimal.valueOf(bound)
                .add(new BigDecimal("0.00001"))
                .setScale(4, RoundingMode.FLOOR)
                .doubleValue();
    }
}
