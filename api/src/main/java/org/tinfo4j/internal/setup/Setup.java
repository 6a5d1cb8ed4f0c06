package org.tinfo4j.internal.setup;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Setting;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.input.FeatureQuery;
import org.tinfo4j.internal.input.InterruptKey;
import org.tinfo4j.internal.lookup.Lookup;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.output.style.StyleWriter;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.providers.Registry;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** What was decided when a terminal opened. It holds nothing of a backend that can leave, and so keeps no class of that alive. */
public final class Setup implements Supplier<@Nullable StyleWriter> {
    private final Options options;
    private final List<String> notes = new ArrayList<>(0);

    private final Charset charset;
    private final boolean isTerminal;
    private final boolean isEmulated;
    private final @Nullable InterruptKey interruptKey;
    private String type = "";
    private String origin = "";

    /** The backend that the description is yet to be chosen for. */
    private @Nullable BackendChoice undescribed;

    private volatile @Nullable Capabilities capabilities;
    private volatile @Nullable ColorPolicy colors;

    /** With {@code onlyPrints}, a file or pipe that gets no colour is not given a description until something asks for it. */
    public Setup(Options options, BackendChoice backend, boolean onlyPrints) throws SetupFailure {
        this.options = options;
        isTerminal = backend.device().isTerminal();
        colors = onlyPrints && !isTerminal && findsTheSameLater(options) ? ColorChoice.ifColorless(options) : null;
        if (colors == null) {
            chooseDescription(backend);
        } else {
            undescribed = backend;
        }
        charset = CharsetChoice.make(options, backend.device().charset());
        interruptKey = options.isLocal() ? null : new InterruptKey();
        isEmulated = backend.device().isEmulated();
    }

    /** What an application has set up for the search may be gone soon after open. */
    private static boolean findsTheSameLater(Options options) {
        return options.type == null && options.environment == null && !Registry.SOURCES.hasAdded();
    }

    private void chooseDescription(BackendChoice backend) throws SetupFailure {
        DescriptionChoice choice = new DescriptionChoice(options, backend, notes);
        Lookup.Found found = choice.make();
        type = choice.type();
        origin = found.origin();
        capabilities = Capabilities.of(found.description());
    }

    /** Chooses the description, if that was put off. It may ask the providers, so call it without the terminal's lock. */
    public synchronized Capabilities describe() {
        try {
            if (undescribed != null) {
                chooseDescription(undescribed);
                undescribed = null;
            }
        } catch (SetupFailure e) {
            throw new IllegalStateException("only a choice that falls back to dumb is put off", e);
        }
        return Objects.requireNonNull(capabilities);
    }

    public Options options() {
        return options;
    }

    /** The name that the description was found under. */
    public String type() {
        describe();
        return type;
    }

    /** Where the description was found. */
    public String origin() {
        describe();
        return origin;
    }

    /** Fallbacks that were taken, in words for users. */
    public List<String> notes() {
        describe();
        List<String> all = new ArrayList<>(Registry.BACKENDS.failures());
        all.addAll(notes);
        return all;
    }

    /** The encoding of the output. */
    public Charset charset() {
        return charset;
    }

    /** Whether the output is shown by a terminal. */
    public boolean isTerminal() {
        return isTerminal;
    }

    public Capabilities capabilities() {
        Capabilities known = capabilities;
        return known != null ? known : describe();
    }

    public Description description() {
        return capabilities().description();
    }

    /** It is decided when first needed, which a program that prints plain text is spared. */
    public ColorPolicy colorPolicy() {
        ColorPolicy policy = colors;
        if (policy == null) {
            policy = ColorChoice.make(options, description(), isTerminal, isEmulated);
            colors = policy;
        }
        return policy;
    }

    /** Makes the writer of this terminal's styles, or returns null if it gets none. */
    @Override
    public @Nullable StyleWriter get() {
        ColorDepth depth = colorPolicy().depth();
        return isTerminal || depth != ColorDepth.NONE ? StyleWriter.of(capabilities(), depth, isTerminal) : null;
    }

    /** Whether the terminal is known to wrap old rows anew when its window narrows. */
    public boolean reflows() {
        return Reflow.isKnown(description(), options.effectiveEnvironment());
    }

    public boolean showsProgress() {
        return KnownLimits.showsProgress(description(), options.effectiveEnvironment());
    }

    /** The most bytes that a sequence with text in it may have. A longer one is left out. */
    public int longestSequence() {
        return isTerminal ? KnownLimits.longestSequence(description(), options) : Integer.MAX_VALUE;
    }

    /** Adds our own capabilities for what the terminal said that it can do. Call with the terminal's lock. */
    public void learn(Set<FeatureQuery.Ability> abilities) {
        Description before = description();
        Description.Builder after = before.toBuilder();
        for (FeatureQuery.Ability ability : abilities) {
            Setting setting = switch (ability) {
                case STYLED_UNDERLINES -> Setting.string("Smulx", "\033[4:%p1%dm");
                case UNDERLINE_COLOR ->
                    Setting.string("Setulc", "\033[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm");
                case DIRECT_COLOR -> Setting.flag("Tc");
                case SYNCHRONIZED_UPDATES -> Setting.string("Sync", "\033[?2026%?%p1%{1}%-%tl%eh%;");
                case LINKS -> Setting.string("Hls", "\033]8;%?%p1%l%tid=%p1%s%;;%p2%s\033\\");
                case KITTY_KEYBOARD -> Setting.flag("fullkbd");
            };
            if (!before.has(setting.name())) {
                after.set(setting);
            }
        }
        capabilities = Capabilities.of(after.build());
        colors = null;
    }

    public EventReader newReader(Device device) {
        return InputChoice.make(
                options,
                new LateDescription(),
                CharsetChoice.make(options, device.inputCharset()),
                device,
                asRead(device));
    }

    /** Plain lines are read without one. */
    private final class LateDescription implements Supplier<Description> {
        @Override
        public Description get() {
            return description();
        }
    }

    public InterruptKey interruptKey() {
        return Objects.requireNonNull(interruptKey, "a local terminal's Ctrl-C is a signal");
    }

    /** The device as a reader is to see it. */
    public Device asRead(Device device) {
        return interruptKey == null ? device : interruptKey.filtering(device);
    }

    public TextWriter newTextWriter() {
        return new TextWriter(charset, options.translateNewlines, isTerminal ? capabilities() : null);
    }

    public Padding newPadding(Device device) {
        if (options.timers != null) {
            return Padding.none(description());
        }
        int baudRate = options.baudRate != null ? options.baudRate : speedOf(device);
        return new Padding(
                description(), baudRate, options.effectiveEnvironment().containsKey("NCURSES_NO_PADDING"));
    }

    private static int speedOf(Device device) {
        try {
            Modes modes = device.modes().orElse(null);
            return modes == null ? 0 : modes.baudRate();
        } catch (IOException e) {
            return 0; // It has hung up, and the first write says so.
        }
    }
}
