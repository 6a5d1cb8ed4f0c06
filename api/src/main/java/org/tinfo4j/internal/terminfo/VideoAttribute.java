package org.tinfo4j.internal.terminfo;

import java.util.List;
import org.tinfo4j.description.StringCapability;

/** The attributes of curses with their bits, in the order in which ncurses turns them on. */
enum VideoAttribute {
    ALTERNATE_CHARSET(22, 8, StringCapability.ENTER_ALT_CHARSET_MODE),
    BLINK(19, 3, StringCapability.ENTER_BLINK_MODE),
    BOLD(21, 5, StringCapability.ENTER_BOLD_MODE),
    DIM(20, 4, StringCapability.ENTER_DIM_MODE),
    REVERSE(18, 2, StringCapability.ENTER_REVERSE_MODE),
    STANDOUT(16, 0, StringCapability.ENTER_STANDOUT_MODE),
    PROTECT(24, 7, StringCapability.ENTER_PROTECTED_MODE),
    INVISIBLE(23, 6, StringCapability.ENTER_SECURE_MODE),
    UNDERLINE(17, 1, StringCapability.ENTER_UNDERLINE_MODE),
    ITALIC(31, -1, StringCapability.ENTER_ITALICS_MODE),
    HORIZONTAL(25, -1, StringCapability.ENTER_HORIZONTAL_HL_MODE),
    LEFT(26, -1, StringCapability.ENTER_LEFT_HL_MODE),
    LOW(27, -1, StringCapability.ENTER_LOW_HL_MODE),
    RIGHT(28, -1, StringCapability.ENTER_RIGHT_HL_MODE),
    TOP(29, -1, StringCapability.ENTER_TOP_HL_MODE),
    VERTICAL(30, -1, StringCapability.ENTER_VERTICAL_HL_MODE);

    static final List<VideoAttribute> IN_ORDER = List.of(values());
    /** The bits of them all. */
    static final int ALL = 0xffff0000;

    /** Its bit in an {@code attr_t}. */
    final int bit;
    /** Its bit among the parameters of {@code sgr}, which is also its bit in {@code ncv}; 0 if it is no parameter. */
    final int flag;

    final StringCapability enter;

    VideoAttribute(int bit, int parameter, StringCapability enter) {
        this.bit = 1 << bit;
        this.flag = parameter < 0 ? 0 : 1 << parameter;
        this.enter = enter;
    }

    /** The attributes that a value of {@code ncv} names. */
    static int inNoColorVideo(int ncv) {
        int attributes = 0;
        for (VideoAttribute attribute : IN_ORDER) {
            attributes |= (ncv & attribute.flag) != 0 ? attribute.bit : 0;
        }
        return attributes;
    }

    /** The parameters of {@code sgr} for some attributes: bits 16 to 24, with the alternate charset moved last. */
    static int flags(int attributes) {
        int bits = attributes >> 16;
        return (bits & 0x3f) | ((bits >> 1) & 0xc0) | ((bits << 2) & 0x100);
    }
}
