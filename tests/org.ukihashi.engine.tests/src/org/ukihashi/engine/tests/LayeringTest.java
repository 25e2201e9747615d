package org.ukihashi.engine.tests;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ukihashi.testing.TestData;

/** The rules that keep the layers apart, as docs/architecture.md gives them, held against the manifests and the imports. */
class LayeringTest {
    private static final String PREFIX = "org.ukihashi.";

    /** What each bundle may use. It may also use whatever those may use. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("engine", List.of("Java", "EJML", "JTransforms", "Commons Math")),
            entry("panel", List.of("engine")),
            entry("model", List.of("Java", "EMF", "Eclipse runtime")),
            entry("concept", List.of("model", "engine")),
            entry("io", List.of("engine", "Eclipse runtime", "Commons CSV", "fastexcel")),
            entry("io.ansys", List.of("io")),
            entry("io.exchange", List.of("io", "Gson")),
            entry("io.hydro", List.of("io", "jHDF", "SnakeYAML")),
            entry("io.nastran", List.of("io")),
            entry("analysis", List.of("panel", "concept", "io", "jHDF")),
            entry("study", List.of("analysis")),
            entry("gauges", List.of("io")),
            entry("report", List.of("study")),
            entry("cli", List.of("report", "gauges", "picocli")),
            entry("ui", List.of("report", "gauges", "Eclipse UI", "CommonMark")),
            entry("ui.diagram", List.of("ui", "GEF")),
            entry("ui.results", List.of("ui")),
            entry("rcp", List.of("ui")),
            entry("gef.compat", List.of("Java", "Eclipse runtime", "Eclipse UI", "GEF")));

    /** The uses that go against that table. One that is no longer made must leave this list. */
    private static final Set<String> EXCEPTIONS = Set.of(
            // A model file is decoded and replaced by the one piece of code that does so for every file.
            "model uses io",
            // The released ModelFile throws the engine's InputException, and partners catch it.
            "model uses engine",
            // The released DriftReport.html takes a result of drift from gauges.
            "report uses gauges");

    /** How the names of each library's packages and bundles start. */
    private static final Map<String, String> LIBRARIES = Map.ofEntries(
            entry("Java", "javax?|jdk|org.xml|org.w3c|org.eclipse.jdt.annotation"),
            entry("EJML", "org.ejml"),
            entry("JTransforms", "org.jtransforms|org.visnow.jlargearrays|wrapped.JTransforms|wrapped.JLargeArrays"),
            entry("Commons Math", "org.apache.commons.math3"),
            entry("Commons CSV", "org.apache.commons.(commons-)?csv"),
            entry("fastexcel", "org.dhatim.fastexcel"),
            entry("jHDF", "io.jhdf"),
            entry("CommonMark", "org.commonmark"),
            entry("Gson", "com.google.gson"),
            entry("SnakeYAML", "org.snakeyaml"),
            entry("EMF", "org.eclipse.emf"),
            entry("Eclipse runtime", "org.osgi|org.eclipse.(osgi|equinox|core.runtime)"),
            entry("Eclipse UI", "org.eclipse.(swt|jface|ui|core.(?!runtime)[a-z]+)"),
            entry("GEF", "org.eclipse.(gef|draw2d)"));

    private static List<BundleSources> bundles;

    @BeforeAll
    static void readBundles() throws IOException {
        bundles = BundleSources.all();
    }

    private static String shortName(BundleSources bundle) {
        return bundle.name().substring(PREFIX.length());
    }

    /** The bundle or library that a name stands for or belongs to. A generated package goes by its name. */
    private static String owner(String name) {
        return bundles.stream()
                .filter(bundle -> bundle.imports().containsKey(name))
                .findFirst()
                .or(() -> bundles.stream()
                        .filter(bundle -> (name + ".").startsWith(bundle.name() + "."))
                        .max(Comparator.comparing(BundleSources::name)))
                .map(LayeringTest::shortName)
                .or(() -> LIBRARIES.keySet().stream()
                        .filter(library -> name.matches("(" + LIBRARIES.get(library) + ")(\\..*)?"))
                        .findFirst())
                .orElse(name);
    }

