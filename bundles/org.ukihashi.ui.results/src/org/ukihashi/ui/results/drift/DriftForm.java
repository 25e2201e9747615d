package org.ukihashi.ui.results.drift;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ukihashi.analysis.drift.DriftStudy;
import org.ukihashi.analysis.drift.InverseStudy;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.drift.LineIntegral;
import org.ukihashi.engine.drift.LowPass;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.model.value.Numbers;

/**
 * Turns what is typed in the drift wizard into a study, or throws an {@link InputException} that names the field.
 *
 * @param typed each field's text, stripped
 */
record DriftForm(Function<DriftField, String> typed) {
    /** The study of the first page alone. */
    DriftStudy lineIntegral() {
        return study(Optional.empty());
    }

    /** The study with its inverse estimate, if displacements are named. */
    DriftStudy study() {
        if (isEmpty(DriftField.DISPLACEMENTS)) {
            return lineIntegral();
        }
        Path displacements = file(DriftField.DISPLACEMENTS);
        Optional<Path> sensors = isEmpty(DriftField.SENSORS) ? Optional.empty() : Optional.of(file(DriftField.SENSORS));
        double[] masses = Stream.of(DriftField.SURGE_MASS, DriftField.SWAY_MASS, DriftField.YAW_MASS)
                .mapToDouble(this::positive)
                .toArray();
        double[] ratios = Stream.of(DriftField.SURGE_DAMPING, DriftField.SWAY_DAMPING, DriftField.YAW_DAMPING)
                .mapToDouble(field -> number(isEmpty(field) ? DriftField.SURGE_DAMPING : field))
                .toArray();
        double[] stiffnesses = Stream.of(
                        DriftField.SURGE_STIFFNESS, DriftField.SWAY_STIFFNESS, DriftField.YAW_STIFFNESS)
                .mapToDouble(field -> isEmpty(field) ? 0 : number(field))
                .toArray();
        return study(Optional.of(new InverseStudy(displacements, sensors, masses, stiffnesses, ratios)));
    }

    private DriftStudy study(Optional<InverseStudy> inverse) {
        Path records = file(DriftField.RECORDS);
        Path outline = file(DriftField.OUTLINE);
        Path gauges = file(DriftField.GAUGES);
        double draft = number(DriftField.DRAFT);
        double depth = isEmpty(DriftField.DEPTH) ? Double.POSITIVE_INFINITY : number(DriftField.DEPTH);
        if (depth <= draft) {
            throw fault(DriftField.DEPTH, "it must be more than the draft of " + Text.number(draft) + " m");
        }
        return new DriftStudy(
                outline,
                DriftField.EXTENT.choices().indexOf(typed.apply(DriftField.EXTENT)) > 0,
                gauges,
                records,
                typed.apply(DriftField.UNIT),
                Stream.of(typed.apply(DriftField.EXCLUDED).split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                draft,
                new Water(depth, positive(DriftField.DENSITY), positive(DriftField.GRAVITY)),
                LineIntegral.Interpolation.valueOf(
                        typed.apply(DriftField.INTERPOLATION).toUpperCase(Locale.ROOT)),
                new LowPass(positive(DriftField.LOW_PASS)),
                inverse);
    }

    /** A field's path. One that is relative starts from the folder of the records. */
    Path path(DriftField field) {
        try {
            Path own = Path.of(required(field));
            return field == DriftField.RECORDS
                    ? own.toAbsolutePath()
                    : path(DriftField.RECORDS).resolveSibling(own);
        } catch (InvalidPathException e) {
            throw fault(field, e.getReason());
        }
    }

    private Path file(DriftField field) {
        Path file = path(field);
        if (!Files.isRegularFile(file)) {
            throw fault(field, "there is no file " + file);
        }
        return file;
    }

    private double positive(DriftField field) {
        double value = number(field);
        if (value == 0) {
            throw fault(field, "it must be above zero");
        }
        return value;
    }

    /** A number that is not negative. */
    private double number(DriftField field) {
        String text = required(field);
        double value;
        try {
            value = Numbers.parseOne(text);
        } catch (IllegalArgumentException e) {
            throw fault(field, String.valueOf(e.getMessage()));
        }
        if (value < 0) {
            throw fault(field, "it cannot be negative");
        }
        return value;
    }

    private String required(DriftField field) {
        if (isEmpty(field)) {
            throw fault(field, "fill this in");
        }
        return typed.apply(field);
    }

    private boolean isEmpty(DriftField field) {
        return typed.apply(field).isEmpty();
    }

    private static InputException fault(DriftField field, String cause) {
        return new InputException(field.label + ": " + cause + ".");
    }
}
