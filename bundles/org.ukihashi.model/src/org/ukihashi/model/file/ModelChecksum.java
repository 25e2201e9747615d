package org.ukihashi.model.file;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Change;
import org.ukihashi.model.Named;
import org.ukihashi.model.Study;
import org.ukihashi.model.expression.Formula;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;

/**
 * A fingerprint of what a case is computed from. It depends on values only: not on layout, comments, the title, or
 * features that are left at their defaults, so a schema that grows leaves it as it is.
 */
public final class ModelChecksum {
    private final StringBuilder text = new StringBuilder();
    private final Set<EObject> seen = new LinkedHashSet<>();

    private ModelChecksum() {}

    /** SHA-256, in hexadecimal, of a case or a study, what it refers to, and the parts of the model that all cases share. */
    public static String of(Named subject) {
        ModelChecksum checksum = walk(subject);
        try {
            byte[] bytes = checksum.text.toString().getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /**
     * Whether a feature of the bridge counts for every case. The cases do not, nor the alternatives of which a case
     * picks one, nor the catalogues of types, nor the studies: those count only where they are referred to. Variables count through the values that they give. Saved plots never count.
     */
    private static boolean isShared(EStructuralFeature feature) {
        if (feature instanceof EReference reference) {
            EClass type = reference.getEReferenceType();
            EClass cases = BridgePackage.Literals.CASE;
            return !reference.isMany()
                    || !(type == cases
                            || type == BridgePackage.Literals.VARIABLE
                            || type == BridgePackage.Literals.VARIANT
                            || type == BridgePackage.Literals.PLOT_SET
                            || picks(cases, type)
                            || BridgePackage.Literals.STUDY.isSuperTypeOf(type)
                            || type.getName().endsWith("Type"));
        }
        return feature != BridgePackage.Literals.BRIDGE__NAME && feature != BridgePackage.Literals.BRIDGE__DESCRIPTION;
    }

    private static boolean picks(EClass from, EClass to) {
        return from.getEAllReferences().stream()
                .anyMatch(reference -> !reference.isContainment() && reference.getEReferenceType() == to);
    }

    private static List<EStructuralFeature> setFeatures(EObject element) {
        return element.eClass().getEAllStructuralFeatures().stream()
                .filter(element::eIsSet)
                .sorted(Comparator.comparing(Meta::xmlName))
                .toList();
    }

    /** A study may vary the variables, so it also depends on how the values follow from them. */
    private void addFormulas(Bridge bridge) {
        bridge.getVariables()
                .forEach(variable -> addText(
                        variable.getName() + "=" + Formulas.text(variable, BridgePackage.Literals.VARIABLE__VALUE)));
        Schema.all(bridge).stream()
                .filter(seen::contains)
                .forEach(element -> Formulas.of(element)
                        .forEach((attribute, formula) -> addText(attribute.getName() + "=" + formula.text())));
    }

    private void add(EObject element) {
        if (seen.add(element)) {
            text.append(Schema.tag(element)).append('{');
            setFeatures(element).forEach(feature -> add(element, feature));
            if (element instanceof Change change && EcoreUtil.getRootContainer(change) instanceof Bridge bridge) {
                List<String> names = Formula.words(Objects.toString(change.getValue(), ""));
                bridge.getVariables().stream()
                        .filter(variable -> names.contains(variable.getName()))
                        .forEach(variable -> addText(ValueText.text(variable.getValue())));
            }
            text.append('}');
        } else {
            addText(Schema.name(element));
        }
    }

    private void add(EObject element, EStructuralFeature feature) {
        addText(Meta.xmlName(feature));
        for (Object value : Schema.values(element, feature)) {
            if (value instanceof EObject part) {
                add(part);
            } else {
                addText(ValueText.text(value));
            }
        }
        text.append(';');
    }

    private void addText(String value) {
        text.append(value.length()).append(':').append(value);
    }

    /** The elements whose values make up the checksum, in the order in which they are met. */
    public static List<EObject> elements(Named subject) {
        return List.copyOf(walk(subject).seen);
    }

    private static ModelChecksum walk(Named subject) {
        ModelChecksum checksum = new ModelChecksum();
        checksum.add(subject);
        if (subject.eContainer() instanceof Bridge bridge) {
            for (EStructuralFeature feature : setFeatures(bridge)) {
                if (isShared(feature)) {
                    checksum.add(bridge, feature);
                }
            }
            if (subject instanceof Study) {
                checksum.addFormulas(bridge);
            }
        }
        return checksum;
    }
}
