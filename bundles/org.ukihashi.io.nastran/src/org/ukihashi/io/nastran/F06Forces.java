package org.ukihashi.io.nastran;

import java.util.List;
import java.util.Optional;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** The rows of an F06's bar or beam force tables, which name their mode only by its eigenvalue. */
final class F06Forces {
    private final int type;
    private final Roots roots;
    private int subcase;
    private int firstElement;
    private int element;
    private int modeNumber;
    private Optional<StoredMode> mode = Optional.empty();

    F06Forces(int type, Roots roots) {
        this.type = type;
        this.roots = roots;
    }

    /**
     * Takes the current line if it is a row of the table.
     *
     * @param namedMode the mode's number where the page gives it, as MYSTRAN's do; else 0
     */
    void accept(Lines lines, int pageSubcase, int namedMode, double eigenvalue) {
        List<String> words = lines.words();
        if (lines.line().startsWith("0")) {
            words = words.subList(1, words.size());
        }
        if (words.isEmpty() || !Numbers.isDigits(words.get(0)) || words.size() > 1 && !Numbers.isNumber(words.get(1))) {
            return;
        }
        if (type == BeamForces.BAR || words.size() == 1) {
            element = lines.integer(words.get(0));
        }
        if (type == BeamForces.BEAM && words.size() == 1) {
            return;
        }
        double[] values = words.stream()
                .skip(type == BeamForces.BAR ? 1 : 0)
                .mapToDouble(lines::number)
                .toArray();
        if (values.length != (type == BeamForces.BAR ? BeamForces.valueCount(type) : BeamForces.STATION_VALUES)) {
            throw lines.error("the row of forces has " + words.size()
                    + " numbers where 9 are needed. The file is damaged or cut short: copy it again.");
        }
        if (pageSubcase != subcase || firstElement == 0) {
            subcase = pageSubcase;
            firstElement = element;
            modeNumber = 0;
        }
        if (element == firstElement && (type == BeamForces.BAR || values[1] == 0)) {
            modeNumber = namedMode > 0
                    ? namedMode
                    : roots.next(modeNumber, eigenvalue)
                            .orElse(roots.next(0, eigenvalue).orElse(0));
            mode = modeNumber == 0 ? Optional.empty() : Optional.of(roots.mode(subcase, modeNumber, eigenvalue));
        }
        mode.ifPresent(found -> BeamForces.put(found, type, element, values));
    }
}
