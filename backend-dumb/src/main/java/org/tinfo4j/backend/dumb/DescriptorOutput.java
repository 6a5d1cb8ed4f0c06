package org.tinfo4j.backend.dumb;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** A descriptor of this process. 1 and 2 are whatever {@code System.out} and {@code System.err} are, which IDEs replace. */
final class DescriptorOutput extends OutputStream {
    private final int descriptor;

    DescriptorOutput(int descriptor) {
        this.descriptor = descriptor;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (descriptor == 1 || descriptor == 2) {
            PrintStream stream = descriptor == 1 ? System.out : System.err;
            stream.write(bytes, offset, length);
            if (stream.checkError()) {
                throw new IOException("standard " + (descriptor == 1 ? "output" : "error") + " is closed or full");
            }
            return;
        }
        try (OutputStream out = new FileOutputStream("/dev/fd/" + descriptor, true)) {
            out.write(bytes, offset, length);
        }
    }
}
