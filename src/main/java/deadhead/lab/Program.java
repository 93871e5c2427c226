package deadhead.lab;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import deadhead.api.parts.BranchingRule;
import deadhead.api.parts.Candidate;
import deadhead.api.parts.Duals;
import deadhead.api.parts.Heuristic;
import deadhead.api.parts.Node;
import deadhead.api.parts.NodeSelection;
import deadhead.api.parts.Pricer;
import deadhead.api.parts.Probe;
import deadhead.api.parts.Separator;
import deadhead.api.parts.Service;
import deadhead.api.parts.Town;
import deadhead.io.text.Escapes;
import deadhead.solver.supplied.PartFailure;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One exercise of a student, in a child process that starts at the first call. Whatever goes wrong there is a {@link PartFailure}. */
public final class Program implements Pricer, Separator, BranchingRule, NodeSelection, Heuristic, AutoCloseable {
    private static final TypeReference<List<List<Service>>> ROUTES = new TypeReference<>() {};
    private static final String ROUTES_IN_WORDS = "a list of routes, each a list of Service";

    private final ProcessBuilder builder;
    private @Nullable Child child;
    private boolean closed;
    private volatile boolean fresh = true;
    private volatile boolean usable = true;

    Program(ProcessBuilder builder) {
        this.builder = builder;
    }

    @Override
    public List<List<Service>> price(Town town, Duals duals) {
        return read(call("price", town, duals), ROUTES, ROUTES_IN_WORDS);
    }

    @Override
    public List<Set<Integer>> separate(Town town, double[] z) {
        return read(
                call("separate", town, z), new TypeReference<List<Set<Integer>>>() {}, "a list of sets of vertices");
    }

    @Override
    public Candidate choose(
            Town town, Node node, double[] z, List<Candidate> candidates, Function<Candidate, Probe> probe) {
        TypeReference<Candidate> type = new TypeReference<>() {};
        JsonNode answer = converse(
                "choose",
                List.of(town, node, z, candidates, "probe"),
                asked -> probe.apply(read(asked, type, "a Candidate")));
        return read(answer, type, "a Candidate");
    }

    @Override
    public Node select(Town town, List<Node> open, double cutoff) {
        return read(call("select", town, open, cutoff), new TypeReference<Node>() {}, "a Node");
    }

    @Override
    public List<List<Service>> solve(Town town, double[] z) {
        return read(call("solve", town, z), ROUTES, ROUTES_IN_WORDS);
    }

    public double reducedCost(Town town, Duals duals, List<Service> route) {
        return read(call("reducedCost", town, duals, route), new TypeReference<Double>() {}, "a number");
    }

    public List<List<Service>> split(Town town, List<Service> tour) {
        return read(call("split", town, tour), ROUTES, ROUTES_IN_WORDS);
    }

    /** The next call belongs to a new run. */
    public void forget() {
        fresh = true;
    }

    /** False once it has hung, exited or run out of memory. */
    public boolean isUsable() {
        return usable;
    }

    /** Since this was last asked. */
    public synchronized String printed() {
        return child == null ? "" : child.output.printed();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (child != null) {
            child.process.descendants().forEach(ProcessHandle::destroyForcibly);
            // Process.destroy would also close the input, and so wait for a write that is stuck.
            child.process.toHandle().destroyForcibly();
            child.output.close();
        }
    }

    private JsonNode call(String method, Object... arguments) {
        return converse(method, List.of(arguments), asked -> {
            throw new PartFailure("Only a branching rule can probe.");
        });
    }

    private JsonNode converse(String method, List<Object> arguments, Function<JsonNode, Probe> probe) {
        usable = false;
        try {
            Child running = started();
            JsonNode message = running.tell(Map.of("call", method, "fresh", fresh, "arguments", arguments));
            fresh = false;
            while (message.has("probe")) {
                message = running.tell(probe.apply(message.get("probe")));
            }
            usable = !message.path("fatal").asBoolean();
            if (message.has("error")) {
                throw new PartFailure(Escapes.oneLine(message.get("error").asText()));
            }
            return message.path("answer");
        } catch (JsonProcessingException e) {
            throw new PartFailure("It printed the character 30, which only the adapter may.");
        } catch (IOException e) {
            throw new PartFailure("Its process could not be reached: " + e.getMessage() + ".");
        } catch (InterruptedException e) {
            throw new PartFailure("It was stopped.");
        } finally {
            if (!usable) {
                close();
            }
        }
    }

    private synchronized Child started() throws IOException {
        if (closed) {
            throw new PartFailure("It has been stopped.");
        }
        if (child == null) {
            Process process = builder.start();
            child = new Child(
                    process,
                    process.outputWriter(StandardCharsets.UTF_8),
                    new Output(process.inputReader(StandardCharsets.UTF_8)));
        }
        return child;
    }

    private static <T> T read(JsonNode answer, TypeReference<T> type, String wanted) {
        if (answer.isNull() || answer.isMissingNode()) {
            throw new PartFailure("It returned nothing, in place of " + wanted + ".");
        }
        try {
            return Wire.JSON.convertValue(answer, type);
        } catch (IllegalArgumentException e) {
            throw new PartFailure("It returned %s, in place of %s.".formatted(shape(answer), wanted));
        }
    }

    /** "a list that holds a Service", by the first item. Tuples and sets arrive as lists. */
    private static String shape(JsonNode value) {
        if (value.isArray()) {
            return value.isEmpty() ? "an empty list" : "a list that holds " + shape(value.get(0));
        }
        return value.has("start")
                ? "a Service"
                : value.isNumber() ? "the number " + value : value.isTextual() ? "text" : value.toString();
    }

    private record Child(Process process, Writer input, Output output) {
        JsonNode tell(Object message) throws IOException, InterruptedException {
            input.write(Wire.JSON.writeValueAsString(message) + "\n");
            input.flush();
            Optional<String> reply = output.next();
            if (reply.isEmpty()) {
                throw new PartFailure("It ended its program, with the exit code %d, in place of returning."
                        .formatted(process.waitFor()));
            }
            return Wire.JSON.readTree(reply.get());
        }
    }
}
