package org.tinfo4j.internal.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.providers.OwnBackends;
import org.tinfo4j.internal.providers.ProviderUser;
import org.tinfo4j.internal.providers.Registration;
import org.tinfo4j.internal.providers.Registry;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.JdkStreams;

/**
 * A choice of backend that is put off, so that a program which only prints loads no native code. Until the choice is
 * made, the last resort does the writing. It is put off only where every backend would be sent the same bytes.
 */
public final class Postponement {

    private static final String PTYS = "/dev/pts/";

    private final Options options;

    private final BackendChoice interim;
    private volatile @Nullable Boolean readsAlike;

    private Postponement(Options options, BackendChoice interim) {
        this.options = options;

        this.interim = interim;
    }

    /** Returns null if the choice must be made now. */
    public static @Nullable Postponement of(Options options) {
        if (!(options.endpoint instanceof Endpoint.Standard standard)
                || !leavesChoiceOpen(options)
                || !isWrittenAlikeByAll(standard.output())) {
            return null;
        }
        // Another author's backend may bring its own description or encoding.
        Backend lastResort = OwnBackends.lastResortIfAlone();
        if (lastResort == null) {
            return null;
        }
        try {
            return new Postponement(
                    options,
                    new BackendChoice(
                            lastResort.name(),
                            lastResort.open(options.effectiveType(), standard),
                            null,
                            new LinkedHashMap<>()));
        } catch (DeclinedException | RuntimeException | LinkageError e) {
            return null; // The choice meets this again, and reports it.
        }
    }

    /** {@code LINES} and {@code COLUMNS} count until the window changes, so they need its size at open. */
    private static boolean leavesChoiceOpen(Options options) {
        Map<String, String> environment = options.effectiveEnvironment();
        return options.strictness == Options.Strictness.NEAREST
                && options.backend == null
                && BackendChoice.wanted(options).isEmpty()
                && !options.effectiveType().startsWith("#")
                && !environment.containsKey("LINES")
                && !environment.containsKey("COLUMNS");
    }

    /** Only the last resort writes through a replaced stream, and it takes any device for a terminal. */
    private static boolean isWrittenAlikeByAll(int descriptor) {
        if (!"Linux".equals(System.getProperty("os.name"))) {
            return false;
        }
        DescriptorKind kind = DescriptorKind.of(descriptor);
        return kind != DescriptorKind.UNKNOWN
                && (kind != DescriptorKind.DEVICE || isPty(descriptor))
                && JdkStreams.isOriginal(descriptor == 2 ? System.err : System.out);
    }

    private static boolean isPty(int descriptor) {
        String name = targetOf(descriptor);
        return name.startsWith(PTYS) && Character.isDigit(name.charAt(name.length() - 1));
    }

    private static String targetOf(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException e) {
            return "";
        }
    }

    /** Whether the input is a file, an unnamed pipe or nothing, behind the JDK's own stream, which needs no backend either. */
    public boolean isReadAlikeByAll() {
        Boolean isAlike = readsAlike;
        if (isAlike == null) {
            isAlike = Endpoint.unwrappedSystemIn().getClass() == BufferedInputStream.class
                    && (targetOf(0).startsWith("pipe:") || isFileOrNothing(DescriptorKind.of(0)));
            readsAlike = isAlike;
        }
        return isAlike;
    }

    private static boolean isFileOrNothing(DescriptorKind kind) {
        return kind == DescriptorKind.FILE || kind == DescriptorKind.NULL;
    }

    /** What writes until the choice is made. */
    public BackendChoice interim() {
        return interim;
    }

    /** Whether printing may need padding, and so the line's speed. Only {@code put} sends a flash, and it makes the choice. */
    public static boolean needsSpeed(Description description) {
        // Searching the compiled entry is much cheaper than asking for each of its strings.
        String everything = new String(description.toBytes(), ISO_8859_1);
        return delaysIn(everything)
                > delaysIn(description.string(StringCapability.FLASH_SCREEN).orElse(""));
    }

    private static int delaysIn(String text) {
        int count = 0;
        for (int at = text.indexOf("$<"); at >= 0; at = text.indexOf("$<", at + 1)) {
            count++;
        }
        return count;
    }

    /** Makes the choice that open would have made. If that is the last resort, it keeps its device. */
    public BackendChoice choose(ProviderUser user) {
        // A backend that was added after open has no say in a terminal that is open already.
        List<Registration<Backend>> candidates = new ArrayList<>();
        for (Registration<Backend> candidate : Registry.BACKENDS.ranked()) {
            if (candidate.isPermanent()) {
                candidates.add(candidate);
            }
        }
        try {
            BackendChoice choice = BackendChoice.among(candidates, "", options, user);
            if (!choice.name().equals(interim.name())) {
                return choice;
            }
            choice.abandon(user);
            return new BackendChoice(choice.name(), interim.device(), choice.registration(), choice.declined());
        } catch (SetupFailure e) {
            return interim; // The last resort has accepted this endpoint before.
        }
    }
}
