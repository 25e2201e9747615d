package org.ukihashi.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.Variant;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.report.StudyReport;
import org.ukihashi.study.Studies;
import org.ukihashi.study.batch.Stages;
import org.ukihashi.study.slurm.ClusterStages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi design}: from a model's design basis to its calculation report. */
@Command(
        name = "design",
        description =
                "Checks a bridge against its design basis, and writes the calculation report. Start it again to resume.",
        sortOptions = false)
@NonNullByDefault({})
final class DesignCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "The model file (*.ukihashi).")
    private Path model;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the report; MODEL.results/NAME if left out.")
    private Path out;

    @Option(names = "--study", paramLabel = "NAME", description = "The design basis, if the model has several.")
    private String chosen;

    @Option(
            names = "--against",
            paramLabel = "VARIANT",
            description = "A variant whose utilisations are set beside these; may be repeated.")
    private List<String> against = new ArrayList<>();

    @Option(
            names = "--grid",
            paramLabel = "NAME=A,B,...",
            description = "A variable over whose values the utilisations are swept.")
    private String grid;

    @Option(
            names = "--slurm",
            paramLabel = "TASKS",
            description = "Sends the runs to Slurm in up to so many tasks at each stage, and waits for them.")
    private Integer tasks;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, such as --sbatch=--partition=short; may be repeated.")
    private List<String> options;

    @Option(names = "--stage", hidden = true)
    private int stage;

    @Option(names = "--task", hidden = true)
    private Integer task;

    @Mixin
    private DesignOptions design;

    @Mixin
    private ThreadsOption threads;

    @Override
    public Integer call() {
        Bridge bridge = ModelFile.load(model);
        DesignBasis basis = basis(bridge);
        addAlternatives(bridge, basis);
        Analyser analyser = Analyser.of(bridge, design.overrides());
        Path folder = out == null ? design.defaultRoot(model).resolve(ResultFolder.folderName(basis.getName())) : out;
        Stages stages = stages(basis, folder);
        try {
            return new StudyOutput(spec)
                    .print(
                            folder,
                            progress -> Studies.run(
                                    analyser,
                                    basis.getName(),
                                    folder,
                                    threads.count(),
                                    stages,
                                    StudyReport::html,
                                    progress));
        } catch (ClusterStages.TaskDone done) {
            return Main.DONE;
        }
    }

    private DesignBasis basis(Bridge bridge) {
        if (bridge.getDesigns().isEmpty()) {
            throw new InputException(
                    model + " has no design basis. Add a <design>; examples/fjord-crossing has one to start from.");
        }
        List<DesignBasis> named = bridge.getDesigns().stream()
                .filter(basis -> chosen == null || chosen.equals(basis.getName()))
                .toList();
        if (named.size() != 1) {
            throw new InputException("Choose a design basis of " + model + " with --study: "
                    + bridge.getDesigns().stream().map(DesignBasis::getName).collect(Collectors.joining(", ")) + ".");
        }
        return named.get(0);
    }

    private void addAlternatives(Bridge bridge, DesignBasis basis) {
        List<String> known = bridge.getVariants().stream().map(Variant::getName).toList();
        for (String name : against) {
            if (!known.contains(name)) {
                throw new InputException("--against names '" + name + "', which is no variant of the model. "
                        + (known.isEmpty() ? "It has none." : "Its variants are: " + String.join(", ", known) + "."));
            }
        }
        if (!against.isEmpty()) {
            basis.setVariants(
                    against.stream().map(name -> name.replace(' ', '?')).collect(Collectors.joining(" ")));
        }
        if (grid != null) {
            String[] parts = grid.split("=", 2);
            basis.setVariable(
                    bridge.getVariables().stream()
                            .filter(variable ->
                                    parts.length == 2 && parts[0].strip().equals(variable.getName()))
                            .findFirst()
                            .orElseThrow(
                                    () -> new InputException(
                                            "--grid is '" + grid
                                                    + "', and must name a variable of the model with its values, such as --grid plate=0.02,0.025.")));
            try {
                basis.setValues((Numbers)
                        ValueText.parse(BridgePackage.Literals.DESIGN_BASIS__VALUES, parts[1].replace(',', ' ')));
            } catch (IllegalArgumentException e) {
                throw new InputException("--grid is '" + grid + "'. " + e.getMessage(), e);
            }
        }
    }

    private Stages stages(DesignBasis basis, Path folder) {
        if (tasks == null) {
            if (options != null || task != null) {
                throw new InputException("--sbatch needs --slurm with the number of tasks.");
            }
            return Stages.LOCAL;
        }
        if (tasks < 1) {
            throw new InputException("--slurm is " + tasks + ", and must be 1 or more.");
        }
        if (task != null) {
            return ClusterStages.ofTask(stage, task, tasks);
        }
        Overrides own = design.overrides();
        List<String> command = new ArrayList<>(List.of(
                SlurmCommand.launcher().toString(),
                "design",
                model.toAbsolutePath().toString(),
                "--out=" + folder.toAbsolutePath(),
                "--study=" + basis.getName(),
                "--slurm=" + tasks));
        Stream.of(own.variant()).filter(name -> !name.isEmpty()).forEach(name -> command.add("--variant=" + name));
        own.variables().forEach((name, value) -> command.add("--set=" + name + "=" + value));
        against.forEach(name -> command.add("--against=" + name));
        Stream.ofNullable(grid).forEach(text -> command.add("--grid=" + text));
        return ClusterStages.submitting(folder, tasks, SlurmCommand.checked(options), command);
    }
}
