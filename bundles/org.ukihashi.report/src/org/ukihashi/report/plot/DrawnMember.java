package org.ukihashi.report.plot;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ukihashi.analysis.result.ModelValue;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.model.value.Ids;

/**
 * A Morison member as a result records it.
 *
 * @param nodes its ends and corners in order; none if the result holds only the start of a very long list
 * @param diameter m
 */
public record DrawnMember(String name, List<Integer> nodes, double diameter) {
    private static final String PATH = "member=";

    /** The members among the model's values. A result of version 0.1.0 records none. */
    public static List<DrawnMember> of(Provenance provenance) {
        Map<String, Map<String, String>> byMember = provenance.values().stream()
                .filter(value -> value.element().startsWith(PATH))
                .collect(Collectors.groupingBy(
                        ModelValue::element,
                        LinkedHashMap::new,
                        Collectors.toMap(ModelValue::attribute, ModelValue::value)));
        List<DrawnMember> members = new ArrayList<>();
        byMember.forEach((path, values) -> {
            String nodes = values.getOrDefault("nodes", "…");
            members.add(new DrawnMember(
                    URLDecoder.decode(path.substring(PATH.length()), StandardCharsets.UTF_8),
                    nodes.contains("…") ? List.of() : Ids.parse(nodes).values(),
                    Double.parseDouble(values.getOrDefault("diameter", "0"))));
        });
        return members;
    }
}
