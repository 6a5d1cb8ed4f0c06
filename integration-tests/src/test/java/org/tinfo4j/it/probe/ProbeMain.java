package org.tinfo4j.it.probe;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tinfo4j.Diagnostics;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;

/** Makes the calls that a test sends over loopback. It needs only java.base, so that it runs on any JVM under test. */
public final class ProbeMain {
    private static final List<String> PACKAGES = List.of("org.tinfo4j.", "org.tinfo4j.it.probe.", "java.lang.");
    private static final List<Object> HANDLES = new ArrayList<>();

    private ProbeMain() {}

    public static void main(String[] args) throws Exception {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0]))) {
            socket.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(socket.getInputStream());
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
            while (true) {
                String target = in.readUTF();
                String method = in.readUTF();
                String[] arguments = new String[in.readInt()];
                for (int i = 0; i < arguments.length; i++) {
                    arguments[i] = in.readUTF();
                }
                if (method.equals("return")) {
                    return;
                }
                if (method.equals("throw")) {
                    throw new IllegalStateException("thrown on request");
                }
                out.writeUTF(call(target, method, arguments));
                out.flush();
            }
        }
    }

    private static String call(String target, String name, String[] texts) throws Exception {
        Object receiver = target.startsWith("@") ? convert(target, Object.class) : null;
        Class<?> type = receiver instanceof Scope ? Scope.class : receiver != null ? receiver.getClass() : find(target);
        for (Method method : type.getMethods()) {
            Object[] arguments = method.getName().equals(name) ? arguments(method, texts) : null;
            if (arguments != null) {
                try {
                    return show(method.invoke(receiver, arguments), arguments);
                } catch (InvocationTargetException e) {
                    return "threw " + e.getCause();
                }
            }
        }
        throw new NoSuchMethodException(target + "." + name + List.of(texts));
    }

    private static Class<?> find(String name) throws ClassNotFoundException {
        for (String prefix : PACKAGES) {
            try {
                return Class.forName(prefix + name);
            } catch (ClassNotFoundException e) {
                // It may be in the next package.
            }
        }
        throw new ClassNotFoundException(name);
    }

    /** Null if the texts do not fit the method. */
    private static Object[] arguments(Method method, String[] texts) {
        Class<?>[] types = method.getParameterTypes();
        if (method.isVarArgs() || types.length != texts.length) {
            return null;
        }
        Object[] arguments = new Object[texts.length];
        for (int i = 0; i < texts.length; i++) {
            arguments[i] = convert(texts[i], types[i]);
            if (arguments[i] == null && !texts[i].equals("null")) {
                return null;
            }
        }
        return arguments;
    }

    private static Object convert(String text, Class<?> type) {
        if (text.matches("@\\d+")) {
            Object handled = HANDLES.get(Integer.parseInt(text.substring(1)));
            return type.isInstance(handled) ? handled : null;
        }
        if (text.equals("null") || type.isAssignableFrom(String.class)) {
            return text.equals("null") ? null : text;
        }
        if (type == int.class || type == boolean.class) {
            return type == int.class ? (Object) Integer.valueOf(text) : (Object) Boolean.valueOf(text);
        }
        return type == int[].class
                ? new int[] {9}
                : type == Duration.class ? Duration.ofMillis(Long.parseLong(text)) : null;
    }

    /** An {@code errret} follows the result after a comma. */
    private static String show(Object result, Object[] arguments) {
        if (result instanceof Terminal
                || result instanceof Terminal.Builder
                || result instanceof Scope
                || result instanceof Diagnostics) {
            if (!HANDLES.contains(result)) {
                HANDLES.add(result);
            }
            return "@" + HANDLES.indexOf(result);
        }
        String text = result instanceof Optional<?> optional
                ? optional.map(String::valueOf).orElse("empty")
                : String.valueOf(result);
        return arguments.length > 0 && arguments[arguments.length - 1] instanceof int[] status
                ? text + "," + status[0]
                : text;
    }
}
