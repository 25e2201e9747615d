package org.ukihashi.analysis.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ukihashi.analysis.finding.ElementPath;
import org.ukihashi.analysis.result.Design;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Workbook;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Named;
import org.ukihashi.model.Study;
import org.ukihashi.model.file.ModelChecksum;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Variables;

/** Tells whether a stored result still belongs to its case or study. */
public final class Staleness {
    private Staleness() {}

    /** One sentence for each way in which a case or study now differs from what was solved. It reads every input file. */
    public static List<String> reasons(Provenance provenance, Named subject) {
        List<String> reasons = new ArrayList<>();
        String variant = provenance.design().variant();
        if (!provenance.modelChecksum().equals(checksum(subject, provenance))) {
            reasons.add("The " + (subject instanceof Study ? "study" : "case")
                    + ", or a part of the model that it uses, has changed.");
        }
        String then = release(provenance.version());
        String now = release(Provenance.currentVersion());
        if (!then.equals(now)) {
            reasons.add("The result was computed with Ukihashi " + then + ", and this is " + now + ".");
        }
        if (!provenance.overrides().equals(variant.isEmpty() ? "" : "--variant " + variant)) {
            reasons.add("The result was computed with " + provenance.overrides() + " in place of the model's values.");
        }
        provenance.inputs().forEach((path, checksum) -> {
            try {
                Path file = Workbook.fileOf(ModelFile.resolve(subject, path));
                if (!Files.isRegularFile(file)) {
                    reasons.add(path + " is missing.");
                } else if (!Checksums.sha256(file).equals(checksum)) {
                    reasons.add(path + " has changed.");
                }
            } catch (InputException e) {
                reasons.add(String.valueOf(e.getMessage()));
            }
        });
        return List.copyOf(reasons);
    }

    /** The subject's checksum in the result's design; empty if the model no longer has that design. */
    private static String checksum(Named subject, Provenance provenance) {
        Map<String, Double> set = provenance.design().variables().stream()
                .filter(variable -> provenance.overrides().contains("--set " + variable.name() + "="))
                .collect(Collectors.toMap(Design.Value::name, Design.Value::value));
        if (provenance.design().variant().isEmpty() && set.isEmpty()
                || !(subject.eContainer() instanceof Bridge bridge)) {
            return ModelChecksum.of(subject);
        }
        try {
            Bridge copy = ModelFile.copy(bridge);
            Variables.choose(copy, provenance.design().variant(), set);
            return ModelChecksum.of((Named) ElementPath.find(copy, ElementPath.of(subject)));
        } catch (InputException gone) {
            return "";
        }
    }

    /** A version without its qualifier, which changes with every build of the same source. */
    private static String release(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
    }
}
