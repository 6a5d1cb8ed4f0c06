package org.tinfo4j.internal.template;

/** The instructions of a template. Each takes two ints of code: the instruction and its operand. */
final class Op {
    static final int LITERAL = 0;
    static final int PUSH_PARAMETER = 1;
    static final int PUSH_CONSTANT = 2;
    static final int GET_VARIABLE = 3;
    static final int SET_VARIABLE = 4;
    static final int PRINT_DECIMAL = 5;
    static final int PRINT_CHARACTER = 6;
    static final int PRINT_FORMATTED = 7;
    static final int STRING_LENGTH = 8;
    /** The operand is the operator's character. */
    static final int BINARY = 9;

    static final int NOT = 10;
    static final int COMPLEMENT = 11;
    static final int INCREMENT = 12;
    static final int JUMP_IF_ZERO = 13;
    static final int JUMP = 14;

    /** Variables 0 to 25 are {@code a} to {@code z}; the static {@code A} to {@code Z} follow. */
    static final int FIRST_STATIC = 26;

    private Op() {}

    static int apply(int operator, int left, int right) {
        return switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> right == 0 ? 0 : left / right;
            case 'm' -> right == 0 ? 0 : left % right;
            case '&' -> left & right;
            case '|' -> left | right;
            case '^' -> left ^ right;
            case '=' -> left == right ? 1 : 0;
            case '<' -> left < right ? 1 : 0;
            case '>' -> left > right ? 1 : 0;
            case 'A' -> left != 0 && right != 0 ? 1 : 0;
            case 'O' -> left != 0 || right != 0 ? 1 : 0;
            default -> throw new IllegalStateException("not an operator: " + operator);
        };
    }
}
