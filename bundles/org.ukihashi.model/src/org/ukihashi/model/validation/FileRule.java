package org.ukihashi.model.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.io.text.Workbook;
import org.ukihashi.model.internal.ModelPaths;
import org.ukihashi.model.internal.ModelResource;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.Spelling;
import org.ukihashi.model.meta.Meta;

/** The files that a model names exist. A model that was never saved has no folder to look in, and passes. */
final class FileRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (!(element.eResource() instanceof ModelResource resource)) {
            return;
        }
        for (EStructuralFeature feature : element.eClass().getEAllAttributes()) {
            if (!Meta.fileKind(feature).isEmpty() && Meta.applies(element, feature)) {
                for (Object value : Schema.values(element, feature)) {
                    String path = value.toString();
                    if (!path.isBlank() || !feature.isRequired()) {
                        fault(resource.path(), path)
                                .ifPresent(fault ->
                                        findings.error(element, feature, Meta.xmlName(feature) + ": " + fault));
                    }
                }
            }
        }
    }

    private static Optional<String> fault(Path modelFile, String path) {
        Path file;
        try {
            file = Workbook.fileOf(ModelPaths.resolve(modelFile, path));
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        if (Files.exists(file)) {
            return Optional.empty();
        }
        String[] neighbours = file.toFile().getParentFile().list();
        String guess = Arrays.stream(neighbours == null ? new String[0] : neighbours)
                .filter(file.toFile().getName()::equalsIgnoreCase)
                .findFirst()
                .map(name -> "Letter case matters here: the folder has '" + name + "'.")
                .orElse("Paths start from the model's folder.");
        return Optional.of(Spelling.quote(path) + " does not exist (looked for " + file + "). " + guess);
    }
}
