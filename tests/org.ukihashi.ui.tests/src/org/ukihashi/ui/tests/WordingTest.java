package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.edit.Column;
import org.ukihashi.ui.edit.Values;

/** The workbench speaks in the words of its forms. The texts are the schema's and the checks' own. */
class WordingTest {
    /** Units such as kN and products such as fB are no names. */
    private static final Pattern FILE_NAME =
            Pattern.compile("\\b(?!k[NP]|mN\\b|f[BD]\\b)[a-z]+[A-Z]\\w*|<[a-z]\\w*/?>|\\w+=\"");

    private static Stream<EClass> classes() {
        return BridgePackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    @Test
    void noLabelOrHelpHoldsANameOfTheFile() {
        List<String> texts = new ArrayList<>();
        classes().forEach(type -> {
            texts.add(Wording.of(Meta.help(type), type));
            type.getEAllStructuralFeatures()
                    .forEach(feature -> texts.addAll(List.of(Meta.label(feature), Values.help(feature))));
        });
        assertTrue(texts.size() > 1000);
        assertEquals(
                List.of(),
                texts.stream().filter(FILE_NAME.asPredicate()).distinct().toList());
    }

    @Test
    void noFindingOfACaseOrStudyHoldsOne() throws IOException {
        List<String> lines;
        try (Stream<Path> files = Files.walk(TestData.checkout("bundles"))) {
            lines = new ArrayList<>();
            for (Path file : files.filter(each -> each.endsWith("findings.properties")
                            && !each.toString().contains("target"))
                    .toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("#"))
                        .forEach(lines::add);
            }
        }
        assertTrue(lines.stream().anyMatch(FILE_NAME.asPredicate()));
        assertEquals(
                List.of(),
                lines.stream().map(Wording::of).filter(FILE_NAME.asPredicate()).toList());
    }

    @Test
    void theColumnsOfATableHaveDifferentLabels() {
        classes().filter(type -> !type.isAbstract()).forEach(type -> {
            List<String> labels = Column.of(type).stream().map(Column::label).toList();
            assertEquals(labels.stream().distinct().toList(), labels, type.getName());
        });
    }

    @Test
    void namesAndPathsOfTheUserStayAsTheyAre() {
        assertEquals(
                "Case 'myStorm' reads data/timeStep.csv. Set “Start-up time”, add a permanent state, or give a wind section.",
                Wording.of(
                        "Case 'myStorm' reads data/timeStep.csv. Set startUp, add <permanent/>, or give a <windSection>."));
    }
}
