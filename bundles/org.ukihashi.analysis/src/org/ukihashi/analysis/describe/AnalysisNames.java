package org.ukihashi.analysis.describe;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.model.Analysis;

/** What reports call each kind of case. */
public final class AnalysisNames {
    private AnalysisNames() {}

    /** The name in lower case, as it stands within a sentence. */
    public static String of(Analysis analysis) {
        return switch (analysis) {
            case EQUILIBRIUM -> "static equilibrium";
            case MODES -> "wet modes";
            case TRAFFIC -> "traffic envelopes";
            case BUCKLING -> "linear buckling";
            case FLUTTER -> "stability in wind";
            case RAO -> "response amplitude operators";
            case SPECTRAL -> "frequency-domain response";
            case TIME -> "time-domain simulation";
            case IDENTIFICATION -> "identification of equivalent damping";
        };
    }

    /** The same, with what drives a spectral case: it may have wind and no waves. */
    public static String of(CaseResult result) {
        List<String> kinds =
                result.layout().arrows().stream().map(Layout.Arrow::kind).toList();
        String loads = Stream.of("waves", "wind").filter(kinds::contains).collect(Collectors.joining(" and "));
        return of(result.analysis())
                + (result.analysis() == Analysis.SPECTRAL && !loads.isEmpty() ? " to " + loads : "");
    }
}
