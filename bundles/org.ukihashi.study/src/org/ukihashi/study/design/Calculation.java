package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.describe.AnalysisNames;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.Environment;
import org.ukihashi.model.LimitState;
import org.ukihashi.model.Study;
import org.ukihashi.model.file.ModelChecksum;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;

/** The sections of a design's calculation report. */
final class Calculation {
    private static final int HIGHEST = 10;

    private static final int ROWS_OF_A_CHECK = 6;
    private static final int MOST_MODES = 40;

    private final DesignBasis basis;
    private final Assessment assessment;
    private final CaseResult atRest;
    private final Verdict verdict;

    /** Takes the whole result of the permanent case. */
    Calculation(DesignBasis basis, Assessment assessment, CaseResult atRest) {
        this.basis = basis;
        this.assessment = assessment;
        this.atRest = atRest;
        verdict = assessment.verdict();
    }

    StudyResult.Part verdict() {
        return new StudyResult.Part(
                "Verdict",
                "",
                List.of(Table.of(
                        Topic.STUDY,
                        "The ten highest utilisations",
                        "",
                        List.of("State", "Check", "Where", "Governing", "Demand", "Capacity", "Utilisation"),
                        verdict.all().stream()
                                .limit(HIGHEST)
                                .map(own -> List.of(
                                        own.limitState(),
                                        own.check().words(),
                                        own.where(),
                                        own.governing(),
                                        value(own.demand(), own),
                                        value(own.capacity(), own),
                                        own.shown()))
                                .toList())),
                UtilisationDrawing.of(
                        atRest.layout(),
                        verdict.all(),
                        assessment.girder().problem().structure().sections()));
    }

    private static Cell value(double value, Utilisation of) {
        return of.unit().equals("-") ? Shown.rough(value) : Shown.value(value, of.unit());
    }

    StudyResult.Part overview() {
        List<List<Object>> rows = new ArrayList<>();
        verdict.highestOfEachKind().stream()
                .sorted(Comparator.comparing((Utilisation own) -> "ULS SLS ALS FLS".indexOf(own.limitState()))
                        .thenComparing(Utilisation::check))
                .forEach(own -> rows.add(List.of(
                        own.limitState(),
                        own.check().words(),
                        own.where(),
                        own.governing(),
                        own.shown(),
                        own.value() > 1 ? "FAILS" : "passes")));
        verdict.missing()
                .forEach(missing -> rows.add(List.of(
                        missing.limitState(), missing.check(), "", missing.reason(), "", DesignStudy.NOT_CHECKED)));
        return new StudyResult.Part(
                "All checks",
                "The highest utilisation of each check. design.csv has every place and combination.",
                List.of(Table.of(
                        Topic.STUDY,
                        "The checks",
                        "",
                        List.of("State", "Check", "Where", "Governing", "Utilisation", "Result"),
                        rows)),
                List.of());
    }

    StudyResult.Part basis() {
        List<Table> tables = new ArrayList<>();
        tables.add(Table.of(
                Topic.STUDY,
                "Loads",
                "A load's effect is its change from the permanent state, in the worst of its conditions.",
                List.of("Load", "Case", "Analysis", "Return period, years", "Conditions", "Simulated"),
                assessment.loads().stream()
                        .map(load -> List.<Object>of(
                                load.load().getName(),
                                load.loadCase().getName(),
                                AnalysisNames.of(load.loadCase().getAnalysis()),
                                load.load().isSetReturnPeriod() ? load.load().getReturnPeriod() : "",
                                load.conditions().rows().size(),
                                load.simulatedRows().isEmpty()
                                        ? ""
                                        : Cell.of(
                                                "{0}, with {1} seeds of {2:6} s",
                                                load.simulatedRows().size(),
                                                load.load().getSeeds(),
                                                load.load().getSimulation().getDuration())))
                        .toList()));
        tables.add(Table.of(
                Topic.STUDY,
                "Combinations",
                "The permanent state has one factor where it is adverse and one where it is favourable. Another load is left out where it is favourable.",
                List.of("Combination", "State", "Permanent", "Loads", "Resistance and limits"),
                basis.getCombinations().stream()
                        .map(own -> List.<Object>of(
                                own.getName(),
                                own.getLimitState().getLiteral(),
                                Cell.of("{0} or {1}", own.getPermanent(), own.getFavourable()),
                                own.getFactors().stream()
                                        .map(factor -> Text.number(factor.getFactor()) + " × "
                                                + factor.getLoad().getName())
                                        .collect(Collectors.joining(" + ")),
                                limits(own)))
                        .toList()));
        assessment.loads().stream()
                .filter(load -> load.conditions().rows().size() > 1)
                .forEach(load -> tables.add(Shown.table(
                        "Conditions of " + load.load().getName(),
                        "",
                        List.of("Name", "Differs from the case by"),
                        load.conditions().rows().stream()
                                .map(row -> List.of(row.label(), new Condition("", row.overrides(), 1).describe()))
                                .toList())));
        Bridge bridge = (Bridge) basis.eContainer();
        tables.addAll(ModelListing.of(used(bridge)
                .filter(element -> element instanceof Study && element != basis
                        || element instanceof Case
                        || element instanceof Environment)
                .toList()));
        return new StudyResult.Part(
                "Design basis",
                (Objects.toString(basis.getDescription(), "")
                                + " No design code is built in: every factor and limit is the model's own. The yield strength is "
                                + Shown.value(basis.getYieldStrength(), "Pa") + ".")
                        .strip(),
                tables,
                List.of());
    }

