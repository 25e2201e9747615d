package org.ukihashi.ui.start;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.ui.Desktop;
import org.ukihashi.ui.Ui;

/** The pages of docs/ as HTML in the system's browser, or as plain text where the system has none. */
public final class Manual {
    private static final List<String> FIRST =
            List.of("tutorial.md", "workbench.md", "model.md", "command-line.md", "results.md");
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final String STYLE = """
            body{font:15px/1.55 system-ui,sans-serif;color:#1b2733;margin:0;display:flex}
            nav{flex:0 0 13em;padding:1.5em;background:#eaf4fb;min-height:100vh}nav a{display:block;margin:.35em 0}
            main{padding:.5em 2.5em 3em;max-width:62em;min-width:0}a{color:#0072b2;text-decoration:none}img{max-width:100%}
            table{border-collapse:collapse}td,th{border-bottom:1px solid #d5dbe1;padding:.3em .7em;text-align:left;vertical-align:top}
            pre{background:#f3f5f7;padding:.8em;overflow:auto}
            """;

    private Manual() {}

    /** Shows the manual at a topic. Its pages are written in the background. */
    static void open(Shell shell, HelpTopic topic) {
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(Manual.class))
                .toPath()
                .resolve("manual");
        Job.create("Opening the manual", (ICoreRunnable) monitor -> {
                    try {
                        Path signpost = write(folder, topic);
                        Map<String, String> pages = pages();
                        Ui.later(() -> Desktop.open(signpost, () -> new ManualWindow(shell, pages).open(topic)));
                    } catch (IOException | InputException e) {
                        Ui.later(() -> Ui.tell(
                                MessageDialog.ERROR, "Manual", "The manual cannot be shown: " + e.getMessage()));
                    }
                })
                .schedule();
    }

    /** Writes the manual, and returns a page that leads on to the topic, since the system opens files and knows no anchors. */
    public static synchronized Path write(Path folder, HelpTopic topic) throws IOException {
        write(folder);
        String target = htmlName(topic.page()) + "#" + topic.anchor();
        Path signpost = folder.resolve("topic.html");
        Shipped.write(
                signpost,
                ("<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><meta http-equiv=\"refresh\" content=\"0; url="
                                + target + "\"><title>Ukihashi</title><a href=\"" + target + "\">The manual</a></html>")
                        .getBytes(StandardCharsets.UTF_8));
        return signpost;
    }

    /** The anchor of a heading. */
    static String anchor(String heading) {
        return heading.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    /** Writes the manual into a folder, and returns its first page. */
    public static Path write(Path folder) throws IOException {
        Map<String, String> pages = pages();
        if (pages.isEmpty()) {
            throw new InputException("This installation has no manual.");
        }
        String contents = pages.entrySet().stream()
                .map(page -> "<a href=\"" + htmlName(page.getKey()) + "\">" + title(page.getValue()) + "</a>")
                .collect(Collectors.joining());
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(TABLES)
                .attributeProviderFactory(context -> (node, tag, attributes) -> adjust(node, attributes))
                .build();
        for (Map.Entry<String, URL> file : Shipped.files("docs").entrySet()) {
            String name = file.getKey();
            String source = pages.getOrDefault(name, "");
            byte[] content = source.isEmpty()
                    ? Shipped.bytes(file.getValue())
                    : ("<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><title>Ukihashi: " + title(source)
                                    + "</title><style>" + STYLE + "</style><nav><b>Ukihashi</b>" + contents
                                    + "</nav><main>"
                                    + renderer.render(Parser.builder()
                                            .extensions(TABLES)
                                            .build()
                                            .parse(source)) + "</main></html>")
                            .getBytes(StandardCharsets.UTF_8);
            Shipped.write(folder.resolve(htmlName(name)), content);
        }
        return folder.resolve(htmlName(pages.keySet().iterator().next()));
    }

    /** A page's first heading. */
    static String title(String source) {
        return source.lines()
                .filter(line -> line.startsWith("# "))
                .findFirst()
                .orElse("# Page")
                .substring(2);
    }

    /** The pages' sources by file name, in the order of reading. */
    private static Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        SortedMap<String, URL> files = Shipped.files("docs");
        Stream.concat(FIRST.stream(), files.keySet().stream())
                .filter(name -> name.endsWith(".md"))
                .forEach(name ->
                        Optional.ofNullable(files.get(name)).ifPresent(entry -> pages.put(name, Shipped.text(entry))));
        return pages;
    }

    /** Gives headings the anchors that links in the source expect, and points those links at the HTML pages. */
    private static void adjust(Node node, Map<String, String> attributes) {
        if (node instanceof Heading) {
            attributes.put("id", anchor(TextContentRenderer.builder().build().render(node)));
        } else if (node instanceof Link link && !link.getDestination().contains(":")) {
            attributes.put("href", htmlName(link.getDestination()));
        }
    }

    private static String htmlName(String name) {
        return name.replaceFirst("\\.md(?=#|$)", ".html");
    }
}
