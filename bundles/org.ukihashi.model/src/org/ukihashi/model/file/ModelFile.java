package org.ukihashi.model.file;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.internal.ModelPaths;
import org.ukihashi.model.internal.ModelResource;
import org.ukihashi.model.internal.Source;

/**
 * Loads and saves {@code *.ukihashi} files. A loaded model lies in an EMF {@link Resource}, which an editor may add to
 * its resource set, save, unload and load again. Every fault of the input is an {@link InputException}.
 */
public final class ModelFile {
    private ModelFile() {}

    /** Reads a model. It may still break the rules that {@code ModelValidator} checks. */
    public static Bridge load(Path file) {
        ModelResource resource = new ModelResource(file);
        resource.load(null);
        return (Bridge) resource.getContents().get(0);
    }

    /**
     * Writes a model with its comments, whole or not at all. A model that has no file yet takes this one as its own. One
     * that has another keeps it, and the relative paths are written so that they still name the same data files.
     */
    public static void save(Bridge bridge, Path file) {
        ModelResource target = new ModelResource(file);
        if (bridge.eResource() instanceof ModelResource own) {
            if (own.path().equals(target.path())) {
                own.save(null);
            } else {
                own.saveCopy(file);
            }
            return;
        }
        target.getContents().add(bridge);
        try {
            target.save(null);
        } catch (InputException e) {
            target.getContents().clear();
            throw e;
        }
    }

    /** The absolute path of the file of the model that holds the element. */
    public static Path path(EObject element) {
        if (element.eResource() instanceof ModelResource resource) {
            return resource.path();
        }
        throw new InputException("The model has no file yet. Save it, so that its paths have a folder to start from.");
    }

    /** The file that a path in the model names. Backslashes count as slashes; URLs and UNC paths are refused. */
    public static Path resolve(EObject element, String relativePath) {
        try {
            return ModelPaths.resolve(path(element), relativePath);
        } catch (IllegalArgumentException e) {
            throw new InputException(locate(element) + ": " + e.getMessage(), e);
        }
    }

    /** A file's path as the model that holds the element would name it: from its folder, and with slashes. */
    public static String relative(EObject element, Path file) {
        Path model = path(element).toAbsolutePath().normalize();
        Path absolute = file.toAbsolutePath().normalize();
        Path name =
                absolute.getRoot().equals(model.getRoot()) ? model.getParent().relativize(absolute) : absolute;
        return name.toString().replace(File.separatorChar, '/');
    }

    /** The line of the element's start tag when the file was last loaded or saved; 0 if it was not there. */
    public static int line(EObject element) {
        return Source.line(element);
    }

    /** Where the element is, for a message: {@code bridge.ukihashi, line 23: chain 'C1a'}. */
    public static String locate(EObject element) {
        return Source.locate(element);
    }

    /** A deep copy that later edits of the original do not touch. It keeps the path, line numbers and comments. */
    public static Bridge copy(Bridge bridge) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Bridge copy = (Bridge) copier.copy(bridge);
        copier.copyReferences();
        copier.forEach(Source::copy);
        if (bridge.eResource() instanceof ModelResource resource) {
            new ModelResource(resource.path()).getContents().add(copy);
        }
        return copy;
    }
}
