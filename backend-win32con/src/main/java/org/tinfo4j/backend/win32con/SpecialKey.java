package org.tinfo4j.backend.win32con;

import org.tinfo4j.description.Description;

/** The keys that send a sequence: their virtual-key code, their form in xterm, and their capabilities. */
enum SpecialKey {
    UP(0x26, 1, 'A', "kcuu1", "kUP"),
    DOWN(0x28, 1, 'B', "kcud1", "kDN"),
    RIGHT(0x27, 1, 'C', "kcuf1", "kRIT"),
    LEFT(0x25, 1, 'D', "kcub1", "kLFT"),
    CENTRE(0x0c, 1, 'E', "kbeg", "kBEG"),
    END(0x23, 1, 'F', "kend", "kEND"),
    HOME(0x24, 1, 'H', "khome", "kHOM"),
    INSERT(0x2d, 2, '~', "kich1", "kIC"),
    DELETE(0x2e, 3, '~', "kdch1", "kDC"),
    PAGE_UP(0x21, 5, '~', "kpp", "kPRV"),
    PAGE_DOWN(0x22, 6, '~', "knp", "kNXT"),
    F1(1, 1, 'P'),
    F2(2, 1, 'Q'),
    F3(3, 1, 'R'),
    F4(4, 1, 'S'),
    F5(5, 15, '~'),
    F6(6, 17, '~'),
    F7(7, 18, '~'),
    F8(8, 19, '~'),
    F9(9, 20, '~'),
    F10(10, 21, '~'),
    F11(11, 23, '~'),
    F12(12, 24, '~');

    static final int SHIFT = 1;
    static final int ALT = 2;
    static final int CTRL = 4;

    private static final int BEFORE_F1 = 0x6f;
    /** The modifiers of {@code kf1}, {@code kf13}, {@code kf25} and so on. */
    private static final int[] FUNCTION_BANKS = {0, SHIFT, CTRL, CTRL | SHIFT, ALT, ALT | SHIFT};

    final int virtualKey;
    private final int number;
    private final char last;
    private final String plain;
    private final String shifted;

    SpecialKey(int virtualKey, int number, char last, String plain, String shifted) {
        this.virtualKey = virtualKey;
        this.number = number;
        this.last = last;
        this.plain = plain;
        this.shifted = shifted;
    }

    SpecialKey(int function, int number, char last) {
        this(BEFORE_F1 + function, number, last, "", "");
    }

    String sequence(int modifiers) {
        if (modifiers != 0) {
            return "\033[" + number + ";" + (1 + modifiers) + last;
        }
        return last == '~' ? "\033[" + number + last : (plain.isEmpty() ? "\033O" : "\033[") + last;
    }

    void describe(Description.Builder description) {
        if (plain.isEmpty()) {
            for (int bank = 0, function = virtualKey - BEFORE_F1;
                    bank < FUNCTION_BANKS.length && function < 64;
                    bank++, function += 12) {
                description.string("kf" + function, sequence(FUNCTION_BANKS[bank]));
            }
            return;
        }
        description.string(plain, sequence(0)).string(shifted, sequence(SHIFT));
        for (int modifiers = ALT; modifiers <= (SHIFT | ALT | CTRL); modifiers++) {
            description.string(shifted + (1 + modifiers), sequence(modifiers));
        }
    }
}
