package org.tinfo4j.backend.win32con;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A console that interprets VT, which Wine's does not. It records writes, and knows one sequence: cursor forward. */
final class FakeConsole implements InvocationHandler {
    enum Vt {
        INTERPRETED,
        ACCEPTED_ONLY,
        REFUSED
    }

    private static final long SCREEN = 2;
    private static final long HIDDEN = 3;

    final Win32 system =
            (Win32) Proxy.newProxyInstance(Win32.class.getClassLoader(), new Class<?>[] {Win32.class}, this);
    final Map<Long, Integer> modes = new HashMap<>(Map.of(1L, 0x1f7, SCREEN, 0x3, HIDDEN, 0x3));
    final List<String> writes = new ArrayList<>();
    final Set<Long> open = new HashSet<>();
    boolean failWrites;
    private final Vt vt;
    private int hiddenColumn;

    FakeConsole(Vt vt) {
        this.vt = vt;
    }

    int screenMode() {
        return modes.get(SCREEN);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws IOException {
        return switch (method.getName()) {
            case "standardHandle" -> 9L;
            case "isConsole" -> true;
            case "open" -> opened(arguments[0].equals("CONIN$") ? 1 : SCREEN);
            case "createScreen" -> opened(HIDDEN);
            case "createEvent" -> opened(4);
            case "setEvent" -> null;
            case "close" -> open.remove((Long) arguments[0]);
            case "mode" -> modes.get((Long) arguments[0]);
            case "setMode" -> setMode((Long) arguments[0], (Integer) arguments[1]);
            case "writeConsole" -> write((Long) arguments[0], (String) arguments[1]);
            case "screenInfo" -> new Win32.ScreenInfo(hiddenColumn, 0, 7, 0, 8970, 119, 8999);
            default -> throw new AssertionError("VT mode does not call " + method.getName());
        };
    }

    private long opened(long handle) {
        open.add(handle);
        return handle;
    }

    private Object setMode(long handle, int mode) throws IOException {
        if (vt == Vt.REFUSED && (mode & VtRenderer.VIRTUAL_TERMINAL_PROCESSING) != 0) {
            throw new IOException("invalid parameter");
        }
        return modes.put(handle, mode);
    }

    private Object write(long handle, String text) throws IOException {
        boolean interpreted = vt == Vt.INTERPRETED && (modes.get(handle) & 0x5) == 0x5;
        if (handle == HIDDEN) {
            hiddenColumn = interpreted && text.equals("\033[2C") ? 2 : text.length();
        } else if (failWrites) {
            throw new IOException("the console is gone");
        } else {
            writes.add(interpreted ? text : "shown as cells: " + text);
        }
        return null;
    }
}
