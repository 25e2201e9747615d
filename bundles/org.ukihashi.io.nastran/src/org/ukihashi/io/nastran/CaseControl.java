package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/**
 * The commands above BEGIN BULK that decide which structure a deck describes. A subcase takes those above the first
 * subcase unless it has its own. The subcases that ask for eigenvalues count, or all of them if none does.
 */
public final class CaseControl {
    private static final Pattern PARAMETER = Pattern.compile("PARAM[\\s,]+(\\w+)[\\s,=]+([^\\s,]+).*");
    private static final Pattern SELECTION = Pattern.compile("([A-Z][A-Z0-9]*)\\s*(?:\\([^)]*\\))?\\s*=\\s*(.*)");

    /** Commands that add to the stiffness or the mass. */
    private static final List<String> NOT_HONOURED = List.of("K2GG", "M2GG", "MFLUID", "NSM", "STATSUB");

    /** One command's value, and its file and line. */
    public record Setting(String name, String value, String place) {
        public double number() {
            double number = Numbers.parse(value.indexOf('.') < 0 ? value.replaceFirst("(?<=\\d)(?=[-+])", ".") : value);
            if (Double.isNaN(number)) {
                throw error("must be a number.");
            }
            return number;
        }

        public InputException error(String message) {
            return new InputException(place + ": " + name + " = " + value + " " + message);
        }
    }

    private final Map<String, Setting> shared = new HashMap<>();
    private final Map<String, Map<String, Setting>> subcases = new LinkedHashMap<>();
    private Map<String, Setting> current = shared;
    private boolean present;
    private boolean buckling;

    /** Takes the current line, which stands above the bulk data of the given file. */
    void accept(Path file, Lines lines) {
        String line = lines.line().replaceFirst("\\$.*", "").strip().toUpperCase(Locale.ROOT);
        String place = file + ", line " + lines.lineNumber();
        Matcher parameter = PARAMETER.matcher(line);
        Matcher selection = SELECTION.matcher(line);
        if (line.equals("CEND")) {
            present = true;
        } else if (line.matches("SOL\\s+(105|SEBUCKL)")) {
            // There, STATSUB names the load that buckles the frame, and is no part of the frame.
            buckling = true;
        } else if (line.matches("SUBC(A|AS|ASE)?[\\s=]*\\d+")) {
            current = subcases.computeIfAbsent(line.replaceAll("\\D", ""), id -> new HashMap<>());
        } else if (line.matches("(SUBCOM|SYMCOM|REPCASE)\\b.*|OUTPUT\\s*\\(.*")) {
            // These only combine or plot results.
            current = new HashMap<>();
        } else if (parameter.matches()) {
            current.put(parameter.group(1), new Setting("PARAM " + parameter.group(1), parameter.group(2), place));
        } else if (selection.matches()) {
            String name = selection.group(1).matches("METH(OD?)?") ? "METHOD" : selection.group(1);
            // Every kind of temperature but that of a load selects the materials' properties.
            if (name.startsWith("TEMP")) {
                name = line.matches("\\w+\\s*\\(\\s*LOAD.*") ? "TEMPERATURE(LOAD)" : "TEMPERATURE";
            }
            current.put(name, new Setting(name, selection.group(2), place));
        }
    }

    /** Whether the deck has case control. Without it, the deck is a fragment whose sets are not selected yet. */
    public boolean isPresent() {
        return present || shared.containsKey("SPC") || !subcases.isEmpty();
    }

    /** A command or a parameter, which must be the same in every subcase that counts. */
    public Optional<Setting> setting(String name) {
        List<String> ids = subcases.keySet().stream()
                .filter(id -> in(id, "METHOD").isPresent())
                .toList();
        List<String> counted = ids.isEmpty() ? List.copyOf(subcases.keySet()) : ids;
        List<Optional<Setting>> own = counted.stream().map(id -> in(id, name)).toList();
        if (own.stream().map(setting -> setting.map(Setting::value)).distinct().count() > 1) {
            throw own.stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseThrow()
                    .error("does not hold in all of the subcases " + String.join(", ", counted)
                            + ", so they are different structures. Keep only the subcase that the modes are for.");
        }
        return own.isEmpty() ? Optional.ofNullable(shared.get(name)) : own.get(0);
    }

    private Optional<Setting> in(String subcase, String name) {
        return Optional.ofNullable(subcases.getOrDefault(subcase, Map.of()).getOrDefault(name, shared.get(name)));
    }

    /** Refuses the commands that would change the frame and that the frame solver cannot honour. */
    public void refuseUnhonoured() {
        for (String name : NOT_HONOURED) {
            if (!(buckling && name.equals("STATSUB"))) {
                setting(name).ifPresent(setting -> {
                    throw setting.error(
                            "changes the stiffness or the mass, and the frame solver cannot honour it."
                                    + " Remove it (a model can give a <preload> of its own), or solve the modes in NASTRAN and import those.");
                });
            }
        }
    }
}
