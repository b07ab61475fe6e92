package org.kronca.jobs.format;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.kronca.error.BadInputException;

/** A path on any of Hadoop's file systems. */
public record Storage(FileSystem fs, Path path) {
    private static final String PREFIX = "spark.hadoop.";

    /** Reads the {@code spark.hadoop.*} settings from system properties, which is where spark-submit puts them. */
    public static Storage at(String name) throws IOException {
        Configuration conf = new Configuration();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(PREFIX)) {
                conf.set(key.substring(PREFIX.length()), System.getProperty(key));
            }
        }
        try {
            // A colon in a plain path is part of a name.
            Path path = Inputs.hasScheme(name) ? new Path(name) : new Path(null, null, name);
            FileSystem fs = path.getFileSystem(conf);
            // Without this, local files get hidden checksum files that go stale when people move or edit them.
            return new Storage(
                    fs instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : fs, fs.makeQualified(path));
        } catch (IllegalArgumentException | UnsupportedFileSystemException e) {
            throw new BadInputException("Cannot use the path " + Words.quote(name) + ": " + e.getMessage());
        } catch (RuntimeException e) {
            if (e.getCause() instanceof ClassNotFoundException missing) {
                throw new BadInputException("The connector for " + name + " is not on the class path: "
                        + missing.getMessage() + ". See docs/cluster.md.");
            }
            throw e;
        }
    }

    public Storage child(String name) {
        return new Storage(fs, new Path(path, new Path(null, null, name)));
    }

    public Storage sibling(String name) {
        return new Storage(fs, path.getParent()).child(name);
    }

    /** The whole URI. */
    public String location() {
        return path.toString();
    }

    public boolean isFolder() throws IOException {
        return exists() && fs.getFileStatus(path).isDirectory();
    }

    public OutputStream create() throws IOException {
        return fs.create(path, false);
    }

    public String name() {
        return path.getName();
    }

    public InputStream open() throws IOException {
        return fs.open(path);
    }

    public byte[] read() throws IOException {
        try (InputStream in = open()) {
            return in.readAllBytes();
        }
    }

    public void write(byte[] bytes) throws IOException {
        try (FSDataOutputStream out = fs.create(path, true)) {
            out.write(bytes);
            if (out.hasCapability("hsync")) {
                out.hsync();
            }
        } catch (FSError e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public boolean exists() throws IOException {
        return fs.exists(path);
    }

    /** The entries by name, or none if there is no such folder. */
    public List<FileStatus> list() throws IOException {
        try {
            return Arrays.stream(fs.listStatus(path)).sorted().toList();
        } catch (FileNotFoundException e) {
            return List.of();
        }
    }

    /** Deletes this with all that is in it, if it exists. */
    public void delete() throws IOException {
        if (!fs.delete(path, true) && exists()) {
            throw new IOException("Cannot delete " + path);
        }
    }

    /** Replaces the target. That is atomic on a local disk; elsewhere the target is deleted first. */
    public void moveTo(Storage target) throws IOException {
        if (!"file".equals(path.toUri().getScheme())) {
            target.delete();
        }
        if (!fs.rename(path, target.path)) {
            throw new IOException("Cannot move " + path + " to " + target.path);
        }
    }

    /** As Spark's readers take it, which would otherwise expand wildcards. */
    public String literal() {
        return path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
    }
}
