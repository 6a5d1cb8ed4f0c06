package org.tinfo4j.internal.session;

import java.util.function.IntConsumer;

/** A {@code putc} of the library's own, which takes a whole sequence in one write. */
public abstract class Bulk implements IntConsumer {
    /** Whatever {@code System.out} is at the time, so that capabilities keep their order with printed text. */
    public static final Bulk STANDARD_OUTPUT = new Bulk() {
        @Override
        void write(byte[] bytes, int length) {
            System.out.write(bytes, 0, length);
            System.out.flush();
        }
    };

    /** The session's device, after what is in its buffer. */
    static Bulk deviceOf(Session session) {
        return new Bulk() {
            @Override
            void write(byte[] bytes, int length) {
                session.screen().emitter().flush();
                session.write(bytes, length);
            }
        };
    }

    abstract void write(byte[] bytes, int length);

    @Override
    public void accept(int b) {
        write(new byte[] {(byte) b}, 1);
    }
}
