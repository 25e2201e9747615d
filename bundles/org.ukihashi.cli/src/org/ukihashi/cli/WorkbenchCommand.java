package org.ukihashi.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.engine.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help of {@code ukihashi workbench}. The start script hands the command itself to another application. */
@Command(
        name = "workbench",
        description = "Opens the graphical workbench.",
        footer =
                "Its settings and projects are kept in the folder UKIHASHI_WORKSPACE, or else in Ukihashi in your home folder.")
@NonNullByDefault({})
final class WorkbenchCommand implements Runnable {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A model file (*.ukihashi) to open where it lies.")
    Path model;

    @Override
    public void run() {
        throw new InputException("The workbench starts through the script: ukihashi workbench [MODEL].");
    }
}
