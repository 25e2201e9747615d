package org.ukihashi.analysis.export;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.io.export.ExportRequest;

/** The samples of a record from the first up to, but not including, the end. */
record Samples(ModalHistory history, int first, int end) {

    /** The window that a request asks for, with at most the given count unless it names the end. */
    static Samples of(CaseResult result, ExportRequest request, int count) {
        ModalHistory history = history(result);
        int first = index(history, request.from().orElse(history.start()));
        int end = request.to().isPresent()
                ? index(history, request.to().getAsDouble()) + 1
                : (int) Math.min(history.sampleCount(), (long) first + count);
        if (end <= first + 1) {
            throw new InputException(
                    "The window must end at least one sample, " + Text.number(history.step()) + " s, after it starts.");
        }
        return new Samples(history, first, end);
    }

    /** The sample at the instant that a request asks for, which is put into words for the listener. */
    static int instant(CaseResult result, ExportRequest request, Consumer<String> words) {
        ModalHistory history = history(result);
        if (request.time().stream().count()
                        + request.maximumOf().stream().count()
                        + request.minimumOf().stream().count()
                != 1) {
            throw new InputException(
                    "Choose one instant: a time (--time), or a channel's maximum (--max) or minimum (--min).");
        }
        int sample;
        String reason = "";
        if (request.time().isPresent()) {
            sample = index(history, request.time().getAsDouble());
        } else {
            Channel channel =
                    channel(result, request.maximumOf().or(request::minimumOf).orElseThrow());
            double[] values = history.series(channel);
            double sign = request.maximumOf().isPresent() ? 1 : -1;
            sample = IntStream.range(0, values.length)
                    .reduce((a, b) -> sign * values[b] > sign * values[a] ? b : a)
                    .orElseThrow();
            reason = ", when " + channel.name() + " has its " + (sign > 0 ? "maximum" : "minimum") + " of "
                    + Text.number(values[sample], 6) + " " + channel.unit();
        }
        words.accept(
                "The instant is " + Text.number(history.start() + sample * history.step(), 8) + " s" + reason + ".");
        return sample;
    }

    static Channel channel(CaseResult result, String name) {
        return result.response()
                .channel(name)
                .orElseThrow(() -> new InputException(
                        "Case '" + result.name() + "' has no channel '" + name + "'. Its summary.csv lists them."));
    }

    private static ModalHistory history(CaseResult result) {
        return result.response()
                .history()
                .orElseThrow(() -> new InputException(
                        "Case '" + result.name() + "' has no time history. Choose a case whose analysis is 'time'."));
    }

    private static int index(ModalHistory history, double time) {
        double index = Math.rint((time - history.start()) / history.step());
        if (!(index >= 0 && index < history.sampleCount())) {
            throw new InputException(Text.number(time, 8) + " s is outside the record, which runs from "
                    + Text.number(history.start(), 8) + " to "
                    + Text.number(history.start() + (history.sampleCount() - 1) * history.step(), 8) + " s.");
        }
        return (int) index;
    }

    /** Seconds since the simulation began. */
    double[] times() {
        return IntStream.range(first, end)
                .mapToDouble(k -> history.start() + k * history.step())
                .toArray();
    }
}
