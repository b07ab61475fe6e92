package org.kronca.jobs.format;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.kronca.error.BadInputException;

/** Writes a file that appears whole or not at all: under another name first, which is then renamed. */
public final class OutputFile {
    /** Writes the content. It need not close the stream. */
    public interface Content {
        void write(OutputStream out) throws IOException;
    }

    /** Writes text. */
    public interface Text {
        void write(Writer out) throws IOException;
    }

    private OutputFile() {}

    public static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Refuses a name that cannot be written, so that it is known before the work is done. */
    public static void requireWritable(String name) {
        if (name.equals("-") || Inputs.hasScheme(name)) {
            return;
        }
        Path path = Inputs.local(name).toAbsolutePath();
        if (Files.isDirectory(path)) {
            throw new BadInputException(Words.quote(name) + " is a folder. Give the name of a file.");
        }
        Path parent = path.getParent();
        while (parent != null && !Files.exists(parent)) {
            parent = parent.getParent();
        }
        if (!isDevice(path) && (parent == null || !Files.isDirectory(parent) || !Files.isWritable(parent))) {
            throw new BadInputException(
                    "Cannot write " + name + ", because " + parent + " is not a folder that you may write to.");
        }
    }

    private static boolean isDevice(Path path) {
        return Files.exists(path)
                && (!Files.isRegularFile(path) || (path.startsWith("/dev") && !path.startsWith("/dev/shm")));
    }

    public static void writeText(String name, Text text) throws IOException {
        write(name, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.write(writer);
            writer.flush();
        });
    }

    /** The name is a local path, a Hadoop URI, or "-" for standard output. */
    public static void write(String name, Content content) throws IOException {
        requireWritable(name);
        if (name.equals("-")) {
            fill(new FileOutputStream(FileDescriptor.out), content);
        } else if (Inputs.hasScheme(name)) {
            writeRemote(Storage.at(name), content);
        } else if (isDevice(Inputs.local(name))) {
            try (OutputStream out = new FileOutputStream(name, true)) {
                fill(out, content);
            }
        } else {
            Path path = Inputs.local(name);
            writeLocal(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
        }
    }

    private static String draftName() {
        return ".kronca-" + Long.toHexString(System.nanoTime()) + "-"
                + ProcessHandle.current().pid() + ".tmp";
    }

    private static void writeLocal(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(draftName());
        Path folder = draft.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                fill(out, content);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeRemote(Storage target, Content content) throws IOException {
        if (target.isFolder()) {
            throw new BadInputException(target.location() + " is a folder. Give the name of a file.");
        }
        Storage draft = target.sibling(draftName());
        try {
            try (OutputStream out = draft.create()) {
                fill(out, content);
            }
            draft.moveTo(target);
        } finally {
            draft.delete();
        }
    }

    private static void fill(OutputStream out, Content content) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.write(buffered);
        buffered.flush();
    }
}
