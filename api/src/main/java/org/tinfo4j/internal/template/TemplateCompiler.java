package org.tinfo4j.internal.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Turns a capability string into instructions. Like ncurses it passes over unknown operators and unbalanced
 * conditionals, because installed entries have both.
 */
final class TemplateCompiler {
    private static final int MAX_WIDTH = 10_000;
    private static final int MAX_IMPLICIT_PARAMETERS = 2;

    final List<byte[]> literals = new ArrayList<>();
    final List<Conversion> conversions = new ArrayList<>();
    int highestParameter;
    int implicitParameters;
    int stringMask;
    boolean usesDynamicVariables;
    boolean usesStaticVariables;

    private final String source;
    private final StringBuilder literal = new StringBuilder();
    private final Deque<Conditional> open = new ArrayDeque<>();
    private int[] code = new int[16];
    private int size;
    private int at;
    private int depth;

    /** Jumps that wait for the next {@code %e} or {@code %;}, and for the {@code %;} alone. */
    private record Conditional(List<Integer> toElse, List<Integer> toEnd) {
        Conditional() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    TemplateCompiler(String source) {
        this.source = source;
    }

    int[] compile() {
        open.push(new Conditional());
        while (at < source.length()) {
            char c = next();
            if (c == '%') {
                operator();
            } else {
                literal.append(c);
            }
        }
        while (!open.isEmpty()) {
            close(open.pop());
        }
        return Arrays.copyOf(code, size);
    }

    private void operator() {
        Conversion conversion = conversion();
        char type = conversion.type();
        switch (type) {
            case '%' -> literal.append('%');
            case 'd', 'o', 'x', 'X', 's' -> print(conversion);
            case 'c' -> emit(Op.PRINT_CHARACTER, 0, 1, 0);
            case 'l' -> {
                markString();
                emit(Op.STRING_LENGTH, 0, 1, 1);
            }
            case 'p' -> parameter(next() - '0');
            case 'P' -> variable(Op.SET_VARIABLE, next(), 1, 0);
            case 'g' -> variable(Op.GET_VARIABLE, next(), 0, 1);
            case '\'' -> constant(next() & 0xff);
            case '{' -> constant(digits(false));
            case '+', '-', '*', '/', 'm', '&', '|', '^', '=', '<', '>', 'A', 'O' -> emit(Op.BINARY, type, 2, 1);
            case '!' -> emit(Op.NOT, 0, 1, 1);
            case '~' -> emit(Op.COMPLEMENT, 0, 1, 1);
            case 'i' -> emit(Op.INCREMENT, 0, 0, 0);
            case '?' -> open.push(new Conditional());
            case 't' -> {
                emit(Op.JUMP_IF_ZERO, 0, 1, 0);
                open.element().toElse().add(size - 1);
            }
            case 'e' -> {
                emit(Op.JUMP, 0, 0, 0);
                open.element().toEnd().add(size - 1);
                land(open.element().toElse());
            }
            case ';' -> close(open.size() > 1 ? open.pop() : open.element());
            default -> {}
        }
    }

    /** Reads {@code [[:]flags][width[.precision]]} and the character after it. */
    private Conversion conversion() {
        boolean colon = peek() == ':';
        at += colon ? 1 : 0;
        int start = at;
        // Without the colon, + and - are operators.
        while ("# 0".indexOf(peek()) >= 0 || (colon && "+-".indexOf(peek()) >= 0)) {
            at++;
        }
        String flags = source.substring(start, at);
        int width = digits(true);
        int precision = -1;
        if (peek() == '.') {
            at++;
            precision = digits(true);
        }
        return new Conversion(next(), flags, width, precision);
    }

    private int digits(boolean isWidth) {
        int value = 0;
        while (peek() >= '0' && peek() <= '9') {
            value = value * 10 + next() - '0';
            if (isWidth && value > MAX_WIDTH) {
                throw new IllegalArgumentException("a % width or precision is past the limit of 10,000");
            }
        }
        return value;
    }

    private void print(Conversion conversion) {
        if (conversion.type() == 's') {
            markString();
        }
        if (conversion.type() == 'd'
                && conversion.flags().isEmpty()
                && conversion.width() == 0
                && conversion.precision() < 0) {
            emit(Op.PRINT_DECIMAL, 0, 1, 0);
        } else {
            conversions.add(conversion);
            emit(Op.PRINT_FORMATTED, conversions.size() - 1, 1, 0);
        }
    }

    private void markString() {
        int last = size - 2;
        while (last >= 0 && code[last] == Op.LITERAL) {
            last -= 2;
        }
        if (last >= 0 && code[last] == Op.PUSH_PARAMETER) {
            stringMask |= 1 << code[last + 1];
        } else if (depth == 0 && highestParameter == 0 && implicitParameters < MAX_IMPLICIT_PARAMETERS) {
            stringMask |= 1 << implicitParameters;
        }
    }

    private void parameter(int number) {
        if (number >= 1 && number <= Evaluator.MAX_PARAMETERS) {
            highestParameter = Math.max(highestParameter, number);
            emit(Op.PUSH_PARAMETER, number - 1, 0, 1);
        }
    }

    private void variable(int op, char name, int pops, int pushes) {
        if (name >= 'a' && name <= 'z') {
            usesDynamicVariables = true;
            emit(op, name - 'a', pops, pushes);
        } else if (name >= 'A' && name <= 'Z') {
            usesStaticVariables = true;
            emit(op, Op.FIRST_STATIC + name - 'A', pops, pushes);
        }
    }

    private void constant(int value) {
        emit(Op.PUSH_CONSTANT, value, 0, 1);
        next(); // the closing quote or brace
    }

    private void close(Conditional conditional) {
        land(conditional.toElse());
        land(conditional.toEnd());
    }

    private void land(List<Integer> jumps) {
        endLiteral();
        for (int operand : jumps) {
            code[operand] = size;
        }
        jumps.clear();
    }

    /** What a string without {@code %p} pops from an empty stack are its parameters. */
    private void emit(int op, int operand, int pops, int pushes) {
        endLiteral();
        append(op, operand);
        implicitParameters = Math.min(MAX_IMPLICIT_PARAMETERS, implicitParameters + Math.max(0, pops - depth));
        depth = Math.max(0, depth - pops) + pushes;
    }

    private void endLiteral() {
        if (literal.length() > 0) {
            literals.add(literal.toString().getBytes(ISO_8859_1));
            literal.setLength(0);
            append(Op.LITERAL, literals.size() - 1);
        }
    }

    private void append(int op, int operand) {
        if (size == code.length) {
            code = Arrays.copyOf(code, 2 * size);
        }
        code[size++] = op;
        code[size++] = operand;
    }

    private char peek() {
        return at < source.length() ? source.charAt(at) : 0;
    }

    private char next() {
        return at < source.length() ? source.charAt(at++) : 0;
    }
}
