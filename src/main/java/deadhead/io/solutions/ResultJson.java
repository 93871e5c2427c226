package deadhead.io.solutions;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import deadhead.explain.Caveats;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.model.Units;
import deadhead.trace.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** The object that {@code solve --json} prints. Its names are a contract: add to them, change none. */
public final class ResultJson {
    private ResultJson() {}

    public static String write(Instance instance, Result result, double seconds) {
        StringWriter text = new StringWriter();
        write(instance, result, seconds, text);
        return text.toString();
    }

    /** Streams it, since the routes of a large map can have millions of steps. The writer stays open. */
    public static void write(Instance instance, Result result, double seconds, Writer out) {
        Units units = instance.units();
        boolean infeasible = result.status() == Result.Status.INFEASIBLE;
        Solution best = result.best();
        // Escaped, so that names survive whatever encoding the terminal or the pipe has.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("instance", instance.name());
            json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("lowerBound", infeasible ? null : units.cost(result.lowerBound()));
            json.writeNumberField("rootBound", infeasible ? null : units.cost(roundedDown(result.rootBound())));
            json.writeNumberField("cost", best == null ? null : units.cost((double) best.cost()));
            json.writeNumberField("nodes", result.nodes());
            json.writeNumberField("columns", result.columns());
            json.writeNumberField("cuts", result.cuts());
            json.writeNumberField("seconds", BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP));
            String message = Caveats.after(result.message(), instance);
            if (!message.isEmpty()) {
                json.writeStringField("message", message);
            }
            json.writeArrayFieldStart("routes");
            for (Route route : best == null ? List.<Route>of() : best.routes()) {
                write(instance, route, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Instance instance, Route route, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("load", instance.units().demand(route.load(instance)));
        json.writeNumberField("cost", instance.units().cost((double) route.cost(instance)));
        json.writeArrayFieldStart("steps");
        for (Step step : route.steps()) {
            json.writeStartObject();
            json.writeNumberField("edge", step.edge() + 1);
            json.writeStringField("from", instance.vertexName(step.from()));
            json.writeStringField("to", instance.vertexName(step.to()));
            json.writeBooleanField("service", step.service());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** To four decimals. The bound is at most a whole cost that is proven, so the allowance cannot pass that. */
    private static double roundedDown(double bound) {
        return BigDecimal.valueOf(bound)
                .add(new BigDecimal("0.00001"))
                .setScale(4, RoundingMode.FLOOR)
                .doubleValue();
    }
}
