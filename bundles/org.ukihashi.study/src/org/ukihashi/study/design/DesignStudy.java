package org.ukihashi.study.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.model.Convergence;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.convergence.ConvergenceStudy;

/** From a design basis to its verdict, design.csv and the content of the calculation report. */
public final class DesignStudy {
    /** The kind of study, by which a report knows a design. Its first section is the verdict, and so is its first headline. */
    public static final String KIND = "design";

    /** The verdicts. A design that has no failure, but lacks a check, is incomplete. */
    public static final String PASSES = "Passes";

    public static final String FAILS = "Fails";
    public static final String INCOMPLETE = "Incomplete";

    static final String NOT_CHECKED = "not checked";

    /** The table of every check, beside the report. */
    public static final String FILE = "design.csv";

    private final DesignBasis basis;
    private final StudyRun run;
    private final List<Verdict> found = new ArrayList<>();

    public DesignStudy(DesignBasis basis, StudyRun run) {
        this.basis = basis;
        this.run = run;
    }

    public String answer(Progress progress) {
        run.requireRoom(FILE);
        // It is the first of the folder's tables, before those of the studies within the design.
        run.sheet(
                FILE,
                "limit_state,check,where,governing,demand,capacity,unit,utilisation,status,case,conditions",
                csv -> write(found.get(0), csv));
        var alternatives = new Alternatives(basis, run);
        double end = basis.getConvergence() == null ? 0.97 : 0.9;
        double own = end / (1 + alternatives.count());
        var assessment = new Assessment(basis, run, progress.part(0, own));
        Verdict verdict = assessment.verdict();
        found.add(verdict);
        Optional<StudyResult.Part> others = alternatives.compare(verdict, progress.part(own, end));
        List<StudyResult.Part> convergence = convergence(progress.part(end, 0.97));
        var calculation = new Calculation(
                basis,
                assessment,
                run.analyser().run(basis.getPermanentCase().getName(), Overrides.NONE, progress.part(0.97, 1)));
        run.headline("Verdict", verdict.word(), verdict.summary());
        verdict.all().stream()
                .limit(1)
                .forEach(highest ->
                        run.headline("Highest utilisation", highest.shown(), highest.kind() + ", " + highest.where()));
        Stream.of(
                        calculation.verdict(),
                        calculation.overview(),
                        calculation.basis(),
                        calculation.model(),
                        calculation.permanentState(),
                        calculation.modes())
                .forEach(run::part);
        calculation.checks().forEach(run::part);
        run.part(DomainComparison.of(assessment, run));
        convergence.forEach(run::part);
        others.ifPresent(run::part);
        run.part(calculation.notCovered());
        return KIND;
    }

    private List<StudyResult.Part> convergence(Progress progress) {
        Convergence study = basis.getConvergence();
        if (study == null) {
            return List.of(new StudyResult.Part(
                    "Convergence",
                    "The design names no study of convergence, so the number of modes and the steps were not varied.",
                    List.of(),
                    List.of()));
        }
        StudyRun own = run.beside(run.analyser(), study);
        ElementException.within(study, () -> new ConvergenceStudy(study, own).answer(progress));
        return run.absorb(own).stream()
                .map(part -> new StudyResult.Part(
                        "Convergence: " + part.title(), part.text(), part.tables(), part.figures()))
                .toList();
    }

    private void write(Verdict verdict, CsvWriter csv) throws IOException {
        for (Utilisation own : verdict.all()) {
            csv.text(own.limitState())
                    .text(own.check().words())
                    .text(own.where())
                    .text(own.governing())
                    .number(own.demand())
                    .number(own.capacity())
                    .text(own.unit().equals("-") ? "1" : own.unit())
                    .number(own.value())
                    .text(own.value() > 1 ? "fails" : "passes")
                    .text(
                            own.source().caseName().isEmpty()
                                    ? basis.getPermanentCase().getName()
                                    : own.source().caseName())
                    .text(own.source().conditions())
                    .endRow();
        }
        for (Verdict.Missing missing : verdict.missing()) {
            csv.row(List.of(
                    missing.limitState(), missing.check(), "", missing.reason(), "", "", "", "", NOT_CHECKED, "", ""));
        }
    }
}
