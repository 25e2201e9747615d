package org.ukihashi.analysis.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.wind.AdmittanceFile;
import org.ukihashi.analysis.build.wind.DerivativeFile;
import org.ukihashi.analysis.build.wind.GirderInWind;
import org.ukihashi.analysis.build.wind.GirderInWind.Part;
import org.ukihashi.analysis.build.wind.LocalWind;
import org.ukihashi.analysis.build.wind.MeanTwist;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.LoadOnBeam;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.engine.aeroelastic.Deck;
import org.ukihashi.engine.aeroelastic.DeckMotion;
import org.ukihashi.engine.aeroelastic.DeckStrip;
import org.ukihashi.engine.aeroelastic.Derivative;
import org.ukihashi.engine.aeroelastic.FlatPlate;
import org.ukihashi.engine.aeroelastic.FlutterDerivatives;
import org.ukihashi.engine.aeroelastic.LagForces;
import org.ukihashi.engine.aeroelastic.RationalFit;
import org.ukihashi.engine.aeroelastic.Resonance;
import org.ukihashi.engine.aeroelastic.WindOnBridge;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.StructuralDamping;
import org.ukihashi.engine.wind.Admittance;
import org.ukihashi.engine.wind.Buffeting;
import org.ukihashi.engine.wind.GustPoint;
import org.ukihashi.engine.wind.GustSpectrum;
import org.ukihashi.engine.wind.MeanWind;
import org.ukihashi.engine.wind.Turbulence;
import org.ukihashi.engine.wind.WindField;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.WindArea;
import org.ukihashi.model.WindSection;

/** The effects of a case's wind on the girder, the piers and the pontoons. The mean twist needs all other steady loads, so it comes after them. */
public final class WindEffects {
    /** The wind field factorises a matrix of this order at each frequency. */
    private static final int MOST_POINTS = 2000;

    /** Following the gusts at a point makes a result three entries wider, so it is done only where the points are few. */
    private static final int MOST_WATCHED = 40;

    private final Assembly assembly;
    private final Wind wind;
    private final LocalWind local;

    /** Every piece with its mean force at the mean twist and all its quasi-steady damping and stiffness. The girder's come first. */
    private final List<WindLoad> loads = new ArrayList<>();

    /** The same as they act beside the flutter derivatives. */
    private final List<WindLoad> acting = new ArrayList<>();

    /** For each of the girder's pieces, its parts on the frame's beams. */
    private final List<List<Part>> onBeams = new ArrayList<>();

    private WindEffects(Assembly assembly, Wind wind) {
        this.assembly = assembly;
        this.wind = wind;
        local = new LocalWind(wind, assembly.bridge().getSite().getAirDensity());
    }

    static void addTo(Assembly assembly) {
        Optional<Wind> blowing =
                assembly.environment().map(Environment::getWind).filter(wind -> wind.getSpeed() > 0);
        if (blowing.isEmpty() && assembly.is(Analysis.FLUTTER)) {
            throw new ElementException(
                    assembly.settings(),
                    "a flutter case needs a wind above 0 m/s, whose heading and profile it takes. Give it the design speed.");
        }
        blowing.ifPresent(wind -> new WindEffects(assembly, wind).add());
    }

    /** The gusts of a wind that has turbulence. */
    public static Turbulence turbulence(Wind wind) {
        double[] usual = wind.getTurbulence() == TurbulenceKind.DAVENPORT
                ? new double[] {1200, 300, 100}
                : new double[] {130, 32, 11};
        return new Turbulence(
                GustSpectrum.valueOf(wind.getTurbulence().name()),
                Matrices.scaled(wind.getSpeed(), wind.getIntensities().toArray()),
                wind.getLengthScales() == null ? usual : wind.getLengthScales().toArray(),
                wind.getHorizontalDecays().toArray(),
                wind.getVerticalDecays().toArray(),
                2 * Math.PI * wind.getHighestFrequency());
    }

