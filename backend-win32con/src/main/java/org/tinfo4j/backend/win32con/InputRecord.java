package org.tinfo4j.backend.win32con;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** An {@code INPUT_RECORD} of the console. */
sealed interface InputRecord {
    int SIZE = 20;

    /** {@code state} is a {@code dwControlKeyState}. */
    record Key(boolean down, int repeats, int virtualKey, int scanCode, char character, int state)
            implements InputRecord {
        /** Whether it is no key, but a character of a sequence that the terminal sent or the host made. */
        boolean isRelayed() {
            return virtualKey == 0 && scanCode == 0;
        }
    }

    record Mouse(int column, int row, int buttons, int state, int flags) implements InputRecord {}

    record Focus(boolean gained) implements InputRecord {}

    /** A menu's event, or a change of the buffer's size, which need not be one of the window's. */
    record Other() implements InputRecord {}

    static List<InputRecord> parse(byte[] bytes, int count) {
        List<InputRecord> records = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ByteBuffer at = ByteBuffer.wrap(bytes, i * SIZE, SIZE).slice().order(ByteOrder.LITTLE_ENDIAN);
            records.add(
                    switch (at.getShort(0)) {
                        case 0x1 ->
                            new Key(
                                    at.getInt(4) != 0,
                                    at.getChar(8),
                                    at.getChar(10),
                                    at.getChar(12),
                                    at.getChar(14),
                                    at.getInt(16));
                        case 0x2 ->
                            new Mouse(at.getShort(4), at.getShort(6), at.getInt(8), at.getInt(12), at.getInt(16));
                        case 0x10 -> new Focus(at.getInt(4) != 0);
                        default -> new Other();
                    });
        }
        return records;
    }
}