    /** The bridge's own parts that the design depends on, in the model's order. */
    private Stream<EObject> used(Bridge bridge) {
        return bridge.eContents().stream().filter(new HashSet<>(ModelChecksum.elements(basis))::contains);
    }

    private static String limits(DesignCombination own) {
        Stream<String> factors = own.getLimitState() == LimitState.SLS
                ? Stream.empty()
                : Stream.of(Cell.of(
                                "material {0}, lines {1}, anchors {2}",
                                own.getMaterialFactor(), own.getLineFactor(), own.getAnchorFactor())
                        .toString());
        return Stream.concat(
                        factors,
                        Stream.of("deflection", "rotation", "acceleration", "freeboard")
                                .map(own.eClass()::getEStructuralFeature)
                                .filter(own::eIsSet)
                                .map(feature -> feature.getName() + " " + Text.number((Double) own.eGet(feature)) + " "
                                        + Meta.unit(feature)))
                .collect(Collectors.joining("; "));
    }

    StudyResult.Part model() {
        // The first table of inputs is that of the permanent case's own settings.
        List<Table> tables =
                new ArrayList<>(tables(Topic.INPUTS).stream().skip(1).toList());
        tables.addAll(ModelListing.of(used((Bridge) basis.eContainer())
                .filter(element ->
                        !(element instanceof Study || element instanceof Case || element instanceof Environment))
                .toList()));
        return new StudyResult.Part(
                "The model",
                "X is along the bridge and Z is up from still water. The tables with a name in angle brackets list the elements of the model file, with a layout as the elements that it makes."
                        + " An empty cell has its default.",
                tables,
                List.of());
    }

    private List<Table> tables(Topic... topics) {
        return atRest.tables().stream()
                .filter(table -> List.of(topics).contains(table.topic()))
                .toList();
    }

    StudyResult.Part permanentState() {
        Girder girder = assessment.girder();
        Map<String, Double> means = atRest.summary().stream()
                .collect(Collectors.toMap(
                        ChannelStatistics::channel, ChannelStatistics::mean, (first, second) -> first));
        Map<String, Double> sizes = new HashMap<>(means);
        sizes.replaceAll((name, mean) -> Math.abs(mean));
        return new StudyResult.Part(
                "The permanent state",
                "Case " + atRest.name() + ": weight, buoyancy and pretension in still water.",
                tables(Topic.AT_REST, Topic.MOORINGS),
                girder.envelopes(sizes).stream()
                        .filter(envelope -> envelope.unit().startsWith("N")
                                || envelope.channels().get(0).endsWith(".uz"))
                        .map(envelope -> Shown.figure(
                                envelope.quantity(),
                                Girder.DISTANCE,
                                Shown.symbol(envelope.unit()),
                                new Figure.Curve(
                                        "",
                                        Figure.Style.LINE,
                                        envelope.distances(),
                                        envelope.channels().stream()
                                                .mapToDouble(name ->
                                                        Shown.number(means.getOrDefault(name, 0.0), envelope.unit()))
                                                .toArray())))
                        .toList());
    }

    StudyResult.Part modes() {
        List<NaturalMode> modes = atRest.response().modes();
        List<Integer> swinging = IntStream.range(0, modes.size())
                .filter(m -> modes.get(m).omega() > 0)
                .boxed()
                .toList();
        return new StudyResult.Part(
                "Modes",
                "The analyses use " + modes.size() + " wet modes about the permanent state.",
                tables(Topic.MODES).stream()
                        .map(table -> Table.of(
                                Topic.STUDY,
                                table.title(),
                                table.note()
                                        + (modes.size() > MOST_MODES ? " These are the first " + MOST_MODES + "." : ""),
                                table.columns(),
                                table.body().cells().stream().limit(MOST_MODES).toList()))
                        .toList(),
                List.of(Shown.figure(
                        "Natural frequencies",
                        "Mode",
                        "Frequency, Hz",
                        Shown.points("", swinging, m -> m + 1, m -> modes.get(m).omega() / (2 * Math.PI)))));
    }

    /** A section for each check that was made, followed by those of the study that it rests on. */
    List<StudyResult.Part> checks() {
        List<StudyResult.Part> parts = new ArrayList<>();
        for (Check check : Check.values()) {
            Map<String, List<Utilisation>> groups = verdict.all().stream()
                    .filter(own -> own.check() == check)
                    .collect(Collectors.groupingBy(
                            own -> own.limitState()
                                    + own.driver()
                                            .map(driver ->
                                                    ", " + driver.combination().getName())
                                            .orElse(""),
                            LinkedHashMap::new,
                            Collectors.toList()));
            if (!groups.isEmpty()) {
                parts.add(new StudyResult.Part(
                        check.title(), check.formula(), List.of(table(check, groups)), along(check, groups)));
            }
            parts.addAll(assessment.studies().parts(check));
        }
        return parts;
    }

