package org.tinfo4j.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.stream.Stream;
import org.tinfo4j.Term;

/** The system's ncurses, called through JNA. Strings have one char per byte. */
final class Ncurses {
    private final NativeLibrary library = NativeLibrary.getInstance("libncursesw.so.6");
    private final NativeLibrary libc = NativeLibrary.getInstance("c");
    private final Pointer nowhere = libc.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "r+"});
    private final StringBuilder sent = new StringBuilder();
    final Putc putc = b -> sent.append((char) (b & 0xff)).length();

    public interface Putc extends Callback {
        int invoke(int b);
    }

    int call(String name, Object... arguments) {
        return library.getFunction(name).invokeInt(toC(arguments));
    }

    Pointer pointer(String name, Object... arguments) {
        return library.getFunction(name).invokePointer(toC(arguments));
    }

    String string(String name, Object... arguments) {
        Pointer result = pointer(name, arguments);
        return result == null
                ? null
                : Pointer.nativeValue(result) == -1 ? Term.NOT_A_STRING : result.getString(0, "ISO-8859-1");
    }

    /** What a call gives to {@link #putc}. */
    String capture(String name, Object... arguments) {
        sent.setLength(0);
        call(name, arguments);
        return sent.toString();
    }

    List<String> names(String array) {
        return List.of(library.getGlobalVariableAddress(array).getStringArray(0));
    }

    String setupterm(String type) {
        int[] status = {9};
        return call("setupterm", type, libc.getFunction("fileno").invokeInt(new Object[] {nowhere}), status) + ","
                + status[0];
    }

    /** A curses screen at 9600 baud, since only there do padding and colour apply. */
    Pointer newterm(String type) {
        Pointer screen = pointer("newterm", type, nowhere, nowhere);
        library.getGlobalVariableAddress("ospeed").setShort(0, (short) 13);
        return screen;
    }

    private static Object[] toC(Object[] arguments) {
        return Stream.of(arguments)
                .map(argument -> argument instanceof String text ? (text + '\0').getBytes(ISO_8859_1) : argument)
                .toArray();
    }
}
