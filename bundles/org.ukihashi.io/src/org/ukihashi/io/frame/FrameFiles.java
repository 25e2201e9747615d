package org.ukihashi.io.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.io.FileStart;

/** Reads a frame with the first installed reader that accepts the file. */
public final class FrameFiles {
    private FrameFiles() {}

    /** See {@link FrameReader#read}. */
    public static Frame read(Path file, double metres, double kilograms, Consumer<Path> sources) {
        return read(file, metres, kilograms, sources, warning -> {});
    }

    /** The same, with a listener for the reader's warnings. */
    public static Frame read(
            Path file, double metres, double kilograms, Consumer<Path> sources, Consumer<String> warnings) {
        return withReader(file, reader -> reader.read(file, metres, kilograms, sources, warnings));
    }

    /** See {@link FrameReader#inspect}. */
    public static FrameFile inspect(Path file, Consumer<String> warnings) {
        return withReader(file, reader -> reader.inspect(file, warnings));
    }

    private static <T> T withReader(Path file, Function<FrameReader, T> reading) {
        FileStart start = FileStart.of(file);
        List<String> names = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.ukihashi.io", "frameReaders")) {
            names.add(element.getAttribute("name"));
            try {
                var reader = (FrameReader) element.createExecutableExtension("class");
                if (reader.accepts(start)) {
                    return reading.apply(reader);
                }
            } catch (InputException | CancellationException e) {
                throw e;
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw new InputException(
                        file + ": the frame reader of the plug-in "
                                + element.getContributor().getName() + " failed with " + e
                                + ". Report this to the plug-in's maker.",
                        e);
            }
        }
        throw new InputException(
                file + " is in no format that a frame can be read from: " + String.join(", ", names) + ".");
    }
}
