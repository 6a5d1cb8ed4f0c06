package org.tinfo4j.spi;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.PrintStream;

/**
 * Tells the JDK's own {@code System.out} and {@code System.err} from streams that an application has put in their place.
 * A device can write past the former, and so never wait for their locks.
 *
 * @since 0.3.0
 */
public final class JdkStreams {
    private static final int JDK_BUFFER_SIZE = 128;

    private JdkStreams() {}

    /** Returns whether a stream is one that the JDK made for a standard descriptor. Nothing is written to it. */
    public static boolean isOriginal(PrintStream stream) {
        // A PrintStream does not say where it leads. But a write past the end of an empty array sends nothing, and its
        // exception's trace shows the streams that it went through. Only the JDK puts so small a buffer before a file.
        if (stream.getClass() != PrintStream.class) {
            return false;
        }
        try {
            stream.write(new byte[0], 0, JDK_BUFFER_SIZE);
            return false;
        } catch (RuntimeException e) {
            return passesBufferToFile(e.getStackTrace());
        }
    }

    private static boolean passesBufferToFile(StackTraceElement[] trace) {
        boolean reachedFile = false;
        boolean passedBuffer = false;
        for (StackTraceElement frame : trace) {
            String name = frame.getClassName();
            if (name.equals(PrintStream.class.getName())) {
                break;
            } else if (!name.startsWith("java.") && !name.startsWith("jdk.") && !name.startsWith("com.oracle.svm.")) {
                return false;
            }
            reachedFile |= name.equals(FileOutputStream.class.getName());
            passedBuffer |= reachedFile && name.equals(BufferedOutputStream.class.getName());
        }
        // A JVM that keeps no traces gives no reason to doubt.
        return passedBuffer || trace.length == 0;
    }
}
