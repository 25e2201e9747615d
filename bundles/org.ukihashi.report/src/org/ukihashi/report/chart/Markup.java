package org.ukihashi.report.chart;

/** Keeps text as text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** The text, safe between tags and within double quotes. Control characters become spaces. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.append(c < ' ' && c != '\n' ? ' ' : c);
            }
        }
        return escaped.toString();
    }
}
