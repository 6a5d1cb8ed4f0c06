package org.tinfo4j.compiler.internal;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.Setting;
import org.tinfo4j.description.StringCapability;

/** The last changes that ncurses' {@code tic} makes to an entry, so that both compile a source to the same thing. */
final class Finisher {
    private static final Pattern CONSTANT = Pattern.compile("%\\{([1-9]\\d{1,2})}");

    private Finisher() {}

    static Description finish(String names, Map<String, Setting> settings, boolean extended) {
        Description.Builder builder = Description.builder(names);
        for (Setting setting : settings.values()) {
            Capability capability = Capability.named(setting.name()).orElse(null);
            if (capability == null ? !extended : isObsolete(capability) && !extended) {
                continue;
            }
            boolean shortens = capability != null && setting.text().contains("%{");
            builder.set(shortens ? Setting.string(setting.name(), shortenConstants(setting.text())) : setting);
        }
        return builder.build();
    }

    /** The capabilities after System V's, which are stored only along with extended ones. */
    static boolean isObsolete(Capability capability) {
        Capability first = switch (capability.kind()) {
            case BOOLEAN -> BooleanCapability.BACKSPACES_WITH_BS;
            case NUMBER -> NumberCapability.MAGIC_COOKIE_GLITCH_UL;
            case STRING -> StringCapability.TERMCAP_INIT2;
        };
        return capability.ordinal() >= first.ordinal();
    }

    /** {@code %{65}} becomes {@code %'A'}. */
    static String shortenConstants(String value) {
        return CONSTANT.matcher(value).replaceAll(constant -> {
            int code = Integer.parseInt(constant.group(1));
            boolean printable = code >= ' ' && code < 0x7f && code != '\\';
            return Matcher.quoteReplacement(printable ? "%'" + (char) code + "'" : constant.group());
        });
    }
}
