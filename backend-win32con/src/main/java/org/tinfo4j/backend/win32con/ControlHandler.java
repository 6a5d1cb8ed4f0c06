package org.tinfo4j.backend.win32con;

import com.sun.jna.CallbackProxy;

/** A {@code PHANDLER_ROUTINE}. As a proxy it is called through JNA's own interface, which needs no export of ours. */
final class ControlHandler implements CallbackProxy {
    private static final int CTRL_C_EVENT = 0;

    private final Runnable handler;

    ControlHandler(Runnable handler) {
        this.handler = handler;
    }

    /** Returns 0, so that the next handler runs too. Ctrl-C is left to the JVM, which runs its shutdown hooks. */
    @Override
    public Object callback(Object[] arguments) {
        if (!arguments[0].equals(CTRL_C_EVENT)) {
            handler.run();
        }
        return 0;
    }

    @Override
    public Class<?>[] getParameterTypes() {
        return new Class<?>[] {int.class};
    }

    @Override
    public Class<?> getReturnType() {
        return int.class;
    }
}
