package org.tinfo4j.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.support.Threads;

/** The steps of exit, on terminals that only note them. */
@Timeout(30)
class ExitHookTest {
    private final List<String> log = new CopyOnWriteArrayList<>();

    private class Noting implements ExitHook.Guarded {
        private final String name;
        private final boolean owes;
        private int waitsNeeded;

        Noting(String name, boolean owes, int waitsNeeded) {
            this.name = name;
            this.owes = owes;
            this.waitsNeeded = waitsNeeded;
        }

        @Override
        public void beginExit() {
            log.add("begin " + name);
        }

        @Override
        public void finishExit(Deadline deadline) {
            log.add("finish " + name);
        }

        @Override
        public boolean awaitOutput(Deadline deadline) {
            log.add("wait " + name);
            return --waitsNeeded <= 0;
        }

        @Override
        public boolean owesOutput(boolean streamsAreFree) {
            return owes;
        }
    }

    private static void exit(ExitHook.Guarded... terminals) {
        try {
            for (ExitHook.Guarded terminal : terminals) {
                assertTrue(ExitHook.add(terminal));
            }
            ExitHook.restoreIfExiting();
            ExitHook.exit();
        } finally {
            Arrays.stream(terminals).forEach(ExitHook::remove);
        }
    }

    @Test
    void allBeginBeforeAnyIsWaitedForAndOnlyOwedOutputIsWaitedForAgain() {
        exit(new Noting("a", true, 3), new Noting("b", false, 3));
        exit();
        assertEquals(
                List.of("begin a", "begin b", "finish a", "finish b", "wait a", "wait a", "wait a", "wait b"), log);
    }

    @Test
    void aTerminalThatCannotBeginStillGetsItsModesBack() {
        exit(new Noting("a", false, 1) {
            @Override
            public void beginExit() {
                throw new NoClassDefFoundError();
            }
        });
        assertEquals(List.of("finish a", "wait a"), log);
    }

    @Test
    void afterASignalNobodyWaitsForASlowReader() throws Exception {
        Threads.start(() -> {
                    Thread.currentThread().setName("SIGTERM handler");
                    exit(new Noting("a", true, 3));
                    Thread.currentThread().setName("done");
                    return true;
                })
                .get();
        assertEquals(List.of("begin a", "finish a", "wait a"), log);
    }

    @Test
    void bothStandardStreamsAreFlushedOnADaemonThreadThatHoldsNoLoader() {
        PrintStream out = System.out;
        PrintStream err = System.err;
        OutputStream noting = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                Thread thread = Thread.currentThread();
                log.add(thread.getName() + " " + thread.isDaemon() + " " + thread.getContextClassLoader() + " "
                        + thread.getThreadGroup().getParent());
            }
        };
        System.setOut(new PrintStream(noting, false, UTF_8));
        System.setErr(new PrintStream(noting, false, UTF_8));
        try {
            exit();
            Threads.await(() -> log.size() >= 2);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertEquals(Set.of("tinfo4j-restore true null null"), Set.copyOf(log));
    }
}
