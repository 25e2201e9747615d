package org.ukihashi.product.driver;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.ukihashi.cli.Main;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.file.ModelFile;

/**
 * Runs many commands in one start of the product. Each line of stdin is a command with tabs between its words, and is
 * answered by one line: the exit status, a tab, and all that was printed. Beside the command line's own there are
 * {@code save MODEL FILE}, which saves as the editor does, and {@code locale}.
 */
public final class Driver implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            var printed = new StringWriter();
            int status = run(line.split("\t"), new PrintWriter(printed));
            out.println(status + "\t" + printed.toString().replace('\n', ' '));
        }
        return EXIT_OK;
    }

    private static int run(String[] words, PrintWriter printed) {
        try {
            switch (words[0]) {
                case "save" -> ModelFile.save(ModelFile.load(Path.of(words[1])), Path.of(words[2]));
                case "locale" -> printed.print(Locale.getDefault(Locale.Category.FORMAT));
                default -> {
                    return Main.run(words, printed, printed);
                }
            }
            return 0;
        } catch (InputException e) {
            printed.print(e.getMessage());
            return 2;
        }
    }

    @Override
    public void stop() {
        // It ends with its input.
    }
}
