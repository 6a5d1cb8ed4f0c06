package org.tinfo4j.it.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kitty keyboard protocol's stacks, one for each screen, and xterm's stack of titles, which libvterm lacks. */
final class KeyboardStacks {
    private static final Pattern SEQUENCE =
            Pattern.compile("\033\\[(\\?1049[hl]|>\\d+u|<u|2[23];[0-9;]+t)|\033]2;([^\007]*)\007");

    private final int[] depths = new int[2];
    private final Deque<String> titles = new ArrayDeque<>();
    private int screen;
    private String title = "";

    void play(String output) {
        for (Matcher found = SEQUENCE.matcher(output); found.find(); ) {
            String command = found.group(1);
            if (command == null) {
                title = found.group(2);
            } else if (command.startsWith("?")) {
                screen = command.endsWith("h") ? 1 : 0;
            } else if (command.endsWith("u")) {
                depths[screen] = Math.max(0, depths[screen] + (command.startsWith(">") ? 1 : -1));
            } else if (command.startsWith("22")) {
                titles.push(title);
            } else if (!titles.isEmpty()) {
                title = titles.pop();
            }
        }
    }

    /** The depth on the screen that is shown, and on the other. */
    List<Integer> depths() {
        return List.of(depths[screen], depths[1 - screen]);
    }

    String title() {
        return title;
    }
}
