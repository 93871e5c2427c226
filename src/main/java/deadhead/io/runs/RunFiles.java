package deadhead.io.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.FileBytes;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Solution;
import deadhead.trace.Event;
import deadhead.trace.state.Run;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads and writes .dhrun files: gzip over lines of JSON, a header and then an event each. See docs/run-format.md. */
public final class RunFiles {
    private static final String FORMAT = "deadhead-run";

    private static final long MAX_UNPACKED = 2L << 30;

    private RunFiles() {}

    public static void write(SavedRun saved, Path file) throws InputException {
        AtomicFiles.write(file, out -> write(saved, out));
    }

    /** Leaves the stream open. */
    public static void write(SavedRun saved, OutputStream out) throws IOException {
        Run run = saved.run();
        ObjectWriter json = RunJson.mapper(run.instance())
                .writer()
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .without(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
        GZIPOutputStream zipped = new QuickZip(out);
        for (Object line : List.of(
                new Stamp(FORMAT, Migrations.RUN_VERSION),
                run.instance(),
                new Setup(
                        saved.layout(),
                        SettingsJson.write(run.settings()),
                        run.given(),
                        run.moves(),
                        run.events().size(),
                        saved.position()))) {
            json.writeValue(zipped, line);
            zipped.write('\n');
        }
        ObjectWriter events = json.forType(Event.class);
        for (Event event : run.events()) {
            events.writeValue(zipped, event);
            zipped.write('\n');
        }
        zipped.finish();
    }

    public static SavedRun read(Path file) throws InputException {
        String name = file.toString();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(2);
            if (!FileBytes.isGzip(in.readNBytes(2))) {
                throw new InputException(name, "this is not a run saved by Deadhead");
            }
            in.reset();
            return read(name, in);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    public static SavedRun read(String name, InputStream in) throws InputException {
        boolean ours = false;
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(MAX_UNPACKED)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(new GZIPInputStream(in, 1 << 16))) {
            JsonNode stamp = new ObjectMapper().readTree(parser);
            ours = stamp != null && stamp.path("format").asText().equals(FORMAT);
            if (stamp == null || !ours) {
                throw new InputException(name, "this is not a run saved by Deadhead");
            }
            if (stamp.path("version").asInt() > Migrations.RUN_VERSION) {
                throw new InputException(
                        name,
                        "this run has format version %d, from a newer Deadhead; this one reads up to version %d"
                                .formatted(stamp.path("version").asInt(), Migrations.RUN_VERSION));
            }
            int version = stamp.path("version").asInt();
            ObjectMapper plain = RunJson.mapper(null);
            Instance instance = plain.treeToValue(Migrations.instance(plain.readTree(parser), version), Instance.class);
            ObjectMapper json = RunJson.mapper(instance);

            Setup setup = json.treeToValue(Migrations.setup(json.readTree(parser), version), Setup.class);
            List<Event> events = new ArrayList<>();
            while (parser.nextToken() != null) {
                events.add(json.readValue(parser, Event.class));
            }
            if (events.size() != setup.events) {
                throw new EOFException();
            }
            SavedRun saved = new SavedRun(
                    new Run(instance, SettingsJson.read(setup.settings), setup.given, setup.moves, events),
                    setup.layout,
                    setup.position);
            RunCheck.check(saved);
            return saved;
        } catch (IOException | RuntimeException e) {
            boolean cutShort = e instanceof EOFException || e.getCause() instanceof EOFException;
            throw new InputException(
                    name,
                    cutShort
                            ? "this run is cut short, perhaps by an interrupted copy"
                            : ours || e instanceof ZipException
                                    ? "this run is damaged"
                                    : "this is not a run saved by Deadhead");
        } catch (OutOfMemoryError e) {
            throw new InputException(name, "this run needs more memory than Java was given; give it more with -Xmx");
        }
    }

    /** The usual level takes several times as long, for a file that is a little smaller. */
    private static final class QuickZip extends GZIPOutputStream {
        QuickZip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    private record Stamp(String format, int version) {}

    private record Setup(
            List<Point> layout,
            JsonNode settings,
            @Nullable Solution given,
            List<Run.Move> moves,
            int events,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int position) {}
}
