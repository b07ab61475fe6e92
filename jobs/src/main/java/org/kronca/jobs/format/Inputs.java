package org.kronca.jobs.format;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.kronca.error.BadInputException;

/** Opens what users name: a local file, a Hadoop URI, or "-" for standard input. Only a URI loads Hadoop. */
public final class Inputs {
    private static final Pattern SCHEME = Pattern.compile("(file:|[a-zA-Z][a-zA-Z0-9+.-]+:/)/.*", Pattern.DOTALL);

    private Inputs() {}

    static boolean hasScheme(String name) {
        return SCHEME.matcher(name).matches();
    }

    static Path local(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quote(name) + " is not a valid path.");
        }
    }

    /** The same place as a Hadoop path. */
    public static Storage storage(String name) throws IOException {
        return Storage.at(hasScheme(name) ? name : "file:" + local(name).toAbsolutePath());
    }

    public static boolean isFolder(String name) throws IOException {
        return hasScheme(name) ? Storage.at(name).isFolder() : Files.isDirectory(local(name));
    }

    /** Whether the next bytes are these Latin-1 characters. It takes none of them from a stream that supports marks. */
    public static boolean startsWith(InputStream in, String signature) throws IOException {
        in.mark(signature.length());
        String head = new String(in.readNBytes(signature.length()), StandardCharsets.ISO_8859_1);
        in.reset();
        return head.equals(signature);
    }

    public static InputStream open(String name) throws IOException {
        if (name.equals("-")) {
            return new BufferedInputStream(System.in);
        }
        try {
            if (isFolder(name)) {
                throw new BadInputException(name + " is a folder, not a file.");
            }
            if (hasScheme(name)) {
                return new BufferedInputStream(Storage.at(name).open());
            }
            // Unlike a channel, this stream also works on a pipe.
            return new BufferedInputStream(new FileInputStream(local(name).toFile()));
        } catch (FileNotFoundException | AccessDeniedException e) {
            boolean exists = !hasScheme(name) && Files.exists(local(name));
            throw new BadInputException(
                    exists ? "There is no permission to read " + name + "." : "There is no file " + name + ".");
        }
    }
}
