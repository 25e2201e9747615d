package org.ukihashi.cli;

import java.io.PrintWriter;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs the command line inside Equinox. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Keeps the launcher from adding its own words to a non-zero exit status.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Main.run(arguments, new PrintWriter(System.out, true), new PrintWriter(System.err, true));
    }

    @Override
    public void stop() {
        // A command holds nothing that outlives the process.
    }
}
