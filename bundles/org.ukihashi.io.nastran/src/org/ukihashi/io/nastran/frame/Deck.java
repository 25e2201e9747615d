package org.ukihashi.io.nastran.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.nastran.BulkDataReader;
import org.ukihashi.io.nastran.Card;
import org.ukihashi.io.nastran.CardAssembler;
import org.ukihashi.io.nastran.CaseControl;

/** The cards and the case control of a deck in which nothing changes the frame unless it is honoured. */
final class Deck {
    /** Parameters that scale the stiffness or the mass of the elements. */
    private static final List<String> FACTORS = List.of("CK1", "CK3", "CM1");
    /** A file that is no deck at all has a new name on each line, and the message stops at this many. */
    private static final int MOST_NAMES = 200;

    private final Path file;
    private final Consumer<String> warnings;
    private final CaseControl control;
    private final Map<String, List<Card>> cards = new HashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Map<String, String> firstPlaces = new TreeMap<>();
    private final Map<List<String>, Map<Integer, Card>> indices = new HashMap<>();

    Deck(Path file, Consumer<Path> sources, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        var reader = new BulkDataReader();
        control = reader.streamWithControl(file, new CardAssembler(name -> true, this::add), sources);
        refuseUnhonoured();
        if (reader.lacksEnd()) {
            warn("has no ENDDATA. If it is cut short, its last cards are missing.");
        }
        skipped.keySet().stream()
                .filter(CardKinds.DAMPERS::contains)
                .forEach(name ->
                        warn("has " + name + " cards, whose damping is left out. Give the model its own damping."));
        CardKinds.ELEMENTS.stream().sorted().forEach(this::byNumber);
    }

    private void add(Card card) {
        if (CardKinds.isHonoured(card.name())) {
            cards.computeIfAbsent(card.name(), name -> new ArrayList<>()).add(card);
        } else if (skipped.size() < MOST_NAMES || skipped.containsKey(card.name())) {
            skipped.merge(card.name(), 1, Integer::sum);
            firstPlaces.putIfAbsent(card.name(), card.place());
        }
    }

    private void refuseUnhonoured() {
        List<String> refused = skipped.keySet().stream()
                .filter(name -> !CardKinds.isHarmless(name, control))
                .toList();
        List<String> named = new ArrayList<>();
        if (!refused.stream().allMatch(CardKinds::isPassive)) {
            refused.forEach(name -> named.add(name + " (" + firstPlaces.get(name) + ")"));
        }
        FACTORS.stream().filter(factor -> parameter(factor, 1) != 1).forEach(factor -> named.add("PARAM " + factor));
        if (!named.isEmpty()) {
            throw new InputException(
                    "the frame solver cannot honour " + String.join(", ", named)
                            + ". Replace them with beams, rods, masses, springs and rigid elements, or solve the modes in NASTRAN and import those.");
        }
        control.refuseUnhonoured();
        control.setting("MPC").ifPresent(set -> {
            throw set.error("selects a set that the bulk data lacks. Remove the command.");
        });
    }

    CaseControl control() {
        return control;
    }

    Path file() {
        return file;
    }

    /** How many cards of each name were passed over. */
    Map<String, Integer> skipped() {
        return skipped;
    }

    /** Warns with a sentence that goes on from the file's name. */
    void warn(String message) {
        warnings.accept(file.getFileName() + " " + message);
    }

    /** The cards of the given names, name by name and in the file's order. */
    List<Card> named(String... names) {
        return Stream.of(names)
                .flatMap(name -> cards.getOrDefault(name, List.of()).stream())
                .toList();
    }

    private Map<Integer, Card> byNumber(String... names) {
        return indices.computeIfAbsent(List.of(names), key -> {
            Map<Integer, Card> index = new HashMap<>();
            List<Card> repeated = new ArrayList<>();
            for (Card card : named(names)) {
                if (index.put(card.integer(0, 0), card) != null) {
                    repeated.add(card);
                }
            }
            repeated.stream()
                    .findFirst()
                    .ifPresent(
                            card -> warn(
                                    "has " + card.name() + " " + card.field(0) + " twice (" + card.place()
                                            + "). Every element counts, and of properties and materials only the last. Give each its own number."));
            return index;
        });
    }

    /** The card, of one of the given names, whose number stands in a field of another. A blank field stands for the given number. */
    Card referred(Card user, int field, int ifBlank, String... names) {
        return Optional.ofNullable(byNumber(names).get(user.integer(field, ifBlank)))
                .orElseThrow(() -> user.error(field, "the number of a " + String.join(" or ", names)));
    }

    /** A parameter's value, for which the case control wins over the bulk data. */
    double parameter(String name, double usual) {
        return control.setting(name)
                .map(CaseControl.Setting::number)
                .orElseGet(() -> parameterCard(name).map(card -> card.real(1)).orElse(usual));
    }

    /** The same for a word such as YES. It is empty if the deck does not set the parameter. */
    String parameterWord(String name) {
        return control.setting(name)
                .map(CaseControl.Setting::value)
                .orElseGet(() -> parameterCard(name).map(card -> card.word(1)).orElse(""));
    }

    private Optional<Card> parameterCard(String name) {
        return named("PARAM").stream().filter(card -> card.word(0).equals(name)).reduce((earlier, later) -> later);
    }
}
