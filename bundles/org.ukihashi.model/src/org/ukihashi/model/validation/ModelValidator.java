package org.ukihashi.model.validation;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.meta.Meta;

/** Checks all that can be told without reading the FE and BEM files. */
public final class ModelValidator {
    /** Each rule under the key of its findings. */
    private static final List<Map.Entry<String, Rule>> RULES = List.of(
            Map.entry("required", new RequiredRule()),
            Map.entry("range", new RangeRule()),
            Map.entry("unused-value", new UnusedValueRule()),
            Map.entry("unique-name", new UniqueNameRule()),
            Map.entry("channel-name", new ChannelNameRule()),
            Map.entry("reference", new ReferenceRule()),
            Map.entry("file", new FileRule()),
            Map.entry("structure", new StructureRule()),
            Map.entry("rigid-body-mass", new RigidBodyMassRule()),
            Map.entry("locked-freedom", new LockedFreedomRule()),
            Map.entry("rigid-body-node", new RigidBodyNodeRule()),
            Map.entry("curve", new CurveRule()),
            Map.entry("line-weight", new LineWeightRule()),
            Map.entry("required", new ChainTypeRule()),
            Map.entry("layout", new LayoutRule()),
            Map.entry("direction", new DirectionRule()),
            Map.entry("waves", new WavesRule()),
            Map.entry("case-waves", new CaseWavesRule()),
            Map.entry("frequency-range", new FrequencyRangeRule()),
            Map.entry("ramp", new RampRule()),
            Map.entry("failure", new FailureRule()),
            Map.entry("drive", new DriveRule()),
            Map.entry("wind", new WindRule()),
            Map.entry("section", new SectionRule()),
            Map.entry("panels", new PanelsRule()),
            Map.entry("variable", new VariableRule()),
            Map.entry("at-rest", new AtRestRule()),
            Map.entry("transit", new TransitRule()),
            Map.entry("parametric", new ParametricRule()),
            Map.entry("design", new DesignRule()),
            Map.entry("study", new StudyRule()));

    private ModelValidator() {}

    /** Every finding, errors first. Parts that do not apply, such as a regular wave's table, are not looked into. */
    public static List<Finding> validate(Bridge bridge) {
        Findings findings = new Findings();
        visit(bridge, findings);
        return findings.sorted();
    }

    private static void visit(EObject element, Findings findings) {
        RULES.forEach(rule -> findings.apply(rule.getKey(), rule.getValue(), element));
        for (EObject child : element.eContents()) {
            if (Meta.applies(element, child.eContainmentFeature())) {
                visit(child, findings);
            }
        }
    }
}
