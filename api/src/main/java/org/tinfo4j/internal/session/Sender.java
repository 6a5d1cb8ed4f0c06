package org.tinfo4j.internal.session;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.output.Emitter;
import org.tinfo4j.internal.output.Screen;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/** Sends capabilities and motions for {@code Terminal}, each whole under the output lock. */
public final class Sender {
    private Sender() {}

    public static void put(Session session, StringCapability capability) {
        Template literal = session.repertoire().literal(capability);
        if (literal != null && literal.source().contains("%p")) {
            put(session, capability, 0, 0);
            return;
        }
        Screen screen = session.lock();
        try {
            if (literal != null && screen.prepareToSend()) {
                boolean alwaysDelay =
                        capability == StringCapability.BELL || capability == StringCapability.FLASH_SCREEN;
                screen.emitter().putPadded(literal.source(), 1, alwaysDelay);
                screen.noticeSent(literal.source());
                screen.undoWhatIsSent();
            }
        } finally {
            session.unlock();
        }
    }

    public static void put(Session session, StringCapability capability, int first, int second) {
        Template template = session.repertoire().template(capability);
        Screen screen = session.lock();
        try {
            if (screen.prepareToSend()) {
                screen.emitter().put(template, first, second);
            }
        } finally {
            session.unlock();
        }
    }

    public static void put(Session session, StringCapability capability, int[] parameters) {
        if (parameters.length > Evaluator.MAX_PARAMETERS) {
            throw new IllegalArgumentException(capability.terminfoName() + ": more than nine parameters");
        }
        Template template = session.repertoire().template(capability);
        Screen screen = session.lock();
        try {
            if (template != null && screen.prepareToSend()) {
                screen.emitter().put(template, parameters);
            }
        } finally {
            session.unlock();
        }
    }

    public static void put(Session session, String name, Object[] parameters) {
        Template template = session.repertoire().template(name);
        if (template != null && parameters.length == 0 && !template.source().contains("%p")) {
            template = Template.literal(template.source());
        }
        Screen screen = session.lock();
        try {
            if (template != null && screen.prepareToSend()) {
                expand(name, template, parameters.clone(), screen);
                screen.noticeSent(template.source());
                screen.undoWhatIsSent();
            }
        } finally {
            session.unlock();
        }
    }

    private static void expand(String name, Template template, Object[] parameters, Screen screen) {
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i] instanceof CharSequence text) {
                String embedded = screen.text().embedded(text);
                if (template.mayDelay() && embedded.contains("$")) {
                    throw new IllegalArgumentException(name + ": a $ in the text could be taken for a delay");
                }
                parameters[i] = embedded;
            }
        }
        Emitter out = screen.emitter();
        int start = out.buffer().length();
        if (!out.evaluator().expand(template, parameters, out.buffer())) {
            throw new IllegalArgumentException(
                    name + ": wrong number or type of parameters; it takes " + template.parameterCount());
        }
        out.pad(template, start);
    }

    /** {@code from} is null when the cursor's place is unknown. */
    public static void move(Session session, @Nullable Position from, int row, int column) {
        if ((row | column) < 0) {
            throw new IllegalArgumentException("a position cannot be negative: " + row + ", " + column);
        }
        Template address = session.repertoire().template(StringCapability.CURSOR_ADDRESS);
        Screen screen = session.lock();
        try {
            if (!screen.prepareToMove()) {
                return;
            }
            if (from == null && address != null && !address.printsCharacters()) {
                screen.emitter().put(address, row, column);
            } else {
                Size size = session.window().lastKnown(session.device());
                int toRow = Math.min(row, size.rows() - 1);
                int toColumn = Math.min(column, size.columns() - 1);
                session.motion()
                        .move(
                                from == null ? -1 : from.row(),
                                from == null ? -1 : from.column(),
                                toRow,
                                toColumn,
                                size,
                                screen.emitter());
            }
        } finally {
            session.unlock();
        }
    }

    public static void moveBy(Session session, int rows, int columns) {
        Screen screen = session.lock();
        try {
            if (screen.prepareToMove()) {
                Size size = session.window().lastKnown(session.device());
                session.motion().moveBy(clamp(rows, size.rows()), clamp(columns, size.columns()), screen.emitter());
            }
        } finally {
            session.unlock();
        }
    }

    private static int clamp(int distance, int extent) {
        return Math.max(-extent, Math.min(extent, distance));
    }
}
