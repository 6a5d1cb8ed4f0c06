package org.tinfo4j.internal.template;

import org.jspecify.annotations.Nullable;

/** A compiled capability string. Immutable, and shared by every terminal of a type. */
public final class Template {
    final int[] code;
    final byte[][] literals;
    final Conversion[] conversions;
    final int implicitParameters;
    final boolean usesDynamicVariables;
    final @Nullable Address address;
    final @Nullable Memo memo;
    /** The whole expansion of a string that is only text, with no delay. */
    private final byte @Nullable [] constant;

    private final String source;
    private final int parameterCount;
    private final int stringMask;
    private final boolean mayDelay;
    private final boolean printsCharacters;
    private final boolean isStateless;

    /**
     * Compiles a string of one char per byte.
     *
     * @throws IllegalArgumentException if a width or precision is past the limit
     */
    public Template(String source) {
        this(source, new TemplateCompiler(source));
    }

    /** A string that takes no parameters, in which {@code %} is an ordinary byte. */
    public static Template literal(String source) {
        return new Template(source, new TemplateCompiler(source.replace("%", "%%")));
    }

    private Template(String source, TemplateCompiler compiler) {
        this.source = source;
        code = compiler.compile();
        literals = compiler.literals.toArray(new byte[0][]);
        conversions = compiler.conversions.toArray(new Conversion[0]);
        implicitParameters = compiler.highestParameter > 0 ? 0 : compiler.implicitParameters;
        parameterCount = Math.max(compiler.highestParameter, implicitParameters);
        stringMask = compiler.stringMask;
        usesDynamicVariables = compiler.usesDynamicVariables;
        constant = code.length == 2 && code[0] == Op.LITERAL && !source.contains("$<") ? literals[0] : null;
        address = Address.of(code, literals);
        isStateless = !compiler.usesStaticVariables;
        memo = address == null && stringMask == 0 && isStateless ? new Memo(parameterCount) : null;
        mayDelay = source.contains("$<");
        printsCharacters = source.contains("%c");
    }

    public String source() {
        return source;
    }

    public int parameterCount() {
        return parameterCount;
    }

    /** Bit {@code n} is set when parameter {@code n + 1} is a string. */
    public int stringMask() {
        return stringMask;
    }

    /** Whether the string asks for padding. If not, a {@code $<} in its expansion is data. */
    public boolean mayDelay() {
        return mayDelay;
    }

    /** Whether parameters go out as bytes, which may be ones that a tty alters. */
    public boolean printsCharacters() {
        return printsCharacters;
    }

    /** Whether the parameters alone decide the expansion. */
    public boolean isStateless() {
        return isStateless;
    }

    /** Adds the string if it needs neither expanding nor padding; false if it does. */
    public boolean addIfConstant(ByteSink out) {
        if (constant != null) {
            out.add(constant);
        }
        return constant != null;
    }

    /** Whether it may read a parameter, counted from 0. Without {@code %p}, conversions take parameters in turn. */
    boolean reads(int index) {
        return source().contains("%p")
                ? source().contains("%p".concat(Integer.toString(index + 1)))
                : index < parameterCount();
    }
}
