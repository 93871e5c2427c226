package deadhead.io.runs;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;

/** Settings as one flat JSON object, in runs and in lessons. */
public final class SettingsJson {
    private static final ObjectMapper MAPPER = StoredNames.mapper()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL))
            .build();

    private SettingsJson() {}

    /**
     * The base with the object's fields. A "preset" replaces the base first.
     *
     * @throws IllegalArgumentException with a clause for the user
     */
    public static Settings change(Settings base, JsonNode changes) {
        return update(changes.has("preset") ? update(base, changes).preset().settings() : base, changes);
    }

    static ObjectNode write(Settings settings) {
        return MAPPER.valueToTree(new SettingsDraft(settings));
    }

    /** An object that must give every setting. */
    static Settings read(JsonNode all) {
        write(Settings.textbook()).fieldNames().forEachRemaining(all::required);
        return update(Settings.textbook(), all);
    }

    private static Settings update(Settings base, JsonNode changes) {
        if (!(changes instanceof ObjectNode fields)) {
            throw new IllegalArgumentException("the settings must be an object");
        }
        ObjectNode merged = write(base).setAll(Migrations.asInLessons(fields.deepCopy()));
        Migrations.listCutFamilies(merged);
        try {
            return MAPPER.treeToValue(merged, SettingsDraft.class).build();
        } catch (JsonProcessingException e) {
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
    }
}
