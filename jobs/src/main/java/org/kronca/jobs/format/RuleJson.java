package org.kronca.jobs.format;

import java.util.ArrayList;
import org.kronca.error.BadInputException;
import java.util.HashMap;
import java.io.IOException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kronca.rule.Rule;
import java.io.UncheckedIOException;

import com.fasterxml.jackson.core.JsonProcessingException;

/** A rule as a JSON object. */
public final class RuleJson {
    static final JsonFactory FACTORY = new JsonFactory();

    private RuleJson() {}

    public static Rule parse(String json) {
        Map<String, String> flags = new HashMap<>();
        fields(json).forEach((key, value) -> {
            if (flags.put(Words.choose(key, "key", RuleSyntax.KEYS), value) != null) {
                throw new BadInputException("The key " + Words.quote(key) + " is given twice.");
            }
        });
        if (flags.getOrDefault("boundary", "null").isEmpty()) {
            flags.remove("boundary");
        }
        return RuleSyntax.rule(flags);
    }

    /** The object's values as the text of flags. JSON's null is the word null. */
    static Map<String, String> fields(String json) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("Expected a JSON object such as {\"p\":5,\"shape\":[4,4],\"left\":[[1],[1]],\"right\":[[1],[1]]}.");
            }
            Map<String, String> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                if (fields.put(key, value(parser, Words.strip(key).toLowerCase(Locale.ROOT), 0)) != null) {
                    throw new BadInputException("The key " + Words.quote(key) + " is given twice.");
                }
            }
            if (parser.nextToken() != null) {
                throw new BadInputException("There is more text after the rule. For one rule on each line, use --batch.");
            }
            return fields;
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
            throw new BadInputException("The JSON is broken" + place + ": " + e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting).*|\\n.*", "") + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String value(JsonParser parser, String key, int depth) throws IOException {
        if (parser.currentToken().isScalarValue()) {
            return parser.getText();
        }
        if (parser.currentToken() != JsonToken.START_ARRAY || depth == 2) {
            throw new BadInputException("The value of " + Words.quote(key) + " must be a number, a word, or lists of them at most two deep.");
        }
        List<String> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            entries.add(value(parser, key, depth + 1));
        }
        return RuleSyntax.join(key, entries, depth == 1);
    }
}
