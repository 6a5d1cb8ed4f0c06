package org.tinfo4j;

import java.util.List;
import org.tinfo4j.internal.print.Progress;
import org.tinfo4j.internal.print.StatusUpdates;

/** Makes the scopes that {@link Terminal} hands out. Were that class to name their types, its loading would load them too. */
final class OpenScopes {
    private OpenScopes() {}

    static Scope of(Runnable end) {
        return new Plain(end);
    }

    static StatusLines of(StatusUpdates updates) {
        return new Status(updates);
    }

    static TaskbarProgress of(Progress progress) {
        return new Taskbar(progress);
    }

    private record Plain(Runnable end) implements Scope {
        @Override
        public void close() {
            end.run();
        }
    }

    private record Status(StatusUpdates updates) implements StatusLines {
        @Override
        public void set(List<? extends CharSequence> lines) {
            updates.set(lines);
        }

        @Override
        public void close() {
            updates.end();
        }
    }

    private record Taskbar(Progress progress) implements TaskbarProgress {
        @Override
        public void set(int percent) {
            progress.set(percent, false);
        }

        @Override
        public void setFailed(int percent) {
            progress.set(percent, true);
        }

        @Override
        public void close() {
            progress.end();
        }
    }
}
