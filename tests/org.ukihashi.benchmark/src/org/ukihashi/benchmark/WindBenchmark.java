package org.ukihashi.benchmark;

import java.util.Arrays;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.DerivativeSource;
import org.ukihashi.model.WindSection;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** The long bridge with a flat plate's flutter derivatives, against the same bridge with quasi-steady forces. */
final class WindBenchmark {
    private static final int RUNS = 3;

    /** The memory that the spectra of 400 modes in wind need, bytes. */
    private static final double SPECTRA = 11e9;

    private WindBenchmark() {}

    /** The long bridge with static slopes, and with a spectral case and a flutter case in its storm. */
    private static Analyser bridge(DerivativeSource derivatives) {
        Bridge model = ModelFile.load(TestData.checkout("examples/long-bridge/bridge.ukihashi"));
        WindSection section = model.getWindSections().get(0);
        section.setLiftSlope(2 * Math.PI);
        section.setMomentSlope(Math.PI / 2);
        section.setDerivatives(derivatives);
        Case sea = model.getCases().get(0);
        sea.setEnvironment(model.getCases().get(1).getEnvironment());
        Case flutter = BridgeFactory.eINSTANCE.createCase();
        flutter.setName("flutter");
        flutter.setAnalysis(Analysis.FLUTTER);
        flutter.setMoorings(sea.getMoorings());
        flutter.setEnvironment(sea.getEnvironment());
        model.getCases().add(flutter);
        return Analyser.of(model);
    }

    private static double seconds(Analyser analyser, String name) {
        return Timing.once(() -> analyser.run(name, Overrides.NONE, Progress.NONE));
    }

    static void run() {
        Analyser steady = bridge(DerivativeSource.QUASI_STEADY);
        Analyser plate = bridge(DerivativeSource.FLAT_PLATE);
        seconds(steady, "storm");
        seconds(plate, "storm");
        double[] ratios = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            double without = seconds(steady, "storm");
            double with = seconds(plate, "storm");
            Timing.print("The storm, warm: quasi-steady, and with derivatives", "%.1f s and %.1f s", without, with);
            ratios[i] = with / without;
        }
        Arrays.sort(ratios);
        Timing.print("Median of their ratios, against a target of at most 1.5", "%.2f", ratios[RUNS / 2]);
        double search = seconds(plate, "flutter");
        Timing.print("The flutter search", "%.1f s", search);
        if (Runtime.getRuntime().maxMemory() < SPECTRA) {
            System.out.println("The spectral case in the same wind is left out, because it needs JAVA_OPTS=-Xmx12g.");
        } else {
            Timing.print(
                    "The spectral case in the same wind, which must take no less", "%.1f s", seconds(plate, "sea"));
        }
    }
}