    private static Table table(Check check, Map<String, List<Utilisation>> groups) {
        List<Utilisation> rows = groups.values().stream()
                .flatMap(group -> group.stream().limit(Math.max(2, ROWS_OF_A_CHECK / groups.size())))
                .toList();
        String unit = rows.get(0).unit();
        String symbol = unit.equals("-") ? "" : ", " + Shown.symbol(unit);
        return Table.of(
                Topic.STUDY,
                check.title() + ": the highest" + (groups.size() > 1 ? " in each combination" : ""),
                "",
                List.of(
                        "State",
                        "Where",
                        "Governing",
                        "Working" + symbol,
                        "Demand" + symbol,
                        "Capacity" + symbol,
                        "Utilisation"),
                rows.stream()
                        .map(own -> List.of(
                                own.limitState(),
                                own.where(),
                                own.governing(),
                                own.working(),
                                Shown.number(own.demand(), unit),
                                Shown.number(own.capacity(), unit),
                                own.shown()))
                        .toList());
    }

    /** The utilisation over X, with a curve for each limit state. */
    private List<Figure> along(Check check, Map<String, List<Utilisation>> groups) {
        Map<Integer, double[]> positions = atRest.layout().geometry().positions();
        Map<String, SortedMap<Double, Double>> curves = new LinkedHashMap<>();
        groups.values().stream()
                .flatMap(List::stream)
                .filter(own -> !own.nodes().isEmpty() && positions.keySet().containsAll(own.nodes()))
                .forEach(own -> curves.computeIfAbsent(own.limitState(), state -> new TreeMap<>())
                        .merge(
                                own.nodes().stream()
                                        .mapToDouble(node -> positions.get(node)[0])
                                        .average()
                                        .orElseThrow(),
                                own.value(),
                                Math::max));
        DoubleSummaryStatistics x = curves.values().stream()
                .flatMap(curve -> curve.keySet().stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (x.getCount() < 2 * curves.size() + 2) {
            return List.of();
        }
        Figure.Style style =
                List.of(Check.GIRDER_STRESS, Check.DEFLECTION, Check.ROTATION, Check.ACCELERATION, Check.GIRDER_FATIGUE)
                                .contains(check)
                        ? Figure.Style.LINE
                        : Figure.Style.POINTS;
        return List.of(Shown.figure(
                check.title() + " along the bridge",
                "X, m",
                "Utilisation",
                Stream.concat(
                                curves.entrySet().stream()
                                        .map(curve -> Shown.curve(
                                                curve.getKey(),
                                                style,
                                                curve.getValue().entrySet(),
                                                Map.Entry::getKey,
                                                Map.Entry::getValue)),
                                Stream.of(Shown.level("Limit", x.getMin(), x.getMax(), 1)))
                        .toList()));
    }

    StudyResult.Part notCovered() {
        List<List<String>> rows = new ArrayList<>();
        verdict.missing()
                .forEach(missing -> rows.add(
                        List.of(missing.limitState() + " " + missing.check(), "Not checked. " + missing.reason())));
        Set<String> lost =
                assessment.loads().stream().flatMap(LoadEffects::lost).collect(Collectors.toSet());
        for (boolean floods : new boolean[] {false, true}) {
            List<String> possible = assessment.loads().stream()
                    .flatMap(load -> load.possibleDamage().stream())
                    .distinct()
                    .filter(name -> name.contains("/") == floods)
                    .toList();
            long tried = possible.stream().filter(lost::contains).count();
            if (tried > 0 && tried < possible.size()) {
                rows.add(List.of(
                        floods ? "Flooding" : "Line failure",
                        "Only " + tried + " of the " + possible.size()
                                + (floods ? " compartments were flooded." : " moorings were made to fail.")));
            }
        }
        rows.add(
                List.of(
                        "Local strength",
                        "Plate and lateral-torsional buckling, shear lag, warping, joints, the pontoons' hulls, stays, bearings and abutments."));
        rows.add(
                List.of(
                        "Accidents",
                        "The steel stays elastic. A ship's damage to a pontoon is what the basis floods. A line is gone before its storm, unless its failure has a time."));
        rows.add(List.of(
                "Loads", "Only those of the basis above. No stage of building, towing or installation is checked."));
        rows.add(
                List.of(
                        "Methods",
                        "Linear hydrodynamics, small rotations, and wind normal to the girder. Vortex-induced motion is not computed."));
        return new StudyResult.Part(
                "What is not covered",
                "The verdict does not reach these.",
                List.of(new Table(
                        Topic.STUDY, "Outside this report", "", List.of("Subject", "What is left out"), rows)),
                List.of());
    }
}
