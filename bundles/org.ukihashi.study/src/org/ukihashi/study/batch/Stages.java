package org.ukihashi.study.batch;

import java.util.List;
import org.ukihashi.engine.Progress;

/** Where a study's runs are solved. It asks for them in stages, of which each may depend on the results of those before. */
@FunctionalInterface
public interface Stages {
    /** In this process, one batch after another. */
    Stages LOCAL = (batches, threads, progress) -> {
        double whole = batches.stream().mapToDouble(Batch::work).sum();
        double done = 0;
        for (Batch batch : batches) {
            double end = done + (whole > 0 ? batch.work() / whole : 0);
            batch.solve(row -> true, threads, progress.part(done, Math.min(1, end)));
            done = Math.min(1, end);
        }
    };

    /** Returns when every run of the batches is finished or has failed. */
    void solve(List<Batch> batches, int threads, Progress progress);
}
