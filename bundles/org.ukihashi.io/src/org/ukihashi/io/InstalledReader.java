package org.ukihashi.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Numbers;

/** A reader in the extension registry, called so that a fault in its plug-in is named and goes no further. */
record InstalledReader(ReaderInfo info, IConfigurationElement element) {

    static List<InstalledReader> all() {
        List<InstalledReader> readers = new ArrayList<>();
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        for (ReaderInfo.Kind kind : ReaderInfo.Kind.values()) {

            for (IConfigurationElement element : registry.getConfigurationElementsFor("org.ukihashi.io", kind.point)) {
                String id = Objects.toString(element.getAttribute("id"), String.valueOf(element.getAttribute("class")));
                String name = Objects.toString(element.getAttribute("name"), id);
                List<String> extensions = Numbers.words(Objects.toString(element.getAttribute("extensions"), "")
                        .toLowerCase(Locale.ROOT)
                        .replace(',', ' '));
                readers.add(new InstalledReader(
                        new ReaderInfo(
                                kind,
                                id,
                                name,
                                List.copyOf(extensions),
                                element.getContributor().getName()),
                        element));
            }
        }
        readers.sort(Comparator.comparing(reader -> reader.info().id()));
        return readers;
    }

    /** Makes the reader and lets it do some work on a file. */
    <R extends FormatReader, T> T call(Class<R> type, Path file, Function<R, T> work) {
        try {
            return work.apply(type.cast(element.createExecutableExtension("class")));
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException(
                    file + ": the reader '" + info.name() + "' (" + info.id() + ") of the plug-in " + info.bundle()
                            + " failed with " + e + ". Report this to the plug-in's maker.",
                    e);
        }
    }
}
