package org.ukihashi.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.ukihashi.engine.Text;
import org.ukihashi.model.value.Ids;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.model.value.Xyz;

/**
 * An attribute's value as expressions: one number, a vector, a list of numbers, or a list of ids and their ranges. Bad text and
 * bad values throw an {@link IllegalArgumentException} that says what to write.
 */
public final class Formula {
    private static final int MOST_ITEMS = 10_000;
    private static final String OPERATORS = "+-*/^";

    private final String text;
    private final Class<?> type;
    /** Each item is one expression, or for a range of ids its first and its last. */
    private final List<List<Expression>> items = new ArrayList<>();

    /** Reads the text of an attribute whose values have the given type, for which {@link #suits} holds. */
    public Formula(String text, Class<?> type) {
        this.text = text.strip();
        this.type = type;
        List<String> words = type.isPrimitive() ? List.of(this.text) : items(this.text);
        if (words.size() > MOST_ITEMS) {
            throw new IllegalArgumentException("A list with expressions may have " + MOST_ITEMS + " items.");
        }
        if (type == Xyz.class && words.size() != 3) {
            throw new IllegalArgumentException(
                    "'" + this.text
                            + "' must be three numbers or expressions with spaces between them. Put an expression in brackets if in doubt.");
        }
        for (String word : words) {
            items.add((type == Ids.class ? ends(word) : List.of(word))
                    .stream().map(Expression::new).toList());
        }
    }

    /** Whether values of a type are made of numbers. */
    public static boolean suits(Class<?> type) {
        return List.of(double.class, int.class, long.class, Xyz.class, Numbers.class, Ids.class)
                .contains(type);
    }

    /** Splits at the blanks outside brackets, unless an operator joins across one: {@code a - b} is one item, and {@code a -b} is two. */
    public static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        boolean open = false;
        for (String word : split(text, c -> Character.isWhitespace(c) || c == ';' || c == ',')) {
            if (word.isEmpty()) {
                continue;
            }
            boolean joins = word.equals("+") || word.equals("-") || "*/^".indexOf(word.charAt(0)) >= 0;
            items.add((open || joins) && !items.isEmpty() ? items.remove(items.size() - 1) + " " + word : word);
            open = OPERATORS.indexOf(word.charAt(word.length() - 1)) >= 0;
        }
        return items;
    }

    /** In a list of ids a dash makes a range, so any other arithmetic must stand in brackets. */
    private static List<String> ends(String item) {
        List<String> ends = split(item, c -> c == '-');
        if (ends.size() > 2 || split(item, c -> OPERATORS.indexOf(c) >= 0).size() > ends.size()) {
            throw new IllegalArgumentException(
                    "'" + item
                            + "' is not a whole number or a range like 101-171. Put arithmetic in brackets, as in 101-(100 + count).");
        }
        return ends;
    }

    private static List<String> split(String text, IntPredicate separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && separator.test(c)) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** The text as the user wrote it. */
    public String text() {
        return text;
    }

    /** The variables that it uses. */
    public List<String> names() {
        return items.stream()
                .flatMap(List::stream)
                .flatMap(expression -> expression.names().stream())
                .distinct()
                .toList();
    }

    /** The same formula with a variable under another name. */
    public Formula renamed(String before, String after) {
        return new Formula(renamed(text, before, after), type);
    }

    /** Any text of expressions with a variable under another name. */
    public static String renamed(String text, String before, String after) {
        return Expression.TOKEN
                .matcher(text)
                .replaceAll(token -> Matcher.quoteReplacement(token.group().equals(before) ? after : token.group()));
    }

    /** The words of any text that could be names of variables. */
    public static List<String> words(String text) {
        return Expression.TOKEN
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(Expression.NAME.asMatchPredicate())
                .toList();
    }

    /** The attribute's value, given those of the variables. */
    public Object value(ToDoubleFunction<String> variables) {
        if (type == Ids.class) {
            return Ids.parse(items.stream()
                    .map(ends -> ends.stream()
                            .map(end -> Long.toString(whole(end.value(variables), 0, 999_999_999)))
                            .collect(Collectors.joining("-")))
                    .collect(Collectors.joining(" ")));
        }
        List<Double> values =
                items.stream().map(item -> item.get(0).value(variables)).toList();
        double first = values.isEmpty() ? 0 : values.get(0);
        if (type == int.class) {
            return (int) whole(first, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        if (type == long.class) {
            return whole(first, -(1L << 53), 1L << 53);
        }
        if (type == double.class) {
            return first;
        }
        return type == Xyz.class ? new Xyz(first, values.get(1), values.get(2)) : new Numbers(values);
    }

    private static long whole(double value, long least, long most) {
        if (Math.abs(value - Math.rint(value)) > 1e-9 || value < least || value > most) {
            throw new IllegalArgumentException("That gives " + Text.number(value, 12) + ". Write a whole number from "
                    + least + " to " + most + ", or use round(…).");
        }
        return Math.round(value);
    }
}
