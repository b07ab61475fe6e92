package org.kronca.jobs.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kronca.error.BadInputException;
import org.kronca.internal.limit.Limits;

/** The one place where bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending. */
public final class TextInput implements Closeable {
    /** The most characters in a config file, a rule file, or one line of a batch or a list. */
    public static final int MAX_CHARS = 1 << 20;

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int at;
    private int end;
    private long line = 1;
    private boolean afterReturn;

    /** The stream must support marks. */
    public TextInput(String name, InputStream in) throws IOException {
        this.name = name;
        in.mark(4);
        byte[] head = Arrays.copyOf(in.readNBytes(2), 2);
        in.reset();
        int mark = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        Charset charset = StandardCharsets.UTF_8;
        if (mark == 0xFFFE || (head[0] != 0 && head[1] == 0 && in.available() > 1)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (mark == 0xFEFF || (head[0] == 0 && head[1] != 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        // Bytes of a legacy code page become U+FFFD. That loses nothing, as only comments and titles may hold them.
        this.reader = new InputStreamReader(in, charset);
    }

    public static TextInput open(String name) throws IOException {
        return new TextInput(name, Inputs.open(name));
    }

    /** The whole of a small file. */
    public static String readAll(String name) throws IOException {
        try (TextInput in = open(name)) {
            StringBuilder text = new StringBuilder();
            for (int c = in.read(); c >= 0; c = in.read()) {
                if (text.append((char) c).length() > MAX_CHARS) {
                    throw new BadInputException(
                            name + " is longer than the limit of " + Limits.format(MAX_CHARS) + " characters.");
                }
            }
            return text.toString();
        }
    }

    public String name() {
        return name;
    }

    /** The number of the line that the next character is on. */
    public long line() {
        return line;
    }

    /** The next character, with every line ending as a line feed and no byte-order marks, or -1 at the end. */
    public int read() throws IOException {
        while (true) {
            if (at == end) {
                at = 0;
                end = Math.max(0, reader.read(buffer));
                if (end == 0) {
                    return -1;
                }
            }
            char c = buffer[at++];
            boolean skip = c == '\uFEFF' || (c == '\n' && afterReturn);
            afterReturn = c == '\r';
            if (!skip) {
                line += c == '\n' || c == '\r' ? 1 : 0;
                return c == '\r' ? '\n' : c;
            }
        }
    }

    /** The next line, or null at the end. One that is too long is passed over and refused, so reading can go on. */
    public @Nullable String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        int c = read();
        if (c < 0) {
            return null;
        }
        for (; c >= 0 && c != '\n'; c = read()) {
            if (text.length() <= MAX_CHARS) {
                text.append((char) c);
            }
        }
        if (text.length() > MAX_CHARS) {
            throw new BadInputException(
                    "The line is longer than the limit of " + Limits.format(MAX_CHARS) + " characters.");
        }
        return text.toString();
    }

    /** The same refusal, with the place in front. */
    public static BadInputException at(String name, long line, BadInputException cause) {
        return new BadInputException(name + ", line " + line + ": " + cause.getMessage());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
