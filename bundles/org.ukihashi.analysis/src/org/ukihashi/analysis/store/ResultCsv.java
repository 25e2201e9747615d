package org.ukihashi.analysis.store;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.io.text.CsvWriter;

/** The CSV files of a result folder, in SI. Their first columns are a contract: add new ones at the end. */
enum ResultCsv {
    SUMMARY {
        @Override
        void write(CaseResult result, CsvWriter csv) throws IOException {
            csv.row(SummaryCsv.COLUMNS);
            for (ChannelStatistics row : result.summary()) {
                SummaryCsv.endRow(row, csv);
            }
        }
    },
    RAO {
        @Override
        boolean appliesTo(CaseResult result) {
            return result.response().transfer().isPresent();
        }

        @Override
        void write(CaseResult result, CsvWriter csv) throws IOException {
            ModalTransfer transfer = result.response().transfer().orElseThrow();
            csv.row(List.of("channel", "frequency_hz", "amplitude", "phase_deg"));
            for (Channel channel : result.response().channels()) {
                if (channel.displacement().length + channel.velocity().length + channel.acceleration().length > 0) {
                    Complex[] rao = transfer.rao(channel);
                    for (int k = 0; k < rao.length; k++) {
                        double amplitude = rao[k].abs();
                        csv.text(channel.name())
                                .number(transfer.omegas()[k] / (2 * Math.PI))
                                .number(amplitude);
                        csv.number(amplitude == 0 ? 0 : Math.toDegrees(rao[k].getArgument()))
                                .endRow();
                    }
                }
            }
        }
    },
    TRAFFIC {
        @Override
        boolean appliesTo(CaseResult result) {
            return table(result, Topic.PLACINGS).isPresent();
        }

        @Override
        void write(CaseResult result, CsvWriter csv) throws IOException {
            writeTable(table(result, Topic.PLACINGS).orElseThrow(), csv);
        }
    },
    FLUTTER {
        @Override
        boolean appliesTo(CaseResult result) {
            return table(result, Topic.BRANCHES).isPresent();
        }

        @Override
        void write(CaseResult result, CsvWriter csv) throws IOException {
            writeTable(table(result, Topic.BRANCHES).orElseThrow(), csv);
        }
    },
    SERIES {
        @Override
        boolean appliesTo(CaseResult result) {
            return result.response().history().isPresent();
        }

        @Override
        void write(CaseResult result, CsvWriter csv) throws IOException {
            ModalHistory history = result.response().history().orElseThrow();
            double[][] columns = result.featured().stream()
                    .map(name -> history.series(result.response().channel(name).orElseThrow()))
                    .toArray(double[][]::new);
            csv.text("time_s").row(result.featured());
            for (int sample = 0; sample < history.sampleCount(); sample++) {
                csv.number(history.start() + sample * history.step());
                for (double[] column : columns) {
                    csv.number(column[sample]);
                }
                csv.endRow();
            }
        }
    };

    boolean appliesTo(CaseResult result) {
        return true;
    }

    abstract void write(CaseResult result, CsvWriter csv) throws IOException;

    String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".csv";
    }

    private static Optional<Table> table(CaseResult result, Topic topic) {
        return result.tables().stream().filter(table -> table.topic() == topic).findFirst();
    }

    private static void writeTable(Table table, CsvWriter csv) throws IOException {
        csv.row(table.columns());
        for (List<Cell> row : table.body().cells()) {
            for (Cell cell : row) {
                if (cell.number().isPresent()) {
                    csv.number(cell.number().getAsDouble());
                } else {
                    csv.text(cell.toString());
                }
            }
            csv.endRow();
        }
    }
}
