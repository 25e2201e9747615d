package org.ukihashi.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;

/** Tells cheaply whether files have changed. */
public final class Stamps {
    private Stamps() {}

    /** A text that changes with the file's time and size. */
    public static String of(Path file) {
        try {
            return Files.getLastModifiedTime(file) + "/" + Files.size(file);
        } catch (IOException missing) {
            return "missing";
        }
    }

    /** The files that the element and its parts name. A path that names none is the validator's to report. */
    static List<Path> namedFiles(EObject root) {
        List<Path> files = new ArrayList<>();
        for (EObject element : Schema.all(root)) {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                if (!Meta.fileKind(attribute).isEmpty()) {
                    Schema.values(element, attribute)
                            .forEach(name -> resolve(element, name.toString()).ifPresent(files::add));
                }
            }
        }
        return files;
    }

    static Optional<Path> resolve(EObject element, String name) {
        try {
            return Optional.of(ModelFile.resolve(element, name));
        } catch (InputException namesNoFile) {
            return Optional.empty();
        }
    }
}
