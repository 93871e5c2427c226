package deadhead.lab;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import deadhead.api.parts.Candidate;
import deadhead.api.parts.Probe;
import deadhead.solver.supplied.PartFailure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The main class of the child process that runs a student's Java class. It answers calls as {@link Wire} describes. */
public final class JavaAdapter {
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final PrintStream out = System.out;
    private final String className;
    private @Nullable Object student;

    private JavaAdapter(String className) {
        this.className = className;
    }

    public static void main(String[] args) throws IOException {
        JavaAdapter adapter = new JavaAdapter(args[0]);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        System.setIn(InputStream.nullInputStream());
        System.setErr(System.out);
        new Thread(adapter::serve, "student").start();
        try {
            in.lines().forEach(adapter.lines::add);
        } finally {
            // Deadhead has gone, and the student's code may never return.
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() {
        while (true) {
            JsonNode request = receive();
            try {
                send(Collections.singletonMap("answer", call(request)));
            } catch (ClassNotFoundException e) {
                fail(new PartFailure("%s.java must hold the class %1$s, with no package line.".formatted(className)));
            } catch (ReflectiveOperationException | IOException | RuntimeException | Error e) {
                fail(
                        e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError
                                ? requireNonNull(e.getCause())
                                : e);
            }
        }
    }

    private @Nullable Object call(JsonNode request) throws ReflectiveOperationException, IOException {
        Class<?> type = Class.forName(className);
        String name = request.path("call").asText();
        Method method = Arrays.stream(type.getMethods())
                .filter(each -> each.getName().equals(name)
                        && each.getParameterCount() == request.path("arguments").size())
                .findFirst()
                .orElseThrow(() ->
                        new PartFailure("%s.java has lost the starter's public method %s, or changed its parameters."
                                .formatted(className, name)));
        if (student == null || request.path("fresh").asBoolean()) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            student = constructor.newInstance();
        }
        Type[] types = method.getGenericParameterTypes();
        Object[] arguments = new Object[types.length];
        Function<Candidate, Probe> probe = this::probe;
        for (int i = 0; i < types.length; i++) {
            arguments[i] = method.getParameterTypes()[i] == Function.class
                    ? probe
                    : Wire.JSON.treeToValue(request.path("arguments").get(i), Wire.JSON.constructType(types[i]));
        }
        method.setAccessible(true);
        return method.invoke(student, arguments);
    }

    private synchronized Probe probe(Candidate candidate) {
        send(Collections.singletonMap("probe", candidate));
        return Wire.JSON.convertValue(receive(), Probe.class);
    }

    private void fail(Throwable thrown) {
        student = null;
        send(Map.of("error", PartFailure.describe(thrown), "fatal", thrown instanceof OutOfMemoryError));
    }

    private void send(Map<String, ?> message) {
        try {
            out.println(Wire.RECORD_SEPARATOR + Wire.JSON.writeValueAsString(message));
            out.flush();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode receive() {
        try {
            return Wire.JSON.readTree(lines.take());
        } catch (JsonProcessingException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
