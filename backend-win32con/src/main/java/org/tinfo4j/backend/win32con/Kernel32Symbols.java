package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds kernel32's functions, if possible without {@code NativeLibrary} and the cleaner thread that it starts. */
final class Kernel32Symbols {
    private static final String LIBRARY = "kernel32.dll";

    private static final int SEARCH_SYSTEM32 = 0x800;

    private final Map<String, Function> found = new ConcurrentHashMap<>();
    private final long module;
    private final Function getProcAddress;

    Kernel32Symbols() {
        if (Native.POINTER_SIZE != Long.BYTES) {
            throw new UnsupportedOperationException("a 32-bit JVM is not supported");
        }
        Pointer[] entries = entryPoints("GetModuleHandleA", "GetProcAddress");
        module = Function.getFunction(entries[0]).invokeLong(new Object[] {ascii(LIBRARY)});
        getProcAddress = Function.getFunction(entries[1]);
    }

    private static Pointer[] entryPoints(String... names) {
        Pointer[] entries = new Pointer[names.length];
        try {
            Object library = accessible("open", String.class, int.class).invoke(null, LIBRARY, 0);
            for (int i = 0; i < names.length; i++) {
                entries[i] = new Pointer((Long)
                        accessible("findSymbol", long.class, String.class).invoke(null, library, names[i]));
            }
        } catch (ReflectiveOperationException | RuntimeException | NoClassDefFoundError e) {
            // The module path. The option makes the instance our own to close, after which that thread ends by itself.
            try (NativeLibrary library =
                    NativeLibrary.getInstance(LIBRARY, Map.of(Kernel32Symbols.class.getName(), true))) {
                Arrays.setAll(entries, i -> new Pointer(Pointer.nativeValue(library.getFunction(names[i]))));
            }
        }
        return entries;
    }

    private static Method accessible(String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = Native.class.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }

    Function get(String name) {
        return found.computeIfAbsent(name, missing -> {
            long address = getProcAddress.invokeLong(new Object[] {module, ascii(missing)});
            if (address == 0) {
                throw new UnsatisfiedLinkError(LIBRARY + " has no " + missing);
            }
            return Function.getFunction(new Pointer(address));
        });
    }

    /** A function of another system library, or null. */
    @Nullable
    Function find(String library, String name) {
        long other = get("LoadLibraryExA").invokeLong(new Object[] {ascii(library), 0L, SEARCH_SYSTEM32});
        long address = other == 0 ? 0 : getProcAddress.invokeLong(new Object[] {other, ascii(name)});
        return address == 0 ? null : Function.getFunction(new Pointer(address));
    }

    private static byte[] ascii(String text) {
        return (text + '\0').getBytes(US_ASCII);
    }
}
