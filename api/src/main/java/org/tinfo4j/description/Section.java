package org.tinfo4j.description;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.tinfo4j.description.CompiledFormat.ABSENT;
import static org.tinfo4j.description.CompiledFormat.CANCELLED;

import java.util.List;

/** The standard or the extended half of a compiled entry, checked once and then read in place. */
final class Section {
    private final byte[] data;
    private final int numberWidth;
    private final int booleanCount;
    private final int numberCount;
    private final int stringCount;
    private final int booleansAt;
    private final int numbersAt;
    private final int offsetsAt;
    private final int tableAt;
    private final int tableEnd;
    private final boolean extended;
    private final int namesAt;

    /** {@code countsAt} is where the header gives the three counts, {@code start} where the booleans begin. */
    Section(byte[] data, int numberWidth, int countsAt, int start, boolean extended) {
        this.data = data;
        this.numberWidth = numberWidth;
        this.extended = extended;
        booleanCount = size(data, countsAt, "boolean count");
        numberCount = size(data, countsAt + 2, "number count");
        stringCount = size(data, countsAt + 4, "string count");
        int nameCount = extended ? booleanCount + numberCount + stringCount : 0;
        booleansAt = start;
        numbersAt = even(start + booleanCount);
        offsetsAt = numbersAt + numberCount * numberWidth;
        tableAt = offsetsAt + 2 * (stringCount + nameCount);
        tableEnd = tableAt + size(data, countsAt + (extended ? 8 : 6), "string table size");
        if (tableEnd > data.length) {
            throw new DescriptionException("truncated: the " + (extended ? "extended" : "standard")
                    + " capabilities end at byte " + tableEnd + " of " + data.length);
        }
        namesAt = checkStrings();
        for (int i = 0; i < nameCount; i++) {
            int offset = int16(data, offsetsAt + 2 * (stringCount + i));
            if (offset < 0 || namesAt + offset >= tableEnd || data[tableEnd - 1] != 0) {
                throw new DescriptionException("corrupt: extended name " + i + " lies outside the string table");
            }
        }
    }

    /** Returns where the last value ends, which is where extended names begin. */
    private int checkStrings() {
        int terminated = tableEnd;
        while (terminated > tableAt && data[terminated - 1] != 0) {
            terminated--;
        }
        int last = ABSENT;
        for (int i = 0; i < stringCount; i++) {
            int offset = int16(data, offsetsAt + 2 * i);
            if (offset < CANCELLED || (offset >= 0 && tableAt + offset >= terminated)) {
                List<Capability> known = Kind.STRING.capabilities();
                String name = extended || i >= known.size()
                        ? "string " + i
                        : known.get(i).terminfoName();
                throw new DescriptionException(
                        "corrupt: " + (extended ? "extended " : "") + name + " lies outside the string table");
            }
            last = Math.max(last, offset);
        }
        return last < 0 ? tableAt : endOfText(tableAt + last) + 1;
    }

    int end() {
        return tableEnd;
    }

    int count(Kind kind) {
        return kind == Kind.BOOLEAN ? booleanCount : kind == Kind.NUMBER ? numberCount : stringCount;
    }

    /** The number, the string's offset or 1 for a boolean; else {@code ABSENT} or {@code CANCELLED}. */
    int value(Kind kind, int index) {
        if (index >= count(kind)) {
            return ABSENT;
        }
        if (kind == Kind.BOOLEAN) {
            byte flag = data[booleansAt + index];
            return flag > 0 ? 1 : flag == CANCELLED ? CANCELLED : ABSENT;
        }
        if (kind == Kind.STRING) {
            return int16(data, offsetsAt + 2 * index);
        }
        int at = numbersAt + numberWidth * index;
        int number = numberWidth == 2 ? int16(data, at) : (int16(data, at) & 0xffff) | (int16(data, at + 2) << 16);
        return number < CANCELLED ? ABSENT : number;
    }

    String string(int offset) {
        return text(tableAt + offset);
    }

    /** The name of an extended capability. */
    String name(Kind kind, int index) {
        return text(nameAt(kind, index));
    }

    /** The index of the first extended capability of this kind and name, or -1. */
    int indexOf(Kind kind, String name) {
        int count = count(kind);
        for (int i = 0; i < count; i++) {
            if (hasText(nameAt(kind, i), name)) {
                return i;
            }
        }
        return -1;
    }

    private int nameAt(Kind kind, int index) {
        int before = kind == Kind.BOOLEAN ? 0 : kind == Kind.NUMBER ? booleanCount : booleanCount + numberCount;
        return namesAt + int16(data, offsetsAt + 2 * (stringCount + before + index));
    }

    private boolean hasText(int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (data[at + i] == 0 || (data[at + i] & 0xff) != text.charAt(i)) {
                return false;
            }
        }
        return data[at + text.length()] == 0;
    }

    Setting setting(String name, Kind kind, int index) {
        int value = value(kind, index);
        if (value < 0) {
            return Setting.without(name, kind, value == CANCELLED ? Setting.State.CANCELLED : Setting.State.ABSENT);
        }
        return new Setting(
                name,
                kind,
                Setting.State.PRESENT,
                kind == Kind.NUMBER ? value : 0,
                kind == Kind.STRING ? string(value) : "");
    }

    private String text(int at) {
        return new String(data, at, endOfText(at) - at, ISO_8859_1);
    }

    private int endOfText(int at) {
        int end = at;
        while (data[end] != 0) {
            end++;
        }
        return end;
    }

    static int int16(byte[] data, int at) {
        return (data[at] & 0xff) | (data[at + 1] << 8);
    }

    static int size(byte[] data, int at, String what) {
        int size = int16(data, at);
        if (size < 0) {
            throw new DescriptionException("corrupt: negative " + what);
        }
        return size;
    }

    static int even(int position) {
        return position + (position & 1);
    }
}
