package org.tinfo4j.description;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.tinfo4j.description.CompiledFormat.ABSENT;
import static org.tinfo4j.description.CompiledFormat.CANCELLED;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes term(5): the 16-bit format, or the 32-bit one when a number needs it. */
final class CompiledWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream(4096);
    private final boolean wide;

    private CompiledWriter(boolean wide) {
        this.wide = wide;
    }

    static byte[] write(String names, Collection<Setting> settings) {
        Part standard = new Part();
        Part extended = new Part();
        boolean wide = false;
        for (Setting setting : settings) {
            wide |= setting.number() > Short.MAX_VALUE;
            Capability capability = CapabilityIndex.BY_NAME.get(setting.name());
            if (capability == null || capability.kind() != setting.kind()) {
                extended.add(extended.values(setting.kind()).size(), setting);
            } else if (setting.isPresent()
                    || (setting.state() == Setting.State.CANCELLED && setting.kind() != Kind.BOOLEAN)) {
                // A cancelled standard boolean is left out, as by ncurses: older readers would take it for true.
                standard.add(capability.ordinal(), setting);
            }
        }
        CompiledWriter writer = new CompiledWriter(wide);
        writer.writeStandard(names, standard);
        if (!extended.isEmpty()) {
            writer.writeExtended(extended);
        }
        CompiledFormat.requireWithinLimit(writer.out.size());
        return writer.out.toByteArray();
    }

    private void writeStandard(String names, Part part) {
        StringBuilder table = new StringBuilder();
        List<Integer> offsets = part.layOutStrings(table);
        shorts(wide ? CompiledFormat.MAGIC_32_BIT : CompiledFormat.MAGIC_16_BIT, names.length() + 1);
        shorts(part.booleans.size(), part.numbers.size(), part.strings.size(), table.length());
        out.writeBytes((names + '\0').getBytes(ISO_8859_1));
        writeValues(part, offsets, table);
    }

    private void writeExtended(Part part) {
        StringBuilder table = new StringBuilder();
        List<Integer> offsets = part.layOutStrings(table);
        int namesAt = table.length();
        for (Kind kind : Kind.values()) {
            for (Setting setting : part.values(kind)) {
                offsets.add(table.length() - namesAt);
                table.append(Objects.requireNonNull(setting).name()).append('\0');
            }
        }
        int items = 0;
        for (int offset : offsets) {
            items += offset >= 0 ? 1 : 0;
        }
        align();
        shorts(part.booleans.size(), part.numbers.size(), part.strings.size(), items, table.length());
        writeValues(part, offsets, table);
    }

    private void writeValues(Part part, List<Integer> offsets, StringBuilder table) {
        for (Setting flag : part.booleans) {
            int value = stored(flag, 1);
            out.write(value == ABSENT ? 0 : value);
        }
        align();
        for (Setting number : part.numbers) {
            int value = stored(number, number == null ? 0 : number.number());
            shorts(value);
            if (wide) {
                shorts(value >> 16);
            }
        }
        for (int offset : offsets) {
            shorts(offset);
        }
        out.writeBytes(table.toString().getBytes(ISO_8859_1));
    }

    private static int stored(@Nullable Setting setting, int ifPresent) {
        if (setting == null || setting.state() == Setting.State.ABSENT) {
            return ABSENT;
        }
        return setting.isPresent() ? ifPresent : CANCELLED;
    }

    private void shorts(int... values) {
        for (int value : values) {
            out.write(value);
            out.write(value >> 8);
        }
    }

    private void align() {
        if (out.size() % 2 != 0) {
            out.write(0);
        }
    }

    /** The values of one section by position; null where there is none. */
    private static final class Part {
        final List<@Nullable Setting> booleans = new ArrayList<>();
        final List<@Nullable Setting> numbers = new ArrayList<>();
        final List<@Nullable Setting> strings = new ArrayList<>();

        List<@Nullable Setting> values(Kind kind) {
            return kind == Kind.BOOLEAN ? booleans : kind == Kind.NUMBER ? numbers : strings;
        }

        void add(int position, Setting setting) {
            List<@Nullable Setting> values = values(setting.kind());
            while (values.size() <= position) {
                values.add(null);
            }
            values.set(position, setting);
        }

        boolean isEmpty() {
            return booleans.isEmpty() && numbers.isEmpty() && strings.isEmpty();
        }

        List<Integer> layOutStrings(StringBuilder table) {
            List<Integer> offsets = new ArrayList<>();
            for (Setting string : strings) {
                offsets.add(stored(string, table.length()));
                if (string != null && string.isPresent()) {
                    table.append(string.text()).append('\0');
                    CompiledFormat.requireWithinLimit(table.length());
                }
            }
            return offsets;
        }
    }
}
