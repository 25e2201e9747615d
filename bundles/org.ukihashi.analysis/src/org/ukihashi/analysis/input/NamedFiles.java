package org.ukihashi.analysis.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Workbook;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;

/** The data files that a model names. */
public final class NamedFiles {
    private NamedFiles() {}

    /** The files that the element and its parts name. A path that names none is the validator's to report. */
    public static List<Path> of(EObject root) {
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

    /**
     * What no output may replace: the model's own file, the files that any of its cases or studies names, and the files
     * that were read, given by their paths from the model's folder.
     */
    public static List<Path> inputs(Bridge bridge, Collection<String> read) {
        List<Path> files = of(bridge);
        files.add(ModelFile.path(bridge));
        read.forEach(name -> resolve(bridge, name).ifPresent(files::add));
        return files;
    }

    /** The file that a path in the model names, unless the path is not allowed. */
    public static Optional<Path> resolve(EObject element, String name) {
        try {
            return Optional.of(Workbook.fileOf(ModelFile.resolve(element, name)));
        } catch (InputException namesNoFile) {
            return Optional.empty();
        }
    }
}
