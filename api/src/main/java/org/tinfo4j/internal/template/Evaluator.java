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
        Memo memo = template.memo;
        if (template.address != null) {
            template.address.write(first, second, out);
        } else if (memo == null
                || template.parameterCount() > 1
                || !memo.replay(template.parameterCount() == 0 ? 0 : first, out)) {
            clearParameters(template);
            numbers[0] = first;
            numbers[1] = second;
            run(template, out);
        }
    }

    /** Expands with bit {@code n} of {@code flags} as parameter {@code n + 1}, as {@code sgr} wants them. */
    public void expandFlags(Template template, int flags, ByteSink out) {
        int count = template.parameterCount();
        if (template.memo != null && template.memo.replay(flags & ((1 << count) - 1), out)) {
            return;
        }
        clearParameters(template);
        for (int i = 0; i < MAX_PARAMETERS; i++) {
            numbers[i] = (flags >> i) & 1;
        }
        run(template, out);
    }

    /** Expands with numbers; a missing one is 0. */
    public void expand(Template template, int[] parameters, ByteSink out) {
        if (template.memo != null
                && parameters.length >= template.parameterCount()
                && template.memo.replay(template.memo.key(parameters), out)) {
            return;
        }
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
                if (parameter != null && !(parameter instanceof CharSequence)) {
                    return false;
                }
                strings[i] = parameter == null ? "" : parameter.toString();

            } else if (parameter instanceof Integer number) {
                numbers[i] = number;
            } else if (parameter instanceof Long || parameter instanceof Short || parameter instanceof Byte) {
                numbers[i] = ((Number) parameter).intValue();
            } else if (parameter instanceof Character character) {
                numbers[i] = character;
            } else if (parameter instanceof Boolean flag) {
                numbers[i] = flag ? 1 : 0;
            } else if (!(parameter == null || parameter instanceof CharSequence) || template.reads(i)) {
                return false;
            }
        }
        run(template, out);
        return true;
    }

    private void clearParameters(Template template) {
        Arrays.fill(numbers, 0);
        if (template.stringMask() != 0) {
            Arrays.fill(strings, null);
        }
    }

    private void run(Template template, ByteSink out) {
        Memo memo = template.memo;
        if (template.address != null) {
            template.address.write(numbers[0], numbers[1], out);
        } else if (memo == null) {
            interpret(template, out);
        } else {
            int key = memo.key(numbers);
            int start = out.length();
            if (!memo.replay(key, out)) {
                interpret(template, out);
                memo.remember(key, out, start);
            }
        }
    }

    private void interpret(Template template, ByteSink out) {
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
                case Op.PRINT_FORMATTED -> print(template, template.conversions[operand], out);
                case Op.STRING_LENGTH -> push(popString(template).length());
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

    private void print(Template template, Conversion conversion, ByteSink out) {
        if (conversion.type() == 's') {
            conversion.print(popString(template), out);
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

    private String popString(Template template) {
        int parameter = depth == 0 ? -1 : (int) (stack[--depth] >> 32) - 1;
        String string = parameter < 0 || ((template.stringMask() >> parameter) & 1) == 0 ? null : strings[parameter];
        return string == null ? "" : string;
    }
}
