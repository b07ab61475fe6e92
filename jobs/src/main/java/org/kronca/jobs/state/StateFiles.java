package org.kronca.jobs.state;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.kronca.jobs.format.Inputs;
import org.kronca.jobs.format.OutputFile;
import org.kronca.jobs.format.TextInput;

/** States on disk: .npy when reading finds its signature or writing finds its extension, and text otherwise. */
public final class StateFiles {
    private StateFiles() {}

    /** The cells, reduced. Doubts about a file that is still accepted go to the warnings. */
    public static int[] read(String name, Layout layout, Consumer<String> warnings) throws IOException {
        try (InputStream in = Inputs.open(name)) {
            return read(name, in, layout, warnings);
        }
    }

    /** The same from a stream that supports marks. */
    public static int[] read(String name, InputStream in, Layout layout, Consumer<String> warnings) throws IOException {
        return Npy.isNext(in)
                ? Npy.read(name, in, layout)
                : new StateText(new TextInput(name, in), layout).read(warnings);
    }

    public static void write(String name, Layout layout, int[] state) throws IOException {
        write(name, layout, List.of(state).iterator(), -1);
    }

    /** A count of states, one after another; a count of -1 stands for a single state with no index. */
    public static void write(String name, Layout layout, Iterator<int[]> states, int count) throws IOException {
        if (OutputFile.hasExtension(name, "npy")) {
            OutputFile.write(name, out -> Npy.write(out, layout, states, count));
            return;
        }
        OutputFile.writeText(name, out -> {
            for (int index = 1; states.hasNext(); index++) {
                out.write(count < 0 ? "" : (index == 1 ? "" : "\n") + "# vector " + index + " of " + count + "\n");
                writeText(out, layout, states.next());
            }
        });
    }

    /** The first axis along a line, and a blank line between 2-D slices. */
    public static void writeText(Writer out, Layout layout, int[] state) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= state.length; i++) {
            text.append(state[i - 1]).append(i % layout.side(0) == 0 ? '\n' : ' ');
            if (i < state.length && i % (layout.side(0) * layout.side(1)) == 0) {
                text.append('\n');
            }
            if (text.length() > 1 << 15 || i == state.length) {
                out.append(text);
                text.setLength(0);
            }
        }
    }
}
