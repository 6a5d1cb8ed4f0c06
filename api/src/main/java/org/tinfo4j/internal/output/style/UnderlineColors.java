package org.tinfo4j.internal.output.style;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Template;

/** Sends the colour of underlines, on a terminal whose description says that it has them. */
final class UnderlineColors {
    private static final int RGB = 1 << 24;

    private final boolean supported;
    private final @Nullable Template described;
    private int sent = ColorWriter.DEFAULT;

    UnderlineColors(Capabilities capabilities, ColorDepth depth) {
        Description description = capabilities.description();
        described = capabilities.template("Setulc");
        supported =
                depth != ColorDepth.NONE && (described != null || description.has("setal") || description.has("Su"));
    }

    void change(Style style, SequenceBuffer out) {
        int wanted =
                supported && style.underline() != Underline.NONE ? code(style.underlineColor()) : ColorWriter.DEFAULT;
        if (wanted == sent) {
            return;
        }
        sent = wanted;
        if (wanted == ColorWriter.DEFAULT) {
            out.buffer().add("\033[59m");
        } else if (wanted < RGB) {
            out.buffer().add("\033[58:5:" + wanted + "m");
        } else if (described != null) {
            out.put(described, wanted - RGB, 0);
        } else {
            out.buffer()
                    .add("\033[58:2::" + ((wanted >> 16) & 0xff) + ":" + ((wanted >> 8) & 0xff) + ":" + (wanted & 0xff)
                            + "m");
        }
    }

    boolean isDefault() {
        return sent == ColorWriter.DEFAULT;
    }

    /** The terminal has been sent a full reset. */
    void forget() {
        sent = ColorWriter.DEFAULT;
    }

    private static int code(Color color) {
        if (color instanceof Color.Rgb rgb) {
            return RGB | (rgb.red() << 16) | (rgb.green() << 8) | rgb.blue();
        }
        return color instanceof Color.Palette entry ? entry.index() : ColorWriter.DEFAULT;
    }
}
