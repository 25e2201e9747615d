package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.support.Headings;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** One pass through an F06: follows pages and headings, and sends each row to the table that it belongs to. */
final class F06Listing {
    private static final String REQUEST = "DISPLACEMENT(PRINT) = ALL in the case control";
    private static final Pattern SUBCASE = Pattern.compile("SUBCASE[=]?(\\d{1,9})$");
    private static final Pattern BUCKLING = Pattern.compile("0?SOL(?:105|5|SEBUCKL|BUCKLING)(?:[,$].*)?"
            // A nonlinear run (SOL 106) prints its buckling roots just as it prints modes.
            + "|[\\d-]*PARAM,?BUCKLE[,=]?[12](?:[,$].*)?|0?\\^*(?:BUCKLINGANALYSISINITIATED|CRITICALBUCKLINGFACTOR).*");
    private static final Pattern BUCKLING_SUBCASE = Pattern.compile("\\d*ANALYSIS=BUCK.*");
    private static final Pattern EIGENVALUE = Pattern.compile("EIGENVALUE=([-+]?[\\d.]++E[-+]\\d++)");
    private static final Pattern CYCLES = Pattern.compile("CYCLES=([-+]?[\\d.]++E[-+]\\d++)");
    private static final Pattern VECTOR = Pattern.compile("(?:REALEIGENVECTORNO\\.|^OUTPUTFOREIGENVECTOR)(\\d{1,9})$");

    private enum Table {
        NONE,
        SORTED_ECHO,
        VERBATIM_ECHO,
        EIGENVALUES,
        VECTOR,
        BAR_FORCES,
        BEAM_FORCES
    }

    private final Path file;
    private final Lines lines;
    private final ModeCollector into;
    private final Roots roots;
    private final F06Echo echo;
    private final F06Forces bars;
    private final F06Forces beams;
    private Table table = Table.NONE;
    private RunKind kind = RunKind.UNKNOWN;
    private @Nullable StoredMode mode;
    private int subcase = 1;
    private int mystranMode;
    private double eigenvalue = Double.NaN;
    private long pageStart = -3;
    private boolean mystran;
    private boolean engineeringForces;
    private boolean finished;

    F06Listing(Path file, Lines lines, ModeCollector into) {
        this.file = file;
        this.lines = lines;
        this.into = into;
        roots = new Roots(file, into);
        echo = new F06Echo(file);
        bars = new F06Forces(BeamForces.BAR, roots);
        beams = new F06Forces(BeamForces.BEAM, roots);
    }

    void read() {
        while (lines.next()) {
            String line = lines.line();
            if (table == Table.VECTOR && shapeRow(line) || table == Table.SORTED_ECHO && echo.acceptSorted(lines)) {
                continue;
            }
            refuseDamagedRow(line);
            if (hasWords(line)) {
                text(line);
            } else if (table == Table.EIGENVALUES) {
                eigenvalueRow();
            } else if ((table == Table.BAR_FORCES || table == Table.BEAM_FORCES)
                    && (mystranMode > 0 || !Double.isNaN(eigenvalue))) {
                (table == Table.BAR_FORCES ? bars : beams).accept(lines, subcase, mystranMode, eigenvalue);
            }
            if (table == Table.VERBATIM_ECHO) {
                echo.acceptVerbatim(lines);
            }
        }
        echo.copyTo(into);
        roots.listWithoutShapes();
        into.ifNoShapes(kind.explain(REQUEST));
        StoredMode last = mode;
        if (!finished && last != null) {
            into.warn(file + " stops before the end of the job, in or after mode " + last.number()
                    + (roots.count() > 0 ? " of " + roots.count() : "")
                    + ". If it is cut short, the rest of that mode and all later ones are missing.");
        }
    }

    /** A line that is a row of eigenvalues or of a vector but for one word is not passed over. */
    private void refuseDamagedRow(String line) {
        if (table != Table.EIGENVALUES && table != Table.VECTOR) {
            return;
        }
        List<String> words = Numbers.words(line.replace('*', ' '));
        long numbers = words.stream().filter(Numbers::isNumber).count();
        boolean damaged = table == Table.EIGENVALUES
                ? words.size() == 7
                        && words.stream()
                                        .filter(word -> word.contains("E+") || word.contains("E-"))
                                        .count()
                                == 5
                : words.size() == 8 && words.get(1).equals("G");
        if (damaged && numbers == 6) {
            throw lines.error("a value of this row is not a number. The file is damaged: copy it again.");
        }
    }

