package org.ukihashi.model.validation;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Output;
import org.ukihashi.model.Study;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;

/**
 * Siblings of one kind have different names. All the moorings of a set are one kind, and so are all output channels.
 * Cases and studies name folders, so theirs must differ by more than letter case.
 */
final class UniqueNameRule implements Rule {
    private record Key(EClass kind, String name) {}

    @Override
    public void check(EObject parent, Findings findings) {
        Map<Key, EObject> seen = new HashMap<>();
        for (EObject child : parent.eContents()) {
            String name = Schema.name(child);
            String compared = child instanceof Case || child instanceof Study
                    ? Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT)
                    : name;
            Key key = new Key(
                    parent instanceof Output
                            ? parent.eClass()
                            : child instanceof Study ? BridgePackage.Literals.CASE : kind(child.eClass()),
                    compared);
            if (name.isBlank() || !seen.containsKey(key)) {
                seen.put(key, child);
                continue;
            }
            EObject first = Objects.requireNonNull(seen.get(key));
            int line = ModelFile.line(first);
            findings.error(
                    child,
                    child.eClass().getEStructuralFeature("name"),
                    "the name is taken by " + Schema.describe(first) + (line > 0 ? " on line " + line : "")
                            + (name.equals(Schema.name(first)) ? "" : ", since result folders may ignore letter case")
                            + ". Rename one of them.");
        }
    }

    /** The most general class below {@code Named}. */
    private static EClass kind(EClass type) {
        return type.getEAllSuperTypes().stream()
                .filter(general -> general != BridgePackage.Literals.NAMED)
                .findFirst()
                .orElse(type);
    }
}
