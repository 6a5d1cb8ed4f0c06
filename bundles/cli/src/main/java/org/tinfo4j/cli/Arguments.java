package org.tinfo4j.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tool's options as getopt reads them: clustered, repeated, and before or after the operands. */
final class Arguments {
    private final String letters;
    private final int usageStatus;
    private final StringBuilder given = new StringBuilder();
    private final Map<Character, String> values = new HashMap<>();
    private final List<String> operands = new ArrayList<>();

    /** In {@code letters}, a colon follows an option that takes a value, and a hash one that digits may follow. */
    Arguments(List<String> words, String letters, int usageStatus) {
        this.letters = letters;
        this.usageStatus = usageStatus;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                while (rest.hasNext()) {
                    operands.add(rest.next());
                }
            } else if (word.equals("--help") || word.equals("--version")) {
                given.append(word.equals("--help") ? 'h' : 'V');
            } else if (word.length() < 2 || word.charAt(0) != '-' || isNegativeNumber(word)) {
                operands.add(word);
            } else {
                cluster(word, rest);
            }
        }
    }

    private boolean isNegativeNumber(String word) {
        return Character.isDigit(word.charAt(1)) && letters.indexOf('1') < 0 && !operands.isEmpty();
    }

    private void cluster(String word, Iterator<String> rest) {
        for (int at = 1; at < word.length(); at++) {
            char letter = word.charAt(at);
            int index = Character.isLetterOrDigit(letter) ? letters.indexOf(letter) : -1;
            if (index < 0 && letter != 'h' && letter != 'V') {
                throw usage("the option "
                        .concat(letter == '-' ? word : "-" + letter)
                        .concat(" is not supported; see --help"));
            }
            given.append(letter);
            if (index >= 0 && letters.startsWith(":", index + 1)) {
                if (at + 1 == word.length() && !rest.hasNext()) {
                    throw usage("the option -" + letter + " needs a value");
                }
                values.put(
                        letter,
                        at + 1 == word.length()
                                ? rest.next()
                                : word.substring(word.charAt(at + 1) == '=' ? at + 2 : at + 1));
                return;
            }
            while (index >= 0
                    && letters.startsWith("#", index + 1)
                    && at + 1 < word.length()
                    && Character.isDigit(word.charAt(at + 1))) {
                at++;
            }
        }
    }

    boolean has(char letter) {
        return given.indexOf(String.valueOf(letter)) >= 0;
    }

    /** Of options that overrule each other, the one that came last, or 0. */
    char lastOf(String rivals) {
        for (int i = given.length() - 1; i >= 0; i--) {
            if (rivals.indexOf(given.charAt(i)) >= 0) {
                return given.charAt(i);
            }
        }
        return 0;
    }

    @Nullable
    String value(char letter) {
        return values.get(letter);
    }

    int number(char letter) {
        String value = values.getOrDefault(letter, "0");
        if (!value.matches("\\d{1,9}")) {
            throw usage("the option -" + letter + " needs a number, not '" + value + "'");
        }
        return Integer.parseInt(value);
    }

    List<String> operands() {
        return operands;
    }

    Failure usage(String message) {
        return new Failure(usageStatus, message);
    }
}
