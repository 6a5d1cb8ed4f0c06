package org.tinfo4j.internal.template;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Runs templates for one terminal, whose static variables it holds. Not thread-safe. */
public final class Evaluator {
    public static final int MAX_PARAMETERS = 9;
    private static final int STACK_SIZE = 20;
    /** What terminfo sends in place of NUL, which would end a C string. */
    private static final int NUL = 0x80;

    private final int[] numbers = new int[MAX_PARAMETERS];
    private final @Nullable String[] strings = new String[MAX_PARAMETERS];
    private final int[] variables = new int[2 * Op.FIRST_STATIC];
    // The low half is the number; the high half is 1 + the index of the parameter that it came from, or 0.
    private final long[] stack = new long[STACK_SIZE];
    private int depth;

    /** Expands with two numbers; any further parameter is 0. */
    public void expand(Template template, int first, int second, ByteSink out) {
        clearParameters(template);
        numbers[0] = first;
        numbers[1] = second;
        run(template, out);
    }

    /** Expands with bit {@code n} of {@code flags} as parameter {@code n + 1}, as {@code sgr} wants them. */
    public void expandFlags(Template template, int flags, ByteSink out) {
        clearParameters(template);
        for (int i = 0; i < MAX_PARAMETERS; i++) {
            numbers[i] = (flags >> i) & 1;
        }
        run(template, out);
    }

    /** Expands with numbers; a missing one is 0. */
    public void expand(Template template, int[] parameters, ByteSink out) {
        clearParameters(template);
        System.arraycopy(parameters, 0, numbers, 0, Math.min(parameters.length, MAX_PARAMETERS));
        run(template, out);
    }

    /** Expands with numbers and strings. Returns false, with nothing added, unless they suit the template. */
    public boolean expand(Template template, @Nullable Object[] parameters, ByteSink out) {
        if (parameters.length < template.parameterCount() || parameters.length > MAX_PARAMETERS) {
            return false;
        }
        clearParameters(template);
        for (int i = 0; i < parameters.length; i++) {
            Object parameter = parameters[i];
            if (((template.stringMask() >> i) & 1) != 0) {
                if (!(parameter instanceof CharSequence text)) {
                    return false;
                }
                strings[i] = text.toString();
            } else if (parameter instanceof Integer number) {
                numbers[i] = number;
            } else if (parameter instanceof Long || parameter instanceof Short || parameter instanceof Byte) {
                numbers[i] = ((Number) parameter).intValue();
            } else if (parameter instanceof Character character) {
                numbers[i] = character;
            } else if (parameter instanceof Boolean flag) {
                numbers[i] = flag ? 1 : 0;
            } else {
                return false;
            }
        }
        run(template, out);
        return true;
    }

    private void clearParameters(Template template) {
        for (int i = 0; i < template.parameterCount(); i++) {
            numbers[i] = 0;
            strings[i] = null;
        }
    }

    private void run(Template template, ByteSink out) {
        if (template.usesDynamicVariables) {
            Arrays.fill(variables, 0, Op.FIRST_STATIC, 0);
        }
        depth = 0;
        for (int i = template.implicitParameters - 1; i >= 0; i--) {
            pushParameter(i);
        }
        int[] code = template.code;
        boolean incremented = false;
        int end = Integer.MAX_VALUE;
        for (int at = 0; at < code.length; ) {
            int op = code[at++];
            int operand = code[at++];
            switch (op) {
                case Op.LITERAL -> out.add(template.literals[operand]);
                case Op.PUSH_PARAMETER -> pushParameter(operand);
                case Op.PUSH_CONSTANT -> push(operand);
                case Op.GET_VARIABLE -> push(variables[operand]);
                case Op.SET_VARIABLE -> variables[operand] = pop();
                case Op.PRINT_DECIMAL -> out.addDecimal(pop());
                case Op.PRINT_CHARACTER -> {
                    int character = pop();
                    if (character != 0 && (byte) character == 0) {
                        // 256, 512 and so on leave a real NUL in ncurses' result, which ends it.
                        end = Math.min(end, out.length());
                    }
                    out.add(character == 0 ? NUL : character);
                }
                case Op.PRINT_FORMATTED -> print(template.conversions[operand], out);
                case Op.STRING_LENGTH -> push(popString().length());
                case Op.BINARY -> {
                    int right = pop();
                    push(Op.apply(operand, pop(), right));
                }
                case Op.NOT -> push(pop() == 0 ? 1 : 0);
                case Op.COMPLEMENT -> push(~pop());
                case Op.INCREMENT -> {
                    if (!incremented) {
                        increment(template);
                    }
                    incremented = true;
                }
                case Op.JUMP_IF_ZERO -> at = pop() == 0 ? operand : at;
                case Op.JUMP -> at = operand;
                default -> throw new IllegalStateException("not an instruction: " + op);
            }
        }
        out.truncate(Math.min(end, out.length()));
    }

    private void increment(Template template) {
        for (int i = 0; i < 2; i++) {
            numbers[i] += ((template.stringMask() >> i) & 1) == 0 ? 1 : 0;
        }
        // Without %p the parameters are on the stack already.
        for (int i = 0; i < Math.min(depth, template.implicitParameters); i++) {
            int parameter = (int) (stack[i] >> 32) - 1;
            if (parameter >= 0) {
                stack[i] = tagged(parameter);
            }
        }
    }

    private void print(Conversion conversion, ByteSink out) {
        if (conversion.type() == 's') {
            conversion.print(popString(), out);
        } else {
            conversion.print(pop(), out);
        }
    }

    private long tagged(int parameter) {
        return ((parameter + 1L) << 32) | Integer.toUnsignedLong(numbers[parameter]);
    }

    private void pushParameter(int parameter) {
        if (depth < STACK_SIZE) {
            stack[depth++] = tagged(parameter);
        }
    }

    private void push(int number) {
        if (depth < STACK_SIZE) {
            stack[depth++] = Integer.toUnsignedLong(number);
        }
    }

    private int pop() {
        return depth == 0 ? 0 : (int) stack[--depth];
    }

    private String popString() {
        int parameter = depth == 0 ? -1 : (int) (stack[--depth] >> 32) - 1;
        String string = parameter < 0 ? null : strings[parameter];
        return string == null ? "" : string;
    }
}
