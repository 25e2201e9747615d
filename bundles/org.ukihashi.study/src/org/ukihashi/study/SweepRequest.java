package org.ukihashi.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Steps;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.SweptQuantity;
import org.ukihashi.model.Variable;
import org.ukihashi.model.Variation;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Variables;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.FreeName;

/**
 * A sweep as the command line names it: one of the model's, or a case with what to vary. Texts that are not given are empty.
 *
 * @param table the path of a table of conditions
 * @param grids each as NAME=FIRST:LAST:STEP or NAME=VALUE,VALUE,…
 * @param design the variant and the variables from which the sweep starts
 */
public record SweepRequest(
        Path model,
        String study,
        String caseName,
        String table,
        List<String> grids,
        boolean eachFailure,
        String channels,
        Overrides design,
        boolean compact) {
    /** A request for sweep.csv. */
    public SweepRequest(
            Path model,
            String study,
            String caseName,
            String table,
            List<String> grids,
            boolean eachFailure,
            String channels,
            Overrides design) {
        this(model, study, caseName, table, grids, eachFailure, channels, design, false);
    }

    /** A model that holds a study, and that study's name. */
    public record Loaded(Analyser analyser, String name) {}

    /** Reads the model, and adds the sweep to it unless it is one of its own. */
    public Loaded load() {
        Bridge bridge = ModelFile.load(model);
        boolean varies = !table.isEmpty() || !grids.isEmpty() || eachFailure;
        if (study.isEmpty() ? caseName.isEmpty() || !varies : varies || !(caseName + channels).isEmpty()) {
            throw new InputException(
                    "Give either --study alone, or --case and what to vary: --table, --grid or --each-failure.");
        }
        if (!study.isEmpty()) {
            if (compact && Studies.named(bridge, study) instanceof Sweep own) {
                own.setCompact(true);
            }
            return new Loaded(Analyser.of(bridge, design), study);
        }
        Sweep sweep = BridgeFactory.eINSTANCE.createSweep();
        sweep.setLoadCase(caseOf(bridge, design, caseName));
        sweep.setEachFailure(eachFailure);
        sweep.setCompact(compact);
        if (!channels.isEmpty()) {
            sweep.setChannels(channels);
        }
        if (!table.isEmpty()) {
            TextFile.read(Path.of(table));
            sweep.setTable(ModelFile.relative(bridge, Path.of(table)));
        }
        grids.forEach(grid -> sweep.getVariations().add(variation(grid, bridge)));
        sweep.setName(FreeName.of(bridge, caseName + " sweep"));
        bridge.getSweeps().add(sweep);
        return new Loaded(Analyser.of(bridge, design), sweep.getName());
    }

    /** A case of a valid model, or an {@link InputException}. */
    public static Case caseOf(Bridge bridge, Overrides design, String name) {
        Analyser analyser = Analyser.of(bridge, design);
        analyser.requireCase(name);
        return bridge.getCases().get(analyser.caseNames().indexOf(name));
    }

    private static double number(String text) {
        try {
            return Numbers.parseOne(text);
        } catch (IllegalArgumentException noNumber) {
            return Double.NaN;
        }
    }

    private static Variation variation(String grid, Bridge bridge) {
        String name = grid.replaceFirst("=.*", "");
        String text = grid.substring(grid.indexOf('=') + 1);
        double[] values = Stream.of(text.split("[,:]", -1))
                .mapToDouble(SweepRequest::number)
                .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN) || text.contains(":") && values.length != 3) {
            throw new InputException(
                    "--grid is '" + grid + "', and must be NAME=FIRST:LAST:STEP or NAME=VALUE,VALUE,…");
        }
        values = text.contains(":") ? Steps.of("--grid", values[0], values[1], values[2], 1, Conditions.MOST) : values;
        Variation variation = BridgeFactory.eINSTANCE.createVariation();
        Optional<Variable> variable = bridge.getVariables().stream()
                .filter(declared -> name.strip().equals(declared.getName()))
                .findFirst();
        if (variable.isPresent()
                || Conditions.quantity(name).isEmpty() && !bridge.getVariables().isEmpty()) {
            variation.setVariable(Variables.require(bridge, name.strip()));
        } else {
            variation.setQuantity(SweptQuantity.get(
                    Conditions.SINGLE.times(name, values).columns().get(0)));
        }
        variation.setValues(new Numbers(Arrays.stream(values).boxed().toList()));
        return variation;
    }
}