    private void add() {
        List<WindLoad> areas = assembly.bridge().getWindAreas().stream()
                .flatMap(area -> loads(area).stream())
                .toList();
        List<GirderInWind> girders = girders(MOST_POINTS - areas.size());
        if (girders.isEmpty() && areas.isEmpty()) {
            assembly.findings().add(CaseFinding.WIND_IDLE, wind);
            return;
        }
        girders.forEach(girder -> girder.turnsBack()
                .ifPresent(node -> assembly.findings()
                        .add(CaseFinding.GIRDER_TURNS_BACK, girder.section(), String.valueOf(node))));
        List<double[]> twists = assembly.earlierWind().map(WindForces::twists).orElseGet(() -> twists(girders, areas));
        List<WindForces.Girder> sections = addPieces(girders, twists);
        loads.addAll(areas);
        acting.addAll(areas);
        List<Effect> meanLoads = loads.stream()
                .<Effect>map(load -> new SteadyLoad(load.attachment(), load.mean()))
                .toList();
        // A flutter case starts from the modes in still air.
        boolean stillAir = assembly.is(Analysis.FLUTTER);
        List<Effect> means = stillAir
                ? meanLoads
                : acting.stream().<Effect>map(MeanWind::new).toList();
        means.forEach(assembly::add);
        for (int p = 0; p < onBeams.size(); p++) {
            Effect mean = means.get(p);
            onBeams.get(p).forEach(part -> assembly.place(LoadOnBeam.steady(mean, part.dof(), part.load())));
        }
        assembly.structure().sections().flatMap(this::endMoments).ifPresent(assembly::add);
        boolean fits = assembly.is(Analysis.TIME)
                && sections.stream().anyMatch(section -> !section.strips().isEmpty());
        List<WindForces.Girder> unfitted = sections;
        List<Resonance> resonances = fits
                ? assembly.earlierWind().map(WindForces::resonances).orElseGet(() -> resonances(unfitted))
                : List.of();
        sections = fits ? fitted(sections, resonances) : sections;
        List<DeckStrip> strips =
                sections.stream().flatMap(section -> section.strips().stream()).toList();
        strips.stream().filter(strip -> !stillAir).forEach(assembly::add);
        assembly.setWind(new WindForces(
                new WindOnBridge(wind.getSpeed(), acting, strips, loads),
                sections,
                stillAir ? List.of() : meanLoads,
                resonances));
        if (wind.getTurbulence() != TurbulenceKind.NONE && !stillAir) {
            addGusts(girders, areas);
        }
    }

    /** The sections with all the frame's nodes along them, or with their listed ones if that would be more than the given number. */
    private List<GirderInWind> girders(int most) {
        List<WindSection> sections = assembly.bridge().getWindSections();
        List<List<Integer>> all = sections.stream()
                .map(section -> GirderInWind.allNodes(section, assembly.structure()))
                .toList();
        boolean few = all.stream().mapToInt(List::size).sum() <= most;
        return IntStream.range(0, sections.size())
                .mapToObj(s -> new GirderInWind(
                        sections.get(s),
                        few ? all.get(s) : sections.get(s).getNodes().values(),
                        assembly.structure(),
                        local))
                .toList();
    }

    private List<double[]> twists(List<GirderInWind> girders, List<WindLoad> areas) {
        if (girders.stream()
                .noneMatch(girder -> assembly.is(Analysis.FLUTTER)
                        ? !girder.section().getAngles().isEmpty()
                        : girder.needsTwist())) {
            return MeanTwist.none(girders);
        }
        List<Effect> others = Stream.concat(
                        assembly.effects().stream(), areas.stream().map(MeanWind::new))
                .toList();
        return ElementException.within(
                assembly.settings(),
                () -> MeanTwist.of(girders, assembly.structure().basis(), others, assembly.findings()));
    }

