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

        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        int status = Main.run(arguments, new PrintWriter(System.out, true), new PrintWriter(System.err, true));
        if (status != Main.DONE) {
            // The launcher would add words of its own to any other status than zero.
            System.exit(status);
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // A command holds nothing that outlives the process.
    }
}
