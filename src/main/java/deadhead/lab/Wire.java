package deadhead.lab;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;

/**
 * What Deadhead and an adapter say to each other, one JSON object a line.
 *
 * <pre>
 * to the adapter:    {"call": "price", "fresh": true, "arguments": [town, duals]}
 * from it, at last:  {"answer": …}  or  {"error": "a sentence", "fatal": false}
 * and before that:   {"probe": candidate}, to which it is told {"down": …, "up": …}
 * </pre>
 *
 * A fresh call begins a new run, which must not see the state of the last one.
 */
final class Wire {
    /** The adapter's lines begin with this, as in RFC 7464. So all other output is the student's own. */
    static final char RECORD_SEPARATOR = '\u001e';

    /** With a bare Infinity, as Python has it, and with no guess at what an answer of the wrong type means. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .build();

    private Wire() {}
}
