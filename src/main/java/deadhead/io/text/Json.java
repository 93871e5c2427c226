package deadhead.io.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the JSON that people write by hand, wording its faults for them, and writes a command's. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private static final Pattern START = Pattern.compile("[\\s\\x1e]*+(\\{|\\[\\s*+[{\\[\\]])");

    private Json() {}

    /** A sequence of JSON texts may start with a record separator (RFC 7464). */
    public static boolean startsLikeJson(TextFile file) {
        return START.matcher(file.text()).lookingAt();
    }

    /** On one line, for a terminal of any encoding. */
    public static String ascii(JsonNode json) {
        try {
            return MAPPER.writer()
                    .withFeatures(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode read(Path file) throws InputException {
        return parse(TextFile.read(file));
    }

    public static JsonNode read(String name, byte[] bytes) throws InputException {
        return parse(TextFile.decode(name, bytes));
    }

    private static JsonNode parse(TextFile file) throws InputException {
        try {
            return MAPPER.readTree(file.text());
        } catch (JsonProcessingException e) {
            throw fault(file, e);
        }
    }

    public static InputException fault(TextFile file, JsonProcessingException e) {
        return new InputException(
                file.name(),
                e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                "this is not valid JSON: " + e.getOriginalMessage().replaceFirst("(?s)\\s*[(:\n].*", ""));
    }
}
