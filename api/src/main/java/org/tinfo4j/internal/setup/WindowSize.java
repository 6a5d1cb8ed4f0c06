package org.tinfo4j.internal.setup;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.Device;

/** Decides a terminal's size from its owner, its environment, its device and its description. */
public final class WindowSize {
    /** The most rows or columns that a terminal can have. */
    public static final int LIMIT = Short.MAX_VALUE;

    private static final int USUAL_ROWS = 24;
    private static final int USUAL_COLUMNS = 80;

    private final Setup setup;
    private final int rowsVariable;
    private final int columnsVariable;
    private final Optional<Size> windowAtOpen;
    private volatile @Nullable Size given;
    private volatile @Nullable Size last;
    /** The device's window when the size was given, after a change of which that size is stale. */
    private @Nullable Size windowWhenGiven;

    private @Nullable Size inherited;
    private boolean windowChanged;

    public WindowSize(Setup setup, Device device) {
        this.setup = setup;
        Options options = setup.options();
        rowsVariable = positive(options.effectiveEnvironment().get("LINES"));
        columnsVariable = positive(options.effectiveEnvironment().get("COLUMNS"));
        windowAtOpen = device.size();
        given = options.size == null ? null : limited(options.size);
    }

    /** 0 for anything but a number that could be a size. */
    private static int positive(@Nullable String text) {
        try {
            int value = text == null ? 0 : Integer.parseInt(text.strip());
            return value > 0 && value <= LIMIT ? value : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    public synchronized void give(Size size, Device device) {
        given = limited(size);
        windowWhenGiven = device.size().orElse(null);
    }

    private static Size limited(Size size) {
        return new Size(Math.min(LIMIT, size.rows()), Math.min(LIMIT, size.columns()));
    }

    /** {@code LINES} and {@code COLUMNS} count until the window changes, after which they can only be stale. */
    public synchronized Size now(Device device) {
        Optional<Size> window = device.size();
        if (windowWhenGiven != null && window.isPresent() && !same(window.get(), windowWhenGiven)) {
            given = null;
            windowWhenGiven = null;
        }
        if (given != null) {
            return given;
        }
        windowChanged |= window.isPresent() && (windowAtOpen.isEmpty() || !same(window.get(), windowAtOpen.get()));
        last = choose(window.orElse(inherited), !windowChanged);
        return last;
    }

    /** The size without asking the device again; a resize brings it up to date. */
    public Size lastKnown(Device device) {
        Size size = given;
        size = size != null ? size : last;
        return size != null ? size : now(device);
    }

    /** Remembers the window's size for a later device that cannot tell. */
    public synchronized void keep(Device device) {
        inherited = device.size().orElse(inherited);
    }

    /** Lines and columns by the table in curs_util(3X); -1 where it leaves them to a description that has none. */
    public synchronized int[] forCurses(Device device, boolean useEnv, boolean useTioctl) {
        if (given == null && !useEnv && !useTioctl) {
            return new int[] {described(NumberCapability.LINES), described(NumberCapability.COLUMNS)};
        }
        Size window = device.size().orElse(null);
        Size size = given != null ? given : choose(window, useEnv && (!useTioctl || window == null));
        return new int[] {size.rows(), size.columns()};
    }

    /** Spelled out, because the first call of a record's {@code equals} costs a short program tens of milliseconds. */
    static boolean same(Size one, Size other) {
        return one.rows() == other.rows() && one.columns() == other.columns();
    }

    private Size choose(@Nullable Size window, boolean useVariables) {
        return limited(new Size(
                firstPositive(
                        useVariables ? rowsVariable : 0,
                        window == null ? 0 : window.rows(),
                        described(NumberCapability.LINES),
                        USUAL_ROWS),
                firstPositive(
                        useVariables ? columnsVariable : 0,
                        window == null ? 0 : window.columns(),
                        described(NumberCapability.COLUMNS),
                        USUAL_COLUMNS)));
    }

    private int described(NumberCapability extent) {
        return setup.description().number(extent).orElse(-1);
    }

    private static int firstPositive(int variable, int window, int described, int usual) {
        return variable > 0 ? variable : window > 0 ? window : described > 0 ? described : usual;
    }
}
