package org.ukihashi.io.exchange.sesam;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;

/**
 * One record of a SESAM interface file. Fields count from 1, as in the format's description.
 *
 * @param line the line of the file on which the record starts
 */
record SifRecord(Path file, long line, String name, double[] fields) {
    double real(int field) {
        if (field < 1 || field > fields.length) {
            throw error("has " + fields.length + " fields where " + field
                    + " are needed. The file is damaged: write it again.");
        }
        return fields[field - 1];
    }

    int integer(int field) {
        double value = real(field);
        if (value != (int) value) {
            throw error("has " + Text.number(value, 10) + " in field " + field
                    + ", where a whole number is needed. The file is damaged: write it again.");
        }
        return (int) value;
    }

    /** Checks a record whose first field is the number of its fields. Its last line may be filled up with zeros. */
    SifRecord counted() {
        int count = integer(1);
        if (fields.length < count || fields.length > count + 3) {
            throw error("has " + fields.length + " fields, and says that it has " + count
                    + ". The file is damaged: write it again.");
        }
        return this;
    }

    /** What a table holds for the number in one field. The table was filled from records of the given name. */
    <T> T lookUp(int field, Map<Integer, T> table, String definedBy) {
        int key = integer(field);
        return Optional.ofNullable(table.get(key))
                .orElseThrow(() -> error("refers to number " + key + ", which no " + definedBy
                        + " record defines. The file is damaged: write it again."));
    }

    /** An error whose message goes on from the record's name, for the caller to throw. */
    InputException error(String message) {
        return new InputException(file + ", line " + line + ": " + name + " " + message);
    }
}
