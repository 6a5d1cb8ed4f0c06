package org.tinfo4j.internal.input;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Key;

/** The sequences that a description gives for its keys. Immutable, and shared by every terminal of a type. */
final class KeyTable {
    static final int MAX_SEQUENCE = 4096;
    private static final int LAST_PLAIN_FUNCTION_KEY = 12;
    private static final Map<Description, KeyTable> SHARED = new WeakHashMap<>();

    private final NavigableMap<String, KeyPress> keys = new TreeMap<>();
    private int longest;

    private KeyTable(Description description) {
        for (Map.Entry<String, KeyPress> entry : KeyCapabilities.KEYS.entrySet()) {
            String sequence = description.string(entry.getKey()).orElse("").replace('\200', '\0');
            // Return, Tab and Escape keep their meaning, whichever other key claims their byte.
            if (!List.of("", "\r", "\t", "\033").contains(sequence) && sequence.length() < MAX_SEQUENCE) {
                keys.putIfAbsent(sequence, asTyped(sequence, entry.getValue()));
                longest = Math.max(longest, sequence.length());
            }
        }
    }

    static KeyTable of(Description description) {
        synchronized (SHARED) {
            return SHARED.computeIfAbsent(description, KeyTable::new);
        }
    }

    /** Descriptions number Shift-F5 as {@code kf17}; where the sequence says what was held, that wins. */
    private static KeyPress asTyped(String sequence, KeyPress described) {
        if (described.key() == Key.FUNCTION
                && described.code() > LAST_PLAIN_FUNCTION_KEY
                && ControlSequence.decode(sequence) instanceof KeyPress typed
                && typed.key() == Key.FUNCTION
                && !typed.modifiers().isEmpty()) {
            return typed;
        }
        return described;
    }

    int longest() {
        return longest;
    }

    /** Whether more input could make this into a key's sequence. */
    boolean continues(String input) {
        String next = keys.higherKey(input);
        return next != null && next.startsWith(input);
    }

    /** The longest sequence that the input starts with. */
    Map.@Nullable Entry<String, KeyPress> match(String input) {
        for (int length = input.length(); length > 0; length--) {
            String start = input.substring(0, length);
            KeyPress key = keys.get(start);
            if (key != null) {
                return Map.entry(start, key);
            }
        }
        return null;
    }
}
