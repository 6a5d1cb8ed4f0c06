package org.tinfo4j.spi;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Size;

/**
 * An open connection to a terminal. One thread may read while another writes; the other methods can be called from any
 * thread at any time, and must not wait for a read or a write.
 */
public interface Device extends Closeable {
    /** The timeout of a read that waits until there is input. */
    long FOREVER = -1;

    /**
     * Writes all of the bytes, and leaves none in a buffer.
     *
     * @throws BrokenPipeException if the reader has gone
     */
    void write(byte[] bytes, int offset, int length) throws IOException;

    /**
     * Writes as many of the bytes as the reader takes within {@code timeoutMillis}, and returns their count. The library
     * gives the rest to {@link #write} on a helper thread, so a device that cannot limit its wait returns 0 at once.
     *
     * @since 0.2.0
     */
    default int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) throws IOException {
        return 0;
    }

    /**
     * Reads what has arrived, waiting up to {@code timeoutMillis} or {@link #FOREVER}. Takes no input after it returns.
     *
     * @return the count; 0 after a timeout, a {@link #wake()} or an interrupt; -1 at the end of input
     */
    int read(byte[] buffer, long timeoutMillis) throws IOException;

    /** Makes the read that is under way, or else the next one, return at once. */
    void wake();

    /** Returns whether the output is shown by a terminal, rather than kept in a file or pipe. */
    boolean isTerminal();

    /** Returns whether the input comes from the terminal that shows the output, so that it can answer a query. */
    default boolean readsTerminal() {
        return isTerminal();
    }

    /**
     * Returns whether a person types the input, even if the output is redirected. Return true when in doubt, because the
     * library hides a password only if this is true.
     *
     * @since 0.3.0
     */
    default boolean isInputInteractive() {
        return readsTerminal();
    }

    /**
     * Returns the stream through which the application can read the same input as this device. For standard input, that
     * is {@link Endpoint#unwrappedSystemIn()}. The library takes what the stream has available before it calls {@link #read},
     * and leaves unused bytes in the stream. Return nothing if there is no such stream, or while a thread of this device
     * is blocked in it.
     *
     * @since 0.3.0
     */
    default Optional<InputStream> sharedInput() {
        return Optional.empty();
    }

    /**
     * Returns the character that the user has chosen for a function such as erasing, or nothing if that function is
     * switched off. The default returns the usual character, as {@link ControlCharacter} lists it.
     *
     * @since 0.3.0
     */
    default OptionalInt controlCharacter(ControlCharacter meaning) {
        return OptionalInt.of(meaning.usual);
    }

    /** Frees what the backend opened, and wakes a read. Modes have been restored by then. */
    @Override
    void close() throws IOException;

    /** Returns the window's size now, if known. */
    default Optional<Size> size() {
        return Optional.empty();
    }

    /** Returns the modes now, if the device has any. */
    default Optional<Modes> modes() throws IOException {
        return Optional.empty();
    }

    /** Sets modes that derive from {@link #modes()} of this device or of one with the same {@link #identity()}. */
    default void setModes(Modes modes) throws IOException {
        throw new IOException("the device has no modes");
    }

    /** Returns when the modes are this process's to change; a background job would otherwise read the shell's. */
    default void awaitControl() {}

    /**
     * Returns whether another job has the terminal, so that this process cannot read it or change its modes without stopping.
     *
     * @since 0.2.0
     */
    default boolean isInBackground() {
        return false;
    }

    /**
     * Returns whether input is waiting to be read. A device that cannot tell without taking it says false.
     *
     * @since 0.2.0
     */
    default boolean hasInput() throws IOException {
        return false;
    }

    /** Equal for devices that share their modes, so that terminals on one tty can close in any order. */
    default Object identity() {
        return this;
    }

    /** Starts telling of resizes and job control, until the device closes. Called at most once. */
    default void listen(Listener listener) {}

    /**
     * Says whether the {@link Listener} must be told of a resize even while nobody reads. A device that learns of resizes
     * from a signal can ignore this.
     *
     * @since 0.3.0
     */
    default void watchSize(boolean watch) {}

    /** Stops the process as Ctrl-Z does and returns when it continues; false if there is no job control. */
    default boolean suspend() {
        return false;
    }

    /** While true, Ctrl-C is left to a child program and does not end this process. */
    default void ignoreInterrupts(boolean ignore) {}

    /**
     * Makes Ctrl-C's signal run an action, on any thread, in place of ending this process. That lasts until this is called
     * with null or the device closes. The action must not run while {@link #ignoreInterrupts} is in force.
     *
     * @since 0.3.0
     */
    default void catchInterrupts(@Nullable Runnable action) {}

    /**
     * Says that the shell or a child has the terminal, or that this process has it again. A device that changed anything
     * when it opened puts that back for the meantime. At exit it is called with true, and the device is not closed.
     *
     * @since 0.2.0
     */
    default void setLent(boolean lent) throws IOException {}

    /**
     * Runs a program with this device as each stream that is not redirected, and returns its exit status. A device
     * returns nothing where {@link ProcessBuilder} can do that.
     *
     * @since 0.2.0
     */
    default OptionalInt run(ProcessBuilder command) throws IOException, InterruptedException {
        return OptionalInt.empty();
    }

    /** Returns the device's own description, used when the type is missing, {@code unknown} or starts with {@code #}. */
    default Optional<Description> description() {
        return Optional.empty();
    }

    /** Returns whether the backend itself interprets the output, so that only {@link #description()} fits it. */
    default boolean isEmulated() {
        return false;
    }

    /** Returns whether sequences work only when written through this device, and not when written to its stream directly. */
    default boolean preparesOutput() {
        return isEmulated();
    }

    /** Returns the encoding of text, if it is not that of the process's locale. */
    default Optional<Charset> charset() {
        return Optional.empty();
    }

    /**
     * Returns the encoding of the input, for a device where that can differ from the output's.
     *
     * @since 0.2.0
     */
    default Optional<Charset> inputCharset() {
        return charset();
    }

    /** Returns what does not work on this device, in words for users. */
    default List<String> limitations() {
        return List.of();
    }

    /** Hears of what happens to a device. Called on any thread. */
    interface Listener {
        /** The window may have another size. */
        void resized();

        /** The process is about to stop. {@link #resumed()} follows on the same thread. */
        void suspending();

        /** The process runs again. */
        void resumed();
    }
}