    private List<WindForces.Girder> addPieces(List<GirderInWind> girders, List<double[]> twists) {
        List<WindForces.Girder> sections = new ArrayList<>();
        for (GirderInWind girder : girders) {
            double[] twist = twists.get(sections.size());
            Optional<Deck> deck = deck(girder.section());
            Set<Derivative> given = deck.map(own -> own.derivatives().given()).orElse(Set.of());
            List<WindLoad> own = girder.loads(twist);
            for (int p = 0; p < own.size(); p++) {
                loads.add(own.get(p));
                acting.add(GirderInWind.without(given, own.get(p)).about(GirderInWind.displacement(twist[p])));
                onBeams.add(girder.onBeams(p));
            }
            sections.add(girder.summary(
                    twist, deck.map(known -> girder.strips(known, twist)).orElse(List.of())));
        }
        return sections;
    }

    private Optional<Deck> deck(WindSection section) {
        Optional<FlutterDerivatives> derivatives = switch (section.getDerivatives()) {
            case QUASI_STEADY -> Optional.empty();
            case FLAT_PLATE -> Optional.of(new FlatPlate());
            case TABLE ->
                Optional.of(assembly.read(
                        section,
                        section.getDerivativeTable(),
                        file -> DerivativeFile.read(
                                file, section, assembly.findings().ofFile(section))));
        };
        return derivatives.map(known ->
                new Deck(known, section.getWidth(), assembly.bridge().getSite().getAirDensity()));
    }

    /** The sections with their strips fitted for a simulation. This adds the fit's memory to the case. */
    private List<WindForces.Girder> fitted(List<WindForces.Girder> sections, List<Resonance> resonances) {
        Map<Deck, Double> strongest = new LinkedHashMap<>();
        sections.forEach(
                section -> section.strips().forEach(strip -> strongest.merge(strip.deck(), strip.speed(), Math::max)));

        double[] rates = RationalFit.rates(strongest, resonances);
        List<WindForces.Girder> fitted = sections.stream()
                .map(section -> new WindForces.Girder(
                        section.section(),
                        section.stations(),
                        section.strips().parallelStream()
                                .map(strip -> strip.with(RationalFit.of(
                                        strip.deck(),
                                        strip.speed(),
                                        strongest.getOrDefault(strip.deck(), 0.0),
                                        rates,
                                        resonances)))
                                .toList()))
                .toList();
        assembly.add(new LagForces(
                fitted.stream().flatMap(section -> section.strips().stream()).toList(), rates));
        return fitted;
    }

    /** The wet modes, as they move each section that has flutter derivatives. */
    private List<Resonance> resonances(List<WindForces.Girder> sections) {
        var system = new WetSystem(
                assembly.structure().basis(),
                StructuralDamping.NONE,
                assembly.effects().stream()
                        .filter(effect -> !effect.traits().contains(Trait.AERODYNAMIC))
                        .toList());
        double[][] shapes = Matrices.identity(system.size());
        List<NaturalMode> modes = IntStream.range(0, shapes.length)
                .mapToObj(m -> new NaturalMode(system.omega(m), 0, shapes[m]))
                .toList();
        return sections.stream()
                .flatMap(section -> section.mostExposed().stream().flatMap(strip -> {
                    List<DeckMotion> motions = section.motions(system, modes);
                    return IntStream.range(0, modes.size())
                            .mapToObj(m ->
                                    new Resonance(system.omega(m), motions.get(m)).inWind(strip.deck(), strip.speed()));
                }))
                .toList();
    }

    private Admittance admittance(WindSection section) {
        return switch (section.getAdmittance()) {
            case NONE -> Admittance.NONE;
            case DAVENPORT -> Admittance.DAVENPORT;
            case LIEPMANN -> Admittance.LIEPMANN;
            case SEARS -> Admittance.SEARS;
            case TABLE ->
                assembly.read(
                        section,
                        section.getAdmittanceTable(),
                        file -> AdmittanceFile.read(file, assembly.findings().ofFile(section)));
        };
    }

