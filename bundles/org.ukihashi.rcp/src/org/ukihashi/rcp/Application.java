package org.ukihashi.rcp;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.ukihashi.engine.InputException;

/** {@code ukihashi workbench [MODEL]}. The workspace is {@code UKIHASHI_WORKSPACE}, or Ukihashi in the home folder. */
@NonNullByDefault({})
public final class Application implements IApplication {
    private static final int BAD_INPUT = 2;

    @Override
    public Object start(IApplicationContext context) throws BundleException {
        List<Path> models;
        Display display;
        try {
            models = models((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
            takeWorkspace();
            startServices();
            display = openDisplay();
        } catch (InputException e) {
            System.err.println("error: " + e.getMessage());
            // The launcher would add words of its own to any other status than zero.
            System.exit(BAD_INPUT);
            return EXIT_OK;
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(models));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> PlatformUI.getWorkbench().close());
        }
    }

    /** The models that follow the word "workbench". Without it, the arguments are those of an IDE or a test runner. */
    private static List<Path> models(String[] arguments) {
        List<Path> models = Stream.of(arguments)
                .dropWhile(word -> !"workbench".equals(word))
                .skip(1)
                .map(word -> Path.of(word))
                .toList();
        for (Path model : models) {
            if (!Files.isRegularFile(model)) {
                throw new InputException(
                        model + ": there is no such file. Name a model, or none to choose one in the workbench.");
            }
        }
        return models;
    }

    private static void takeWorkspace() {
        Location location = Platform.getInstanceLocation();
        if (location.isSet()) {
            return;
        }
        Path folder = Optional.ofNullable(System.getenv("UKIHASHI_WORKSPACE"))
                .filter(name -> !name.isBlank())
                .map(name -> Path.of(name))
                .orElse(Path.of(System.getProperty("user.home"), "Ukihashi"))
                .toAbsolutePath();
        try {
            if (!location.set(
                    new URL("file", null, Files.createDirectories(folder).toString()), true)) {
                throw new InputException(
                        "another workbench is using " + folder
                                + ". Open the model there with File > Open Model, or set UKIHASHI_WORKSPACE to another folder.");
            }
        } catch (IOException e) {
            throw new InputException(
                    "cannot use " + folder
                            + " as the workspace. Set UKIHASHI_WORKSPACE to a folder that you can write to.",
                    e);
        }
    }

    /** The workbench needs these, and the product leaves them stopped so that the other commands start quickly. */
    private static void startServices() throws BundleException {
        for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
            Platform.getBundle(name).start(Bundle.START_TRANSIENT);
        }
    }

    private static Display openDisplay() {
        Display.setAppName("Ukihashi");
        try {
            return PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            throw new InputException("the workbench cannot open a window (" + e.getMessage()
                    + "). It needs a display, and on Linux GTK 3. Without them, use 'ukihashi run'.");
        }
    }
}
