package org.ukihashi.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.command.CreateChildCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.provider.BridgeItemProviderAdapterFactory;

/** What the workbench sees of the seven-span example. Expected texts come from that file and the schema. */
class ItemProviderTest {
    private final BridgeItemProviderAdapterFactory factory = new BridgeItemProviderAdapterFactory();
    private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(factory);
    private final AdapterFactoryEditingDomain domain =
            new AdapterFactoryEditingDomain(factory, new BasicCommandStack());
    private final Bridge bridge = ModelFile.load(Models.EXAMPLE);

    @Test
    void labelsAndPropertiesAreReadable() {
        ChainType type = bridge.getChainTypes().get(0);
        assertEquals("Chain type stud-link", items.getText(type));
        assertEquals("Damping: ratio 0.02", items.getText(bridge.getDamping()));
        assertNull(items.getImage(type));
        IItemPropertyDescriptor stiffness = items.getPropertyDescriptor(type, "axialStiffness");
        assertEquals("Axial stiffness (N)", stiffness.getDisplayName(type));
        assertEquals("EA.", stiffness.getDescription(type));
        assertEquals("1.2e9", stiffness.getLabelProvider(type).getText(stiffness.getPropertyValue(type)));
        assertNull(items.getPropertyDescriptor(bridge.getDamping(), "alpha"));
        Case storm = Models.caseNamed(bridge, "storm");
        assertNull(items.getPropertyDescriptor(storm, "timeStep").getPropertyValue(storm));
        assertTrue(items.getPropertyDescriptor(storm, "moorings")
                .getChoiceOfValues(storm)
                .containsAll(bridge.getMooringSets()));
    }

    @Test
    void editsCanBeUndone() {
        domain.getResourceSet().getResources().add(bridge.eResource());
        domain.getResourceSet().eAdapters().add(new AdapterFactoryEditingDomain.EditingDomainProvider(domain));
        MooringSet set = bridge.getMooringSets().get(0);
        int count = items.getChildren(set).size();
        var create = (CreateChildCommand) CreateChildCommand.create(
                domain, set, domain.getNewChildDescriptors(set, null).iterator().next(), List.of(set));
        assertEquals("Spring", create.getText());
        domain.getCommandStack().execute(create);
        items.getPropertyDescriptor(bridge.getSite(), "depth").setPropertyValue(bridge.getSite(), 55.0);
        assertEquals(count + 1, items.getChildren(set).size());
        assertEquals(55, bridge.getSite().getDepth());
        domain.getCommandStack().undo();
        domain.getCommandStack().undo();
        assertEquals(count, items.getChildren(set).size());
        assertEquals(40, bridge.getSite().getDepth());
    }
}