    private void addGusts(List<GirderInWind> girders, List<WindLoad> areas) {
        if (loads.size() > MOST_POINTS) {
            throw new ElementException(
                    wind,
                    "it acts at " + loads.size() + " points, and the limit is " + MOST_POINTS + ". List fewer nodes.");
        }
        List<GustPoint> points = new ArrayList<>();
        List<int[]> elements = new ArrayList<>();
        for (GirderInWind girder : girders) {
            IntStream.range(points.size() + 1, girder.section().isLumped() ? 0 : points.size() + girder.size())
                    .forEach(p -> elements.add(new int[] {p - 1, p}));
            points.addAll(girder.gusts(admittance(girder.section())));
        }
        int middle = points.size() / 2;
        areas.forEach(area -> points.add(local.gusts(area.position())));
        // The gusts at the middle of the girder are reported as an anemometer would see them.
        boolean plain = elements.isEmpty() && points.get(middle).admittance() == Admittance.NONE;
        var field = new WindField(
                Math.toRadians(wind.getHeading()),
                turbulence(wind),
                points,
                elements,
                plain ? List.of() : List.of(local.gusts(points.get(middle).position())));
        var gusts = new Buffeting(loads, field, plain ? middle : points.size());
        assembly.addGusts(gusts);
        boolean watched = loads.size() <= MOST_WATCHED;
        for (int p = 0; p < onBeams.size(); p++) {
            for (Part part : onBeams.get(p)) {
                int dof = 3 * p + part.dof();
                assembly.place(new LoadOnBeam(gusts, dof, part.load(), watched, watched ? 0 : gusts.deviation(dof)));
            }
        }
    }

    /** The mean wind is spread along each beam, so the nodes take the beam's end moments besides its force. */
    private Optional<Effect> endMoments(BeamSections sections) {
        Map<Integer, double[]> forces = new TreeMap<>();
        for (int p = 0; p < onBeams.size(); p++) {
            double[] mean = loads.get(p).mean();
            onBeams.get(p)
                    .forEach(part -> forces.merge(
                            part.load().beam(),
                            Matrices.scaled(mean[part.dof()], part.load().force()),
                            (a, b) -> Matrices.plus(a, 1, b)));
        }
        // Divided by their size, the moments work on a mean rotation, which is of the order of other attachments'
        // motions.
        double size = forces.entrySet().stream()
                .mapToDouble(force -> Matrices.norm(
                        sections.endMoments(force.getKey(), force.getValue()).ends()))
                .sum();
        if (size == 0) {
            return Optional.empty();
        }
        List<BeamSections.Load> moments = forces.entrySet().stream()
                .map(force -> sections.endMoments(force.getKey(), Matrices.scaled(1 / size, force.getValue())))
                .toList();
        ModalBasis basis = assembly.structure().basis();
        double[][] row = new double[1][basis.modeCount()];
        moments.forEach(load -> sections.atNodes(load)
                .forEach((node, atNode) -> Matrices.add(
                        row, 1, new double[][] {Matrices.times(basis.shapes().get(node), atNode)})));
        var effect = new SteadyLoad(new Attachment(row), new double[] {size});
        moments.forEach(load -> assembly.place(LoadOnBeam.steady(effect, 0, load)));
        return Optional.of(effect);
    }

    private List<WindLoad> loads(WindArea area) {
        List<WindLoad> onArea = new ArrayList<>();
        for (int node : area.getNodes().values()) {
            double[] offset = area.getOffset().toArray();
            double[] position = Matrices.plus(assembly.structure().position(area, node), 1, offset);
            double rotation = area.getRotation()
                    + assembly.bridge().getPontoons().stream()
                            .filter(pontoon -> pontoon.getNode() == node)
                            .mapToDouble(Pontoon::getRotation)
                            .findFirst()
                            .orElse(0);
            onArea.add(WindLoad.bluff(
                    assembly.structure().node(area, node).shifted(offset),
                    position,
                    Math.toRadians(rotation),
                    new double[] {area.getDrag() * area.getAreaX(), area.getDrag() * area.getAreaY()},
                    local.flow(area, node, position)));
        }
        return onArea;
    }
}
