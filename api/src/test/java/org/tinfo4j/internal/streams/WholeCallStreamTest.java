package org.tinfo4j.internal.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Each call of a stream or a writer is passed on in one piece. */
class WholeCallStreamTest {
    private static final List<String> VALUES = List.of("true", "c", "1", "2", "3.5", "4.5", "ab", "[]", "null");

    private final List<String> pieces = new ArrayList<>();
    private final PrintStream stream = new WholeCallStream() {
        @Override
        public void print(String text) {
            pieces.add(text);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            pieces.add(new String(bytes, offset, length, ISO_8859_1));
        }

        @Override
        public void flush() {
            pieces.add("flush");
        }
    };
    private final PrintWriter writer = new WholeCallWriter(new Writer() {
        @Override
        public void write(char[] characters, int offset, int length) {
            pieces.add(new String(characters, offset, length));
        }

        @Override
        public void flush() {
            pieces.add("flush");
        }

        @Override
        public void close() {
            pieces.add("close");
        }
    });

    private void assertValuesEndIn(String end) {
        assertEquals(VALUES.stream().map(value -> value + end).toList(), pieces);
    }

    @Test
    void aStreamPrintsEachKindOfValue() {
        stream.print(true);
        stream.print('c');
        stream.print(1);
        stream.print(2L);
        stream.print(3.5f);
        stream.print(4.5);
        stream.print(new char[] {'a', 'b'});
        stream.print(List.of());
        stream.print((Object) null);
        assertValuesEndIn("");
    }

    @Test
    void aStreamsLineComesWithItsEnd() {
        stream.println(true);
        stream.println('c');
        stream.println(1);
        stream.println(2L);
        stream.println(3.5f);
        stream.println(4.5);
        stream.println(new char[] {'a', 'b'});
        stream.println(List.of());
        stream.println((String) null);
        assertValuesEndIn(System.lineSeparator());
    }

    @Test
    void aWritersLineComesWithItsEnd() {
        writer.println(true);
        writer.println('c');
        writer.println(1);
        writer.println(2L);
        writer.println(3.5f);
        writer.println(4.5);
        writer.println(new char[] {'a', 'b'});
        writer.println(List.of());
        writer.println((String) null);
        assertValuesEndIn("\n");
    }

    @Test
    void aStreamFormatsFirstAndClosingOnlyFlushes() {
        assertSame(stream, stream.format("%s-%s", "a", "b"));
        assertSame(stream, stream.format(Locale.GERMANY, "%.1f!", 1.5));
        stream.close();
        stream.println();
        stream.write(0xe9);
        assertEquals(List.of("a-b", "1,5!", "flush", System.lineSeparator(), "é"), pieces);
    }

    @Test
    void aWriterFormatsFirstAndClosingOnlyFlushes() {
        assertSame(writer, writer.format("%s-%s", "a", "b"));
        assertSame(writer, writer.format(Locale.GERMANY, "%.1f!", 1.5));
        writer.close();
        writer.println();
        assertEquals(List.of("a-b", "1,5!", "flush", "\n"), pieces);
    }
}
