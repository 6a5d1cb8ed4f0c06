package org.tinfo4j.internal.session;

import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Loads the classes that exit needs, or a hook that closes a terminal, where their loader may have closed by then. {@code mvn exec:java} closes its loader
 * before the JVM's hooks run. The application's own loader never closes, so most programs load nothing here.
 */
final class ExitClasses {
    /** Each is loaded with its nested classes. {@code ExitIT} fails if exit asks a closed loader for any other. */
    private static final String FOR_TEXT = """
            session.Amendment session.Change  session.ExitHook session.HeapReserve  session.Ledger session.Session
            output.Feature output.Output output.ScreenState output.StateWriter output.Toggle output.padding.Batch
            output.padding.Delay setup.NoDevice time.Deadline time.HelperThread
            """;

    private static final String FOR_CHANGES = """
            display.Attribute display.Color display.ColorDepth display.Style display.StyledText display.Underline
            live.Brush live.Cursor live.Edits live.Excursion live.InlineView live.LiveRegion live.Rows live.RowsView
            live.StatusRows live.UnfinishedLine output.motion.CursorMotion output.motion.MotionStep output.Toggles
            output.style.ColorSetter output.style.ColorWriter output.style.DescribedColors output.style.Ecma48
            output.style.JoinedSgr output.style.Palette output.style.RecentChanges output.style.StyleWriter
            output.style.UnderlineColors output.text.PlainLine setup.ColorChoice setup.ColorPolicy setup.KnownLimits
            template.Address template.Conversion template.Dialect template.Memo template.Op template.Template
            template.TemplateCache template.TemplateCompiler text.Characters text.Clusters text.Overlay text.WidthRange
            """;

    private static boolean haveText;
    private static boolean haveChanges;

    private ExitClasses() {}

    /** For any terminal that exit looks after. */
    static synchronized void loadForText() {
        haveText = haveText || loadAll(FOR_TEXT);
    }

    /** For one that has something to undo, and so may hold text back or show rows of its own. */
    static synchronized void loadForChanges() {
        haveChanges = haveChanges || loadAll(FOR_CHANGES);
    }

    @SuppressWarnings("ReferenceEquality") // A loader has no value to compare.
    private static boolean loadAll(String list) {
        ClassLoader loader = ExitClasses.class.getClassLoader();
        if (loader != ClassLoader.getSystemClassLoader()) {
            for (StringTokenizer names = new StringTokenizer(list); names.hasMoreTokens(); ) {
                String name = names.nextToken();
                load((name.startsWith("display.") ? "org.tinfo4j." : "org.tinfo4j.internal.") + name, loader);
            }
        }
        return true;
    }

    private static void load(String name, @Nullable ClassLoader loader) {
        try {
            for (Class<?> member : Class.forName(name, true, loader).getNestMembers()) {
                Class.forName(member.getName(), true, loader);
            }
        } catch (ClassNotFoundException e) {
            // A tool has shrunk or renamed the library, which then works as long as its loader stays open.
        }
    }
}