    private static boolean mayUse(String user, String used) {
        return user.equals(used)
                || MAY_USE.getOrDefault(user, List.of()).stream().anyMatch(lower -> mayUse(lower, used));
    }

    @Test
    void eachBundleUsesOnlyWhatTheTableAllows() {
        assertEquals(
                new TreeSet<>(MAY_USE.keySet()),
                new TreeSet<>(bundles.stream().map(LayeringTest::shortName).toList()));
        Set<String> against = new TreeSet<>();
        for (BundleSources bundle : bundles) {
            bundle.used()
                    .distinct()
                    .map(LayeringTest::owner)
                    .filter(used -> !mayUse(shortName(bundle), used))
                    .forEach(used -> against.add(shortName(bundle) + " uses " + used));
        }
        assertEquals(new TreeSet<>(EXCEPTIONS), against);
    }

    /** Takes away the packages that use no other, until none is left. */
    @Test
    void thePackagesDependOnEachOtherOneWay() {
        Map<String, Set<String>> uses = new TreeMap<>();
        bundles.forEach(bundle -> bundle.imports().forEach((name, used) -> uses.put(name, new TreeSet<>(used))));
        assertTrue(uses.size() > 40);
        for (int pass = uses.size(); pass > 0; pass--) {
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            uses.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), uses);
    }

    /**
     * A package that is exported without x-internal or x-friends is offered to partners for good, and their IDE warns of
     * no use of it. Those are the packages of the first release, and any that is named here because it is meant to be API.
     */
    @Test
    void everyExportedPackageIsReleasedApiOrMarkedAsInternal() throws IOException {
        assertEquals(
                Stream.concat(
                                Files.readAllLines(TestData.checkout("tests/released/0.1.0/api.txt")).stream()
                                        .filter(line -> line.startsWith("  exports "))
                                        .map(line -> line.substring("  exports ".length())),
                                Stream.of("org.ukihashi.io.metocean", "org.ukihashi.io.mooring"))
                        .sorted()
                        .toList(),
                bundles.stream()
                        .flatMap(bundle -> bundle.clauses("Export-Package"))
                        .filter(clause -> !clause.contains(";x-internal:=true") && !clause.contains(";x-friends:="))
                        .map(clause -> clause.split(";")[0])
                        .sorted()
                        .toList());
    }

    /** A stage may use what earlier stages made, and never calls a later one. */
    @Test
    void theStagesOfACaseComeInTheirOrder() {
        List<String> stages = Stream.of("input", "problem", "build", "solve", "check", "describe", "store", "export")
                .map(stage -> PREFIX + "analysis." + stage)
                .toList();
        ToIntFunction<String> rank = name -> IntStream.range(0, stages.size())
                .filter(stage -> (name + ".").startsWith(stages.get(stage) + "."))
                .findFirst()
                .orElse(-1);
        Set<String> seen = new TreeSet<>();
        bundles.forEach(bundle -> bundle.imports().forEach((name, used) -> {
            if (rank.applyAsInt(name) >= 0) {
                seen.add(stages.get(rank.applyAsInt(name)));
                used.forEach(
                        other -> assertTrue(rank.applyAsInt(other) <= rank.applyAsInt(name), name + " uses " + other));
            }
        }));
        assertEquals(new TreeSet<>(stages), seen);
    }

    /** A kind that is added later would be passed over in silence by such a test. */
    @Test
    void theAnalysisAsksNoEffectOrMooringForItsType() throws IOException {
        String kinds =
                "Effect|LawEffect|Breakable|LinearSpring|Morison|MeanWind|Buffeting|RecordedLoad|SteadyLoad|NewmanDrift|QtfDrift"
                        + "|Spring|CurveSpring|Fender|Dolphin|Tendon|Chain|PlugInForce|[A-Z]\\w+Restraint";
        Pattern test = Pattern.compile("instanceof (" + kinds + ")\\b|\\b(" + kinds + ")\\.class::isInstance");
        for (String bundle : List.of("analysis", "study", "report")) {
            try (Stream<Path> files = Files.walk(TestData.checkout("bundles/" + PREFIX + bundle + "/src"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertFalse(test.matcher(Files.readString(file)).find(), file + " asks for a type");
                }
            }
        }
    }
}
