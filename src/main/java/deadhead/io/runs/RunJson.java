package deadhead.io.runs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Step;
import deadhead.trace.Choice;
import deadhead.trace.Event;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality;
import deadhead.trace.relaxation.Inequality.Family;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of one run file. A record is an object with the fields that {@link StoredNames} gives it.
 * Routes and cuts recur thousands of times: each is written out once, and is a number from then on.
 */
final class RunJson {
    private final Instance instance;
    /** By identity, since hashing every step of every column would take most of the time. */
    private final IdentityHashMap<Route, Integer> routeNumbers = new IdentityHashMap<>();

    private final Set<Integer> cutsWritten = new HashSet<>();
    private final List<Route> routes = new ArrayList<>();
    private final Map<Integer, Cut> cuts = new HashMap<>();

    /** Each of an edge's four possible steps, at 4 × edge + 2 × service + reversed. */
    private final List<Step> steps = new ArrayList<>();

    private RunJson(Instance instance) {
        this.instance = instance;
        for (Edge edge : instance.edges()) {
            for (boolean service : new boolean[] {false, true}) {
                Step forward = new Step(edge.id(), edge.u(), edge.v(), service);
                steps.addAll(List.of(forward, forward.reversed()));
            }
        }
    }

    /** A mapper for one pass over one file. With no instance yet, it can only read that. */
    static ObjectMapper mapper(@Nullable Instance instance) {
        JsonMapper.Builder mapper = StoredNames.mapper()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
        for (Class<?> family : List.of(Event.class, Quantity.class, Choice.class)) {
            mapper.addMixIn(family, Tagged.class);
            records(family).forEach(kind -> mapper.registerSubtypes(new NamedType(kind, StoredNames.of(kind))));
        }
        return instance == null
                ? mapper.build()
                : mapper.addModule(new RunJson(instance).module()).build();
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type)
                : Arrays.stream(type.getPermittedSubclasses()).flatMap(RunJson::records);
    }

    private SimpleModule module() {
        SimpleModule module = new SimpleModule();
        add(
                module,
                EdgeValues.class,
                values -> IntStream.range(0, values.size())
                        .mapToDouble(values::get)
                        .toArray(),
                (json, context) -> values(context.readValue(json, double[].class)));
        add(
                module,
                Route.class,
                this::write,
                (json, context) -> json.currentToken().isNumeric()
                        ? routes.get(json.getIntValue())
                        : route(context.readValue(json, int[].class)));
        add(
                module,
                Cut.class,
                this::write,
                (json, context) -> json.currentToken().isNumeric()
                        ? requireNonNull(cuts.get(json.getIntValue()))
                        : cut(context.readValue(json, StoredCut.class)));
        return module;
    }

    private EdgeValues values(double[] values) {
        if (values.length != instance.edges().size()) {
            throw new IllegalArgumentException("a vector needs one number for each edge");
        }
        return EdgeValues.of(values);
    }

    private Object write(Route route) {
        Integer number = routeNumbers.putIfAbsent(route, routeNumbers.size());
        return number != null
                ? number
                : route.steps().stream()
                        .mapToInt(step -> 4 * step.edge()
                                + (step.service() ? 2 : 0)
                                + (step.from() == instance.edge(step.edge()).u() ? 0 : 1))
                        .toArray();
    }

    private Route route(int[] codes) {
        Route route = new Route(Arrays.stream(codes).mapToObj(steps::get).toList());
        routes.add(route);
        return route;
    }

    private Object write(Cut cut) {
        return cutsWritten.add(cut.id())
                ? new StoredCut(
                        cut.id(),
                        cut.family(),
                        cut.inequality().vertices(),
                        cut.inequality().outerVertices().isEmpty()
                                ? null
                                : cut.inequality().outerVertices(),
                        cut.inequality().servedEdges(),
                        cut.inequality().remembered(),
                        cut.node(),
                        cut.method(),
                        cut.violation())
                : (Object) cut.id();
    }

    private Cut cut(StoredCut stored) {
        List<Integer> outer = Objects.requireNonNullElse(stored.outer, List.of());
        Stream.concat(stored.vertices.stream(), outer.stream())
                .forEach(
                        vertex -> Objects.checkIndex(vertex, instance.vertices().size()));
        Stream.concat(stored.edges.stream(), stored.memory.stream())
                .forEach(edge -> Objects.checkIndex(edge, instance.edges().size()));
        Inequality inequality = stored.family.of(instance, stored.vertices, outer, stored.edges, stored.memory);
        Cut cut = new Cut(stored.id, inequality, stored.node, requireNonNull(stored.method), stored.violation);
        cuts.put(cut.id(), cut);
        return cut;
    }

    private static <T> void add(SimpleModule module, Class<T> type, Function<T, Object> write, Reading<T> read) {
        module.addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(write.apply(value), json);
            }
        });
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                return read.from(json, context);
            }
        });
    }

    private interface Reading<T> {
        T from(JsonParser json, DeserializationContext context) throws IOException;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    private interface Tagged {}

    record StoredCut(
            int id,
            Family family,
            List<Integer> vertices,
            @Nullable List<Integer> outer,
            List<Integer> edges,
            List<Integer> memory,
            int node,
            Cut.Method method,
            double violation) {}
}
