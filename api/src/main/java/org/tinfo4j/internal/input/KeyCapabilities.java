package org.tinfo4j.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** The key that each key capability stands for. */
final class KeyCapabilities {
    /** In order of precedence, for descriptions that give two keys one sequence. */
    static final Map<String, KeyPress> KEYS = new LinkedHashMap<>();

    private static final int FUNCTION_KEYS = 64;

    static {
        named(Key.BACKSPACE, "kbs");
        modifiable(Key.UP, "kcuu1", "kUP");
        modifiable(Key.DOWN, "kcud1", "kDN");
        modifiable(Key.LEFT, "kcub1", "kLFT");
        modifiable(Key.RIGHT, "kcuf1", "kRIT");
        modifiable(Key.HOME, "khome", "kHOM");
        modifiable(Key.END, "kend", "kEND");
        modifiable(Key.PAGE_UP, "kpp", "kPRV");
        modifiable(Key.PAGE_DOWN, "knp", "kNXT");
        modifiable(Key.INSERT, "kich1", "kIC");
        modifiable(Key.DELETE, "kdch1", "kDC");
        named(Key.ENTER, "kent");
        KEYS.put("kcbt", KeyPress.of(Key.TAB, Modifier.SHIFT));
        KEYS.put("kcbt2", KeyPress.of(Key.TAB, Modifier.SHIFT));
        for (int number = 1; number <= FUNCTION_KEYS; number++) {
            KEYS.put("kf" + number % FUNCTION_KEYS, KeyPress.function(number % FUNCTION_KEYS));
        }
        KEYS.put("kri", KeyPress.of(Key.UP, Modifier.SHIFT));
        KEYS.put("kind", KeyPress.of(Key.DOWN, Modifier.SHIFT));
        modifiable(Key.BEGIN, "kbeg", "kBEG");
        modifiable(Key.FIND, "kfnd", "kFND");
        modifiable(Key.HELP, "khlp", "kHLP");
        modifiable(Key.REDO, "krdo", "kRDO");
        modifiable(Key.UNDO, "kund", "kUND");
        modifiable(Key.SUSPEND, "kspd", "kSPD");
        modifiable(Key.PRINT, "kprt", "kPRT");
        modifiable(Key.ERASE_LINE, "kel", "kEOL");
        named(Key.SELECT, "kslt");
        named(Key.CLEAR, "kclr");
        named(Key.NUM_LOCK, "kpNUM");
        named(Key.ERASE_SCREEN, "ked");
        named(Key.INSERT_LINE, "kil1");
        named(Key.DELETE_LINE, "kdl1");
        named(Key.PAGE_UP, "kprv", "ka3");
        named(Key.PAGE_DOWN, "knxt", "kc3");
        named(Key.HOME, "ka1");
        named(Key.UP, "ka2");
        named(Key.LEFT, "kb1");
        named(Key.BEGIN, "kb2", "kp5");
        named(Key.RIGHT, "kb3");
        named(Key.END, "kc1", "kll");
        named(Key.DOWN, "kc2");
        List<String> keypad = List.of("kpADD", "kpSUB", "kpMUL", "kpDIV", "kpDOT", "kpCMA", "kpZRO");
        for (int i = 0; i < keypad.size(); i++) {
            KEYS.put(keypad.get(i), KeyPress.character("+-*/.,0".charAt(i)));
        }
    }

    private KeyCapabilities() {}

    private static void named(Key key, String... capabilities) {
        for (String capability : capabilities) {
            KEYS.put(capability, KeyPress.of(key));
        }
    }

    /** user_caps(5) adds xterm's modifier parameter to the name of the shifted key. */
    private static void modifiable(Key key, String plain, String shifted) {
        named(key, plain);
        KEYS.put(shifted, KeyPress.of(key, Modifier.SHIFT));
        for (int parameter = 2; parameter <= 16; parameter++) {
            KEYS.put(shifted + parameter, new KeyPress(key, 0, Keys.modifiers(Keys.bitsOf(parameter))));
        }
    }
}
