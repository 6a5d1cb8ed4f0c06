package org.tinfo4j.it.emulator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tinfo4j.it.probe.KeyRecorder;

/** A key with modifiers, in xdotool's words and in ours. */
record Press(String keysym, String name, String modifiers) {
    private static final List<String> MODIFIERS =
            List.of("", "shift+", "alt+", "ctrl+", "alt+shift+", "ctrl+shift+", "ctrl+alt+", "ctrl+alt+shift+");
    private static final String NAMED = "Up up Down down Left left Right right Home home End end Prior pageup "
            + "Next pagedown Insert insert Delete delete BackSpace backspace Tab tab Return enter Escape escape";
    /** The keypad's digits by X keycode, since their keysyms would have xdotool press Num Lock. */
    private static final List<Integer> DIGIT_KEYCODES = List.of(90, 87, 88, 89, 83, 84, 85, 79, 80, 81);

    /** Every named key under every set of modifiers, less those that the X server or a window's menu takes. */
    static List<Press> named(Emulator emulator) {
        Map<String, String> keys = new LinkedHashMap<>();
        String[] words = NAMED.split(" ", -1);
        IntStream.range(0, words.length / 2).forEach(i -> keys.put(words[2 * i], words[2 * i + 1]));
        IntStream.rangeClosed(1, 12).forEach(number -> keys.put("F" + number, "f" + number));
        List<Press> presses = new ArrayList<>();
        keys.forEach((keysym, name) -> MODIFIERS.stream()
                .filter(held -> !(held.startsWith("ctrl+alt") && keysym.matches("F\\d+|BackSpace")))
                .filter(held -> !(emulator == Emulator.VTE && keysym.matches("F1[01]")))
                .forEach(held -> presses.add(new Press(keysym, name, held))));
        return presses;
    }

    static List<Press> digits() {
        return IntStream.range(0, 10)
                .mapToObj(digit -> new Press("" + DIGIT_KEYCODES.get(digit), "" + digit, ""))
                .toList();
    }

    /** A multiplexer would take a marker right after Escape for Alt with that key. */
    String commands() {
        return "key --delay 1 " + modifiers + keysym + (keysym.equals("Escape") ? "\nsleep 0.1" : "")
                + "\nkey --delay 1 " + KeyRecorder.MARKER;
    }

    /** The events that are right for it. A VT220's keyboard has F11 to F20 where these emulators have Shift. */
    Stream<String> meanings() {
        boolean isShiftedFunctionKey = keysym.matches("F([1-9]|10)") && modifiers.contains("shift+");
        return isShiftedFunctionKey
                ? Stream.of(
                        toString(), modifiers.replace("shift+", "") + "f" + (Integer.parseInt(name.substring(1)) + 10))
                : Stream.of(toString());
    }

    @Override
    public String toString() {
        return modifiers + name;
    }
}
