package org.ukihashi.io.support;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.FormatReader;

/** An extension point of readers, called so that a fault in a plug-in is named. */
public final class ReaderPoint {
    private ReaderPoint() {}

    private static IConfigurationElement[] elements(String point) {
        return RegistryFactory.getRegistry().getConfigurationElementsFor("org.ukihashi.io", point);
    }

    /** The names of the point's formats. */
    public static List<String> names(String point) {
        return Stream.of(elements(point))
                .map(element -> String.valueOf(element.getAttribute("name")))
                .toList();
    }

    /**
     * What the first reader that accepts a file makes of it.
     *
     * @param noun what a message calls the point's readers
     */
    public static <R extends FormatReader, T> Optional<T> first(
            String point, String noun, Class<R> type, FileStart start, Function<R, T> work) {
        for (IConfigurationElement element : elements(point)) {
            try {
                R reader = type.cast(element.createExecutableExtension("class"));
                if (reader.accepts(start)) {
                    return Optional.of(work.apply(reader));
                }
            } catch (InputException | CancellationException e) {
                throw e;
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw new InputException(
                        start.path() + ": the " + noun + " reader of the plug-in "
                                + element.getContributor().getName() + " failed with " + e
                                + ". Report this to the plug-in's maker.",
                        e);
            }
        }
        return Optional.empty();
    }
}
