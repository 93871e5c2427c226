package deadhead.io;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import deadhead.trace.Settings;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the JSON that people write by hand, and words its faults for them. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL))
            .build();

    private Json() {}

    public static JsonNode read(Path file) throws InputException {
        return parse(TextFile.read(file));
    }

    public static JsonNode read(String name, byte[] bytes) throws InputException {
        return parse(TextFile.decode(name, bytes));
    }

    /**
     * The base with the object's fields, which are named as in {@link Settings}. A "preset" replaces the base first.
     *
     * @throws IllegalArgumentException with a clause for the user
     */
    public static Settings settings(JsonNode changes, Settings base) {
        Settings start = changes.has("preset") ? update(changes, base).preset().settings() : base;
        return update(changes, start);
    }

    private static Settings update(JsonNode changes, Settings base) {
        return base.with(draft -> {
            try {
                MAPPER.readerForUpdating(draft).readValue(changes);
            } catch (IOException e) {
                String field = e instanceof JsonMappingException mapping
                                && !mapping.getPath().isEmpty()
                        ? "\"" + mapping.getPath().get(0).getFieldName() + "\""
                        : "object";
                throw new IllegalArgumentException(
                        e instanceof UnrecognizedPropertyException
                                ? "there is no setting " + field
                                : "the setting " + field + " has a value that it cannot have",
                        e);
            }
        });
    }

    private static JsonNode parse(TextFile file) throws InputException {
        try {
            return MAPPER.readTree(file.text());
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file.name(),
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                    "this is not valid JSON: " + e.getOriginalMessage().replaceFirst("(?s)\\s*[(:\n].*", ""));
        }
    }
}
