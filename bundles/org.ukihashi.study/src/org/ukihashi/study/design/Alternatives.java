package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.finding.ElementPath;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;

/** The same design basis in other variants of the model and over the values of a variable. Their runs are kept with the design's own. */
final class Alternatives {
    private final DesignBasis basis;
    private final StudyRun run;

    /** One other design. The value is that of the swept variable, or NaN for a variant. */
    private record Other(String name, double value, Overrides design) {}

    private record Judged(Other other, String word, Map<String, Utilisation> highest) {}

    Alternatives(DesignBasis basis, StudyRun run) {
        this.basis = basis;
        this.run = run;
    }

    private List<Other> others() {
        Stream<Other> variants = Stream.ofNullable(basis.getVariants())
                .map(String::strip)
                .filter(names -> !names.isEmpty())
                .flatMap(this::variants)
                .distinct()
                .map(name -> new Other(name, Double.NaN, Overrides.NONE.inVariant(name)));
        Stream<Other> swept = basis.getVariable() == null
                ? Stream.empty()
                : Arrays.stream(basis.getValues().toArray())
                        .sorted()
                        .distinct()
                        .mapToObj(value -> new Other(
                                basis.getVariable().getName() + " = " + Text.number(value, 6),
                                value,
                                Overrides.NONE.setting(basis.getVariable().getName(), value)));
        return Stream.concat(variants, swept).toList();
    }

    /** The names in a list, which may be one name with blanks. A model in a chosen design no longer lists its variants, so the analyser is asked. */
    private Stream<String> variants(String names) {
        try {
            run.analyser().with(Overrides.NONE.inVariant(names));
            return Stream.of(names);
        } catch (InputException notOneName) {
            return Stream.of(names.split("\\s+")).map(name -> name.replace('?', ' '));
        }
    }

    int count() {
        return others().size();
    }

    private static Judged judged(Other other, Verdict verdict) {
        return new Judged(
                other,
                verdict.word(),
                verdict.highestOfEachKind().stream()
                        .collect(Collectors.toMap(
                                Utilisation::kind, own -> own, (first, second) -> first, LinkedHashMap::new)));
    }

    /** Assesses each, and sets it beside the design itself. */
    Optional<StudyResult.Part> compare(Verdict own, Progress progress) {
        List<Other> others = others();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        List<Judged> all = new ArrayList<>(List.of(judged(new Other("This design", Double.NaN, Overrides.NONE), own)));
        for (Other other : others) {
            Progress part = progress.part((all.size() - 1.0) / others.size(), (double) all.size() / others.size());
            try {
                Analyser analyser = run.analyser().with(other.design());
                var same = (DesignBasis) ElementPath.counterpart(basis, analyser.model());
                StudyRun beside = run.beside(analyser, same);
                all.add(judged(other, new Assessment(same, beside, part).verdict()));
                run.count(beside);
            } catch (InputException | AnalysisException e) {
                run.warn(DesignFinding.ALTERNATIVE_FAILED.about(basis, other.name(), String.valueOf(e.getMessage())));
                all.add(new Judged(other, DesignStudy.INCOMPLETE, Map.of()));
            }
        }
        List<String> kinds = all.stream()
                .flatMap(judged -> judged.highest().keySet().stream())
                .distinct()
                .toList();
        List<List<Object>> rows = new ArrayList<>(
                List.of(Stream.<Object>concat(Stream.of("Verdict"), all.stream().map(Judged::word))
                        .toList()));
        kinds.forEach(kind -> rows.add(Stream.<Object>concat(
                        Stream.of(kind),
                        all.stream()
                                .map(judged -> Optional.ofNullable(
                                                judged.highest().get(kind))
                                        .map(Utilisation::shown)
                                        .orElse(Shown.EMPTY)))
                .toList()));
        run.sheet("alternatives.csv", "design,verdict,limit_state,check,where,utilisation", csv -> {
            for (Judged judged : all) {
                for (Utilisation highest : judged.highest().values()) {
                    csv.text(judged.other().name())
                            .text(judged.word())
                            .text(highest.limitState())
                            .text(highest.check().words())
                            .text(highest.where())
                            .number(highest.value())
                            .endRow();
                }
            }
        });
        return Optional.of(new StudyResult.Part(
                "Other designs",
                "The highest utilisation of each check. Run a design by itself to see its warnings.",
                List.of(Shown.table(
                        "Utilisations side by side",
                        "",
                        Stream.concat(
                                        Stream.of("Check"),
                                        all.stream()
                                                .map(judged -> judged.other().name()))
                                .toList(),
                        rows)),
                figures(all, kinds)));
    }

    private List<Figure> figures(List<Judged> all, List<String> kinds) {
        List<Judged> swept = all.stream()
                .filter(judged -> !Double.isNaN(judged.other().value()))
                .toList();
        return swept.size() < 2
                ? List.of()
                : List.of(Shown.figure(
                        "The highest checks over " + basis.getVariable().getName(),
                        basis.getVariable().getName(),
                        "Utilisation",
                        kinds.stream()
                                .limit(5)
                                .map(kind -> Shown.line(
                                        kind,
                                        swept.stream()
                                                .filter(judged ->
                                                        judged.highest().containsKey(kind))
                                                .toList(),
                                        judged -> judged.other().value(),
                                        judged -> Objects.requireNonNull(
                                                        judged.highest().get(kind))
                                                .value()))
                                .toList()));
    }
}
