package org.ukihashi.analysis.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.testing.TestData;

/** Runs an example with parts of its text replaced, each variant once. */
final class Variants {
    private final Path folder;
    private final String text;
    private final Map<List<String>, CaseResult> results = new HashMap<>();

    Variants(String example, Path folder) {
        this.folder = folder;
        Path model = TestData.checkout(example);
        text = Models.read(model);
        try (Stream<Path> files = Files.list(model.getParent())) {
            files.filter(file -> file.toString().endsWith(".csv"))
                    .forEach(file -> Models.put(folder.resolve(file.getFileName()), Models.read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The replacements are pairs of old and new text. */
    CaseResult run(String name, List<String> replacements) {
        String model = Models.replaced(text, replacements.toArray(String[]::new));
        return results.computeIfAbsent(
                List.of(name, model), key -> Models.run(Models.put(folder.resolve("variant.ukihashi"), model), name));
    }

    /** The pairs for attributes and their new values, given as name, old value, new value. */
    static List<String> set(String... triples) {
        return IntStream.range(0, triples.length / 3)
                .boxed()
                .flatMap(i -> Stream.of(1, 2).map(j -> triples[3 * i] + "=\"" + triples[3 * i + j] + "\""))
                .toList();
    }

    static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
