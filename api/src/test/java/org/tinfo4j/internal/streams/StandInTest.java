package org.tinfo4j.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StandInTest {
    private static final Map<String, Consumer<PrintStream>> CALLS = Map.of(
            "text", stream -> stream.print("text"),
            "b", stream -> stream.write(new byte[] {'a', 'b', 'c'}, 1, 1),
            "flush", PrintStream::flush);

    private final List<String> replacedGot = new ArrayList<>();
    private final PrintStream replaced = new StandIn(
            new Reporting(replacedGot::add), new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));

    private record Reporting(Consumer<String> call) implements Route {
        @Override
        public void print(String text) {
            call.accept(text);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            call.accept(new String(bytes, offset, length, UTF_8));
        }

        @Override
        public void flush() {
            call.accept("flush");
        }
    }

    private StandIn failingOnce(RuntimeException failure) {
        AtomicBoolean failed = new AtomicBoolean();
        return new StandIn(
                new Reporting(call -> {
                    if (!failed.getAndSet(true)) {
                        throw failure;
                    }
                }),
                replaced);
    }

    @Test
    void aFailedWriteShowsOnlyInCheckError() {
        CALLS.forEach((name, call) -> {
            PrintStream stream = failingOnce(new UncheckedIOException(new IOException()));
            call.accept(stream);
            assertTrue(stream.checkError(), name);
        });
        assertEquals(List.of(), replacedGot);
    }

    @Test
    void afterItsTerminalEachCallGoesToTheStreamThatItReplaced() {
        CALLS.forEach((name, call) -> {
            PrintStream stream = failingOnce(new IllegalStateException());
            replacedGot.clear();
            call.accept(stream);
            assertEquals(List.of(name), replacedGot);
            assertFalse(stream.checkError(), name);
        });
    }
}
