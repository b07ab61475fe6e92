package org.kronca.jobs.format;

import java.io.IOException;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.PrintWriter;

/** Writes one JSON object on one line. */
public final class JsonLine {
    private JsonLine() {}

    /** What goes between the braces. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    public static void print(PrintWriter out, Fields fields) throws IOException {
        try (JsonGenerator json = RuleJson.FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        out.println();
    }
}
