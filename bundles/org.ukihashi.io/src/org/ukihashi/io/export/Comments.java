package org.ukihashi.io.export;

import java.util.ArrayList;
import java.util.List;

/** Text made safe for a comment in a solver's input. */
public final class Comments {
    private Comments() {}

    /** The text in lines of at most the given width, in printable ASCII without the characters that solvers act on. */
    public static List<String> lines(String text, int width) {
        String rest = text.replace("A(∞)", "A(inf)").replaceAll("\\s", " ").replaceAll("[^ -~]|[$%]", "?");
        List<String> lines = new ArrayList<>();
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            lines.add(rest.substring(0, space > 0 ? space : width));
            rest = rest.substring(space > 0 ? space + 1 : width);
        }
        lines.add(rest);
        return lines;
    }
}