    /** Whether the line has more letters than the exponents and point types of a row of numbers. */
    private static boolean hasWords(String line) {
        int lone = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c >= 'A' && (i == 0 || line.charAt(i - 1) > '9' || line.charAt(i - 1) < '.') && ++lone > 1) {
                return true;
            }
        }
        return false;
    }

    private void text(String line) {
        String compact = Headings.compact(line);
        if (line.startsWith("1") && compact.contains("PAGE")) {
            pageStart = lines.lineNumber();
            eigenvalue = Double.NaN;
        } else if (compact.contains("***USERFATALMESSAGE")
                || compact.contains("***SYSTEMFATALMESSAGE")
                || mystran && compact.startsWith("*ERROR")) {
            into.refuse("the run failed. Line " + lines.lineNumber() + " reads \""
                    + line.substring(line.indexOf('*')).strip() + "\". Mend the deck and run it again.");
        } else if (compact.contains("ENDOFJOB") || compact.startsWith(">>MYSTRANEND")) {
            finished = true;
        } else if (compact.startsWith("MYSTRANVERSION")) {
            mystran = true;
        } else if (BUCKLING.matcher(compact).matches()) {
            into.refuse(RunKind.BUCKLING.explain(REQUEST));
        } else if (BUCKLING_SUBCASE.matcher(compact).matches()) {
            into.warn(
                    file
                            + " has a subcase with ANALYSIS = BUCK, whose eigenvalues are load factors and no frequencies. Check that the subcase that is used holds normal modes.");
        } else if (mystran
                && (compact.startsWith("BEGINBULK") || compact.startsWith("ENDDATA") || compact.startsWith(">>LINK"))) {
            table = compact.startsWith("BEGINBULK") ? Table.VERBATIM_ECHO : Table.NONE;
        } else if (table != Table.VERBATIM_ECHO) {
            pageValues(line, compact);
            if (lines.lineNumber() > pageStart + 2 && Headings.isSpacedOut(line) || compact.contains("REALEIGENV")) {
                table = heading(compact);
            }
        }
    }

    /** Notes the subcase, eigenvalue and mode that stand above a table. */
    private void pageValues(String line, String compact) {
        Matcher found = SUBCASE.matcher(compact);
        // The echo of the case control has the word further to the left.
        if (found.find() && (line.startsWith("0") || line.stripTrailing().length() > 100)) {
            subcase = lines.integer(found.group(1));
        }
        if (found.usePattern(EIGENVALUE).reset().find()) {
            eigenvalue = lines.number(found.group(1));
        }
        if (found.usePattern(CYCLES).reset().find()) {
            double squared = Math.pow(2 * Math.PI * lines.number(found.group(1)), 2);
            eigenvalue = Math.abs(Math.abs(eigenvalue) - squared) <= 1e-4 * squared ? eigenvalue : squared;
        }
        if (compact.startsWith("OUTPUTFOR")) {
            mystranMode = found.usePattern(VECTOR).reset().find() ? lines.integer(found.group(1)) : 0;
            table = Table.NONE;
        }
    }

    private Table heading(String compact) {
        Matcher vector = VECTOR.matcher(compact);
        boolean afterEngineeringForces = engineeringForces;
        engineeringForces = compact.contains("ENGINEERINGFORCES");
        if (vector.find() || mystranMode > 0 && compact.equals("EIGENVECTOR")) {
            int number = mystranMode > 0 ? mystranMode : lines.integer(vector.group(1));
            mode = roots.mode(subcase, number, eigenvalue);
            return Table.VECTOR;
        }
        if (compact.contains("REALEIGENVECTORNO.")) {
            throw lines.error("the eigenvector's number is not a whole number. The file is damaged: copy it again.");
        }
        if (compact.contains("REALEIGENVALUES")) {
            kind = kind.or(RunKind.NO_VECTORS);
            return Table.EIGENVALUES;
        }
        if (compact.contains("FORCESINBARELEMENTS") || afterEngineeringForces && compact.endsWith("TYPEBAR")) {
            return Table.BAR_FORCES;
        }
        if (compact.contains("FORCESINBEAMELEMENTS")) {
            return Table.BEAM_FORCES;
        }
        if (compact.contains("COMPLEXEIGEN")) {
            kind = kind.or(RunKind.COMPLEX);
        } else if (compact.contains("DISPLACEMENT")) {
            kind = kind.or(RunKind.STATIC);
        }
        return compact.contains("SORTEDBULKDATAECHO") ? Table.SORTED_ECHO : Table.NONE;
    }

    private void eigenvalueRow() {
        List<String> words = Numbers.words(lines.line().replace('*', ' '));
        if (words.size() == 7 && Numbers.isDigits(words.get(0)) && Numbers.isDigits(words.get(1))) {
            double value = lines.number(words.get(2));
            double radians = lines.number(words.get(3));
            // Other tables of seven columns follow without a heading of their own.
            if (Math.abs(radians * radians - Math.abs(value)) <= 1e-3 * Math.abs(value)) {
                roots.add(lines.integer(words.get(0)), value, lines.number(words.get(5)));
            }
        }
    }

    /** Takes the line if it is a grid's row. The values of a node that is not wanted are never parsed. */
    private boolean shapeRow(String line) {
        int start = skipBlanks(line, line.startsWith("0 ") ? 1 : 0);
        int end = skipDigits(line, start);
        int type = skipBlanks(line, end);
        int typeEnd = mystran ? skipDigits(line, type) : type + 1;
        StoredMode current = mode;
        if (current == null
                || end == start
                || end - start > 9
                || type == end
                || typeEnd == type
                || typeEnd >= line.length()
                || line.charAt(typeEnd) > ' '
                || !mystran && (line.charAt(type) | 0x20) != 'g') {
            return false;
        }
        if (start == 0 && line.contains("PAGE")) {
            return false;
        }
        int node = Integer.parseInt(line, start, end, 10);
        if (current.offerNode(node)) {
            List<String> words = lines.words();
            int first = line.startsWith("0 ") ? 3 : 2;
            if (words.size() != first + Dof.COUNT) {
                throw lines.error("node " + node + " has " + (words.size() - first)
                        + " values where 6 are needed. The file is damaged or cut short: copy it again.");
            }
            double[] values = new double[Dof.COUNT];
            Arrays.setAll(values, k -> lines.number(words.get(first + k)));
            current.putShape(node, values);
            if (mystran && !words.get(1).equals("0")) {
                into.requireOutputAxes(node);
            }
        }
        return true;
    }

    private static int skipBlanks(String line, int from) {
        int i = from;
        while (i < line.length() && line.charAt(i) <= ' ') {
            i++;
        }
        return i;
    }

    private static int skipDigits(String line, int from) {
        int i = from;
        while (i < line.length() && line.charAt(i) >= '0' && line.charAt(i) <= '9') {
            i++;
        }
        return i;
    }
}
