package org.ukihashi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.analysis.exchange.MooringImport;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.disk.ReplacementRule;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi import}: a model with the lines of a mooring file added to it. */
@Command(
        name = "import",
        description = "Writes a model with the lines of a MoorDyn file as a further mooring set.",
        sortOptions = false)
@NonNullByDefault({})
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "The model file, which is left as it is.")
    private Path model;

    @Option(names = "--moorings", paramLabel = "FILE", required = true, description = "The file of mooring lines.")
    private Path moorings;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The model file to write.")
    private Path out;

    @Option(
            names = "--node",
            paramLabel = "N",
            description =
                    "Put the file's origin at this node in plan, and all fairleads on it. Otherwise each goes to the nearest pontoon.")
    private Integer node;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the new mooring set (${DEFAULT-VALUE}).")
    private String name = "imported";

    @Override
    public Integer call() {
        if (name.isBlank()) {
            throw new InputException("--name is empty. Give the mooring set a name.");
        }
        Bridge bridge = ModelFile.load(model);
        ReplacementRule.checkNamed(
                out,
                Stream.concat(NamedFiles.inputs(bridge, List.of()).stream(), Stream.of(moorings))
                        .toList());
        MooringImport lines = MooringImport.of(
                bridge, moorings, node == null ? OptionalInt.empty() : OptionalInt.of(node), name, Progress.NONE);
        lines.addTo(bridge);
        ModelFile.save(bridge, out);
        lines.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        spec.commandLine()
                .getOut()
                .println("Wrote " + out + ", with " + lines.set().getChains().size() + " chains in the mooring set '"
                        + lines.set().getName() + "'. Name that set in the 'moorings' of a case.");
        return Main.DONE;
    }
}
