package org.tinfo4j.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;

/** An independent screen: libvterm, called through JNA. The layouts are those of its 0.1 header. */
public final class VirtualScreen implements AutoCloseable {
    private static final int CURSOR_VISIBLE = 1;
    private static final int ALTERNATE_SCREEN = 3;
    private static final int MOUSE = 8;
    private static final int CELL_SIZE = 64;
    private static final int DEFAULT_COLOR = 6;

    private final NativeLibrary library = load();
    private final Map<Integer, Integer> properties = new HashMap<>();
    private final Memory callbacks = new Memory(16L * Long.BYTES);
    private final PropertyCallback onProperty = (property, value, user) -> {
        properties.put(property, property == MOUSE ? value.getInt(0) : value.getByte(0));
        return 1;
    };
    private final Pointer terminal;
    private final Pointer screen;
    private final Pointer state;
    private final Size size;

    public interface PropertyCallback extends Callback {
        int invoke(int property, Pointer value, Pointer user);
    }

    /** Text is empty in a blank cell, and in the second half of a wide one. */
    public record Cell(String text, Style style) {}

    public VirtualScreen(int rows, int columns) {
        size = new Size(rows, columns);
        terminal = pointer("vterm_new", rows, columns);
        call("vterm_set_utf8", terminal, 1);
        screen = pointer("vterm_obtain_screen", terminal);
        state = pointer("vterm_obtain_state", terminal);
        callbacks.clear();
        callbacks.setPointer(3L * Long.BYTES, CallbackReference.getFunctionPointer(onProperty));
        call("vterm_screen_set_callbacks", screen, callbacks, Pointer.NULL);
        call("vterm_screen_enable_altscreen", screen, 1);
        call("vterm_screen_reset", screen, 1);
    }

    private static NativeLibrary load() {
        try {
            return NativeLibrary.getInstance("libvterm.so.0");
        } catch (UnsatisfiedLinkError e) {
            Need.that(false, "the package libvterm0");
            throw e;
        }
    }

    public VirtualScreen play(String output) {
        return play(output.getBytes(UTF_8));
    }

    public VirtualScreen play(byte[] bytes) {
        call("vterm_input_write", terminal, bytes, (long) bytes.length);
        return this;
    }

    /** What the terminal has sent back since the last call. */
    public String replies() {
        byte[] buffer = new byte[4096];
        return new String(buffer, 0, call("vterm_output_read", terminal, buffer, (long) buffer.length), UTF_8);
    }

    public Cell cell(int row, int column) {
        ByteBuffer cell = ByteBuffer.allocate(CELL_SIZE).order(ByteOrder.LITTLE_ENDIAN);
        byte[] bytes = new byte[CELL_SIZE];
        call("vterm_screen_get_cell", screen, ((long) column << 32) | row, bytes);
        cell.put(0, bytes);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 6 && cell.getInt(4 * i) > 0; i++) {
            text.appendCodePoint(cell.getInt(4 * i));
        }
        int bits = cell.getInt(28);
        Style style = Style.PLAIN
                .underline(Underline.values()[(bits >> 1) & 3])
                .foreground(color(cell, 32))
                .background(color(cell, 36));
        Map<Integer, Attribute> attributes = Map.of(
                1,
                Attribute.BOLD,
                8,
                Attribute.ITALIC,
                16,
                Attribute.BLINK,
                32,
                Attribute.REVERSE,
                64,
                Attribute.STRIKETHROUGH);
        for (Map.Entry<Integer, Attribute> attribute : attributes.entrySet()) {
            style = (bits & attribute.getKey()) != 0 ? style.with(attribute.getValue()) : style;
        }
        return new Cell(text.toString(), style);
    }

    private static Color color(ByteBuffer cell, int at) {
        if ((cell.get(at) & DEFAULT_COLOR) != 0) {
            return Color.DEFAULT;
        }
        return (cell.get(at) & 1) != 0
                ? Color.palette(cell.get(at + 1) & 0xff)
                : Color.rgb(cell.get(at + 1) & 0xff, cell.get(at + 2) & 0xff, cell.get(at + 3) & 0xff);
    }

    /** The rows, without the blanks that end them. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < size.rows(); row++) {
            byte[] text = new byte[32 * size.columns()];
            int length = call(
                    "vterm_screen_get_text",
                    screen,
                    text,
                    (long) text.length,
                    ((long) (row + 1) << 32) | row,
                    (long) size.columns() << 32);
            rows.add(new String(text, 0, length, UTF_8).stripTrailing());
        }
        return rows;
    }

    public String text() {
        return String.join("\n", rows()).strip();
    }

    public Position cursor() {
        int[] position = new int[2];
        call("vterm_state_get_cursorpos", state, position);
        return new Position(position[0], position[1]);
    }

    /** The style that the next character would get. This prints one, so it is for the end of a test. */
    public Style pen() {
        return play("\033[H.").cell(0, 0).style();
    }

    /** The names of the modes that differ from a fresh terminal's. */
    public Set<String> modes() {
        replies();
        play("\033[?1$p\033[?1004$p\033[?2004$p");
        String replies = replies();
        Map<String, Boolean> modes = Map.of(
                "hidden",
                properties.get(CURSOR_VISIBLE) == 0,
                "alternate",
                properties.getOrDefault(ALTERNATE_SCREEN, 0) != 0,
                "mouse",
                properties.getOrDefault(MOUSE, 0) != 0,
                "keypad",
                replies.contains("?1;1$"),
                "focus",
                replies.contains("?1004;1$"),
                "paste",
                replies.contains("?2004;1$"));
        return modes.keySet().stream().filter(modes::get).collect(Collectors.toCollection(TreeSet::new));
    }

    private int call(String name, Object... arguments) {
        return library.getFunction(name).invokeInt(arguments);
    }

    private Pointer pointer(String name, Object... arguments) {
        return library.getFunction(name).invokePointer(arguments);
    }

    @Override
    public void close() {
        call("vterm_free", terminal);
    }
}
