package org.tinfo4j.backend.win32con;

/**
 * The colours and attributes that SGR sequences have set. Jansi keeps brightness from one colour to the next and loses
 * bold with the default colour, so it is always given the whole state.
 */
final class Rendition {
    private int foreground;
    private int background;
    private boolean bold;
    private boolean reverse;

    void apply(int[] parameters) {
        for (int i = 0; i < parameters.length; i++) {
            int code = parameters[i];
            if (code == 38 || code == 48) {
                return; // Not in the description, and what follows is not an attribute.
            }
            foreground = code == 0 || code == 39 ? 0 : code / 10 == 3 || (code >= 90 && code <= 97) ? code : foreground;
            background =
                    code == 0 || code == 49 ? 0 : code / 10 == 4 || (code >= 100 && code <= 107) ? code : background;
            bold = code == 1 || (bold && code != 0 && code != 22);
            reverse = code == 7 || (reverse && code != 0 && code != 27);
        }
    }

    /** To Jansi, 22 and 24 clear the brightness of the foreground and of the background. */
    String forJansi() {
        return "0" + (foreground == 0 ? "" : ";22;" + foreground) + (background == 0 ? "" : ";24;" + background)
                + (bold ? ";1" : "") + (reverse ? ";7" : "") + "m";
    }
}
