package org.kronca.jobs.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kronca.error.BadInputException;

class StateFilesTest {
    private static final int[] CELLS = {0, 1, 2, 3, 4, 0};

    private static int[] read(byte[] bytes, int p, List<String> warnings, int... sides) throws IOException {
        return StateFiles.read("state", new ByteArrayInputStream(bytes), new Layout(sides, p), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 2\n3 4 0\n",
                "0,1,2\r\n3,4,0",
                "0;1;2;\r3;4;0;\r;;;\r",
                "\uFEFF0\t1\t2\n\n3\t4\t0",
                "012\n340\n",
                "012340",
                "012 340",
                "0123\n40",
                "# 2 rows\n0 1 2 # first\n% more\n3 4 0 // last",
                "My 3x2 pattern, 2026\n0 1 2\n3 4 0",
                "sep=;\n\"0\";\"1\";\"2\"\n\"3\";\"4\";\"0\"",
                "[[0 1 2]\n [3 4 0]]",
                "0.0 1.000e+00 2.\n+3 -1 100000000000000000000000",
                "Größe 3\n-----\n012\n340\u001a"
            })
    void textAsPeopleSaveItGivesTheSameCells(String text) throws IOException {
        for (Charset charset : List.of(
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_16,
                Charset.forName("x-UTF-16LE-BOM"),
                StandardCharsets.UTF_16LE)) {
            List<String> warnings = new ArrayList<>();
            assertArrayEquals(CELLS, read(text.getBytes(charset), 5, warnings, 3, 2), charset.name());
            assertEquals(List.of(), warnings);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 2 3 4                 | 5    | holds 5 cells, but the shape 3x2 has 6
            012/340/111/222/333/444   | 5    | holds 18 cells
            012/340                   | 11   | holds 2 cells
            10 3 4 0 1                | 5    | holds 5 cells
            0 1 2/3 4 O               | 5    | Line 2 was taken for a title, because of 'O'
            0 1 2/3 4.5 0             | 5    | line 2: '4.5' is not a whole number
            0 1 2/3 1.000 0           | 1009 | some write a thousand that way
            """)
    void doubtfulTextIsRefused(String text, int p, String words) {
        String message = assertThrows(
                        BadInputException.class,
                        () -> read(
                                text.replace('/', '\n').getBytes(StandardCharsets.UTF_8), p, new ArrayList<>(), 3, 2))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aTransposedFileIsPointedOut() throws IOException {
        List<String> warnings = new ArrayList<>();
        assertArrayEquals(CELLS, read("0 1\n2 3\n4 0\n".getBytes(StandardCharsets.UTF_8), 5, warnings, 3, 2));
        assertEquals(1, warnings.size());
    }
}
