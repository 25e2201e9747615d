package org.ukihashi.analysis.build.wind;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.aeroelastic.Derivative;
import org.ukihashi.engine.aeroelastic.DerivativeTable;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.io.text.DataTable;
import org.ukihashi.model.DerivativeForm;
import org.ukihashi.model.DerivativeSource;
import org.ukihashi.model.VerticalSense;
import org.ukihashi.model.WindSection;

/**
 * Reads flutter derivatives in the convention that a wind section states. The table has a column for each derivative, or the columns
 * {@code coefficient} and {@code value} with a row for each point.
 */
public final class DerivativeFile {
    /** What papers and spreadsheets put around a derivative's letter and number, as in H_1^*. */
    private static final Pattern ORNAMENTS = Pattern.compile("[\\s_^*∗{}$]");

    private static final List<String> ANGLES = List.of("angle", "alpha", "angle_of_attack", "α");

    private final WindSection section;
    private final ReducedColumn reduced;
    private final DataTable table;
    private final Set<Integer> leftOut = new HashSet<>();
    private final Map<Derivative, SortedMap<Double, Double>> points = new EnumMap<>(Derivative.class);

    private DerivativeFile(Path file, WindSection section) {
        this.section = section;
        reduced = ReducedColumn.read(file);
        table = reduced.table();
    }

    /** The derivatives in Ukihashi's own convention, or an {@link InputException}. */
    public static DerivativeTable read(Path file, WindSection section, Consumer<String> warnings) {
        var reader = new DerivativeFile(file, section);
        reader.checkColumns();
        if (reader.table.has("coefficient")) {
            reader.readRows();
        } else {
            reader.readColumns();
        }
        if (reader.points.isEmpty()) {
            throw new InputException(
                    file
                            + " has no flutter derivative. Name its columns H1 to H6, A1 to A6 and P1 to P6, or give it the columns coefficient and value.");
        }
        Map<Derivative, Polyline> curves = new EnumMap<>(Derivative.class);
        reader.points.forEach(
                (derivative, own) -> curves.put(derivative, reader.reduced.curve(own, name(derivative, section))));
        reader.table.warnings().forEach(warnings);
        return new DerivativeTable(curves);
    }

    private void checkColumns() {
        for (DataTable.Column column : table.columns()) {
            if (ANGLES.contains(column.name())) {
                IntStream.range(1, table.rowCount())
                        .filter(row -> !column.text(row).equals(column.text(0))
                                && !column.text(row).isEmpty())
                        .findFirst()
                        .ifPresent(row -> {
                            throw table.error(
                                    row,
                                    "the table has more than one angle of attack. Keep the rows of the angle that is nearest to the mean twist.");
                        });
            }
        }
        if (reduced.column().title().equals("k") && section.getReducedFactor() == 1) {
            table.warn(
                    "k",
                    "k is taken to be ωB/U with the full width. If so, name it K. If it is ωb/U with the half width, give reducedFactor=\"2\".");
        }
    }

    /** A derivative's name in the form of a section's table. */
    public static String name(Derivative derivative, WindSection section) {
        return isMilan(section)
                ? "pha".substring(derivative.force(), derivative.force() + 1) + derivative.milanNumber()
                : derivative.name();
    }

    private static boolean isMilan(WindSection section) {
        return section.getDerivatives() == DerivativeSource.TABLE && section.getForm() == DerivativeForm.POLIMI;
    }

    private Optional<Derivative> named(String text) {
        String plain = ORNAMENTS
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("");
        return Stream.of(Derivative.values())
                .filter(derivative -> name(derivative, section).equalsIgnoreCase(plain))
                .findFirst();
    }

    private void readColumns() {
        for (DataTable.Column column : table.columns()) {
            named(column.name()).ifPresent(derivative -> {
                IntStream.range(0, table.rowCount())
                        .filter(row -> !column.text(row).isEmpty())
                        .forEach(row -> add(derivative, row, column.number(row)));
                if (!points.containsKey(derivative)) {
                    table.warn(
                            derivative.name(),
                            "the column '" + column.title()
                                    + "' has no values, so that derivative stays quasi-steady.");
                }
            });
        }
    }

    /** A table may give each point in both forms. */
    private void readRows() {
        boolean both = table.has("scanlan_name") && table.has("scanlan_value");
        Stream.of("coefficient", "value", "scanlan_name", "scanlan_value")
                .filter(name -> both)
                .forEach(name -> table.column(name).accountFor());
        boolean second = both && !isMilan(section);
        for (int row = 0; row < table.rowCount(); row++) {
            String name = table.text(row, second ? "scanlan_name" : "coefficient");
            Optional<Derivative> derivative = named(name);
            if (derivative.isEmpty()) {
                throw table.error(
                        row, "'" + name + "' is no flutter derivative. The names are H1 to H6, A1 to A6 and P1 to P6.");
            }
            add(derivative.get(), row, table.number(row, second ? "scanlan_value" : "value"));
        }
    }

    private void add(Derivative derivative, int row, double value) {
        double given = section.getReducedFactor() * reduced.at(row);
        // Scanlan's derivatives start from zero in still air, which says nothing of their products with K.
        if (given == 0) {
            if (leftOut.add(row)) {
                table.leaveOut(row, "its " + reduced.column().title() + " is 0");
            }
            return;
        }
        double velocity = reduced.isVelocity() ? given : 2 * Math.PI / given;
        double form = isMilan(section) ? derivative.fromMilan() : Math.pow(2 * Math.PI / velocity, derivative.power());
        int[] signs = {
            1,
            section.getLiftPositive() == VerticalSense.UP ? 1 : -1,
            section.getWindwardEdge() == VerticalSense.UP ? 1 : -1
        };
        reduced.put(
                points.computeIfAbsent(derivative, key -> new TreeMap<>()),
                row,
                velocity,
                section.getDerivativeFactor() * signs[derivative.force()] * signs[derivative.motion()] * form * value,
                name(derivative, section));
    }
}
