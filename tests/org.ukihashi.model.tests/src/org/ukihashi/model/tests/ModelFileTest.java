package org.ukihashi.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ImportedModes;
import org.ukihashi.model.file.ModelChecksum;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.value.Ids;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.model.value.Xyz;

/** Expected values are read off the text of the model that each test loads. */
class ModelFileTest {
    @TempDir
    Path folder;

    @Test
    void readsValuesReferencesAndLines() throws IOException {
        Bridge bridge = Models.load(folder, """
                <site depth="40"/>
                <!-- two
                     lines -->
                <mooringSet name="storm"><chain name="C1a"
                    type="stud link" anchor="250 －254 -4e1"/></mooringSet>
                <chainType name="stud link"/>
                <case name="storm" moorings="storm" analysis="STATIC" drag="False"/>""");
        Chain chain = bridge.getMooringSets().get(0).getChains().get(0);
        assertSame(bridge.getChainTypes().get(0), chain.getType());
        assertSame(chain.eContainer(), bridge.getCases().get(0).getMoorings());
        assertEquals(new Xyz(250, -254, -40), chain.getAnchor());
        assertTrue(bridge.getCases().get(0).isSetAnalysis());
        assertFalse(bridge.getCases().get(0).isDrag());
        assertEquals("m.ukihashi, line 5: chain 'C1a'", ModelFile.locate(chain));
        assertEquals(
                "m.ukihashi, line 8: case 'storm'",
                ModelFile.locate(bridge.getCases().get(0)));
    }

    @Test
    void savingKeepsCommentsAndStatedDefaults() throws IOException {
        String text = """
                <?xml version="1.0" encoding="UTF-8"?>
                <!-- Checked against drawing 12. -->
                <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1" name="浮橋 &lt;A&amp;B&gt;" description="a&#10;&quot;b&quot;">
                  <site density="1025"/> <!-- sea water -->
                  <!-- From the maker's
                       catalogue. -->
                  <fenderType name="rubber">
                    <point displacement="0.15" force="2e6"/>
                    <!-- more to come -->
                  </fenderType>
                </ukihashi:Bridge>
                <!-- end -->
                """;
        Path file = Files.writeString(folder.resolve("m.ukihashi"), text);
        ModelFile.save(ModelFile.copy(ModelFile.load(file)), file);
        assertEquals(text, Files.readString(file));
    }

    @Test
    void theExampleSavesAsItIsButForLineBreaksInsideTags() throws IOException {
        Path file = Files.copy(Models.EXAMPLE, folder.resolve("m.ukihashi"));
        ModelFile.save(ModelFile.load(file), file);
        assertEquals(
                Files.readString(Models.EXAMPLE).replaceAll("\n +(?=\\w)", " "),
                Files.readString(file).replaceAll("\n +(?=\\w)", " "));
    }

    /** Fills every feature of the schema at random; EMF's own comparison, which tells set from unset, is the judge. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void everyFeatureOfTheSchemaSurvivesSaving(int seed) {
        Random random = new Random(seed);
        Bridge bridge = BridgeFactory.eINSTANCE.createBridge();
        fill(bridge, random);
        List<EObject> all = Schema.all(bridge);
        for (EObject element : all) {
            for (EReference reference : element.eClass().getEAllReferences()) {
                List<EObject> targets = all.stream()
                        .filter(reference.getEReferenceType()::isInstance)
                        .toList();
                if (!reference.isContainment()) {
                    element.eSet(reference, reference.isMany() ? targets : targets.get(random.nextInt(targets.size())));
                }
            }
        }
        ModelFile.save(bridge, folder.resolve("m.ukihashi"));
        assertTrue(EcoreUtil.equals(bridge, ModelFile.load(ModelFile.path(bridge))));
    }

    private static void fill(EObject element, Random random) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (attribute.getName().equals("name") || random.nextInt(4) > 0) {
                Object value = value(attribute, random);
                element.eSet(attribute, attribute.isMany() ? List.of(value) : value);
            }
        }
        for (Schema.Child child : Schema.children(element.eClass())) {
            List<EObject> made = List.of(EcoreUtil.create(child.type()), EcoreUtil.create(child.type()));
            made.forEach(part -> fill(part, random));
            element.eSet(child.feature(), child.feature().isMany() ? made : made.get(0));
        }
    }

    private static Object value(EAttribute attribute, Random random) {
        double number = random.nextInt(3) == 0 ? 0 : random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
        if (attribute.getEType() instanceof EEnum type) {
            return type.getELiterals()
                    .get(random.nextInt(type.getELiterals().size()))
                    .getInstance();
        }
        return switch (attribute.getEType().getInstanceClass().getSimpleName()) {
            case "String" -> " 係留 <a href='#x'>\"&\t/" + random.nextLong() + "🌊";
            case "double" -> number;
            case "int" -> random.nextInt(3) - 1;
            case "long" -> random.nextLong();
            case "boolean" -> random.nextBoolean();
            case "Xyz" -> new Xyz(number, 1, -2);
            case "Numbers" -> new Numbers(List.of(number, 0.1));
            case "Ids" -> new Ids(List.of(5, 6, 7, 3, 2));
            default ->
                throw new AssertionError(
                        "Add a value of type " + attribute.getEType().getName());
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-31j"})
    void readsAFileThatAnEditorSavedInAnotherEncoding(String encoding) throws IOException {
        String text = "\r\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n" + Models.START + "<case name=\"暴風時\"/>"
                + Models.END;
        Bridge bridge =
                ModelFile.load(Files.write(folder.resolve("橋 1.ukihashi"), text.getBytes(Charset.forName(encoding))));
        assertEquals(
                "橋 1.ukihashi, line 4: case '暴風時'",
                ModelFile.locate(bridge.getCases().get(0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <site dept="40"/>                           | site has no attribute 'dept' ~ Did you mean 'depth'?
            <Pontoon/>                                  | <Pontoon> ~ Did you mean 'pontoon'?
            <site depth="40,5"/>                        | depth is '40,5' ~ decimal point
            <site depth="NaN"/>                         | depth is 'NaN' ~ not a number
            <site depth="1e999"/>                       | not a number
            <site depth="40 m"/>                        | depth is '40 m'
            <pontoon node="1.5" name="P"/>              | pontoon 'P': node is '1.5' ~ whole number
            <pontoon offset="1 2"/>                     | three numbers
            <case drag="maybe"/>                        | true or false
            <case analysis="spectrall"/>                | Did you mean 'spectral'? ~ 'static'
            <pontoonType name="box"/><pontoon type="x"/>| no pontoon type has that name ~ defines: 'box'
            <pontoon type="other.ukihashi#box"/>        | no pontoon type has that name
            <site href="other.ukihashi#/"/>             | no attribute 'href'
            <site/><site/>                              | takes one <site>
            <site>40</site>                             | stray text '40'
            <site depth=40/>                            | not well formed
            <output nodes="1-2000000"/>                 | longer than
            """)
    void aFaultIsNamedWithItsLine(String body, String expected) {
        String message = assertThrows(InputException.class, () -> Models.load(folder, body))
                .getMessage();
        Models.assertMentions(message, ("m.ukihashi, line 2: ~" + expected).split("~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                            | is empty
            GRID 1                                                        | not XML
            <html/>                                                       | not a Ukihashi model
            <u:Bridge xmlns:u="urn:ukihashi:model:2"><wind/></u:Bridge>   | format version '2'
            <!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>       | DOCTYPE
            <!DOCTYPE a SYSTEM "other.dtd"><a/>                           | DOCTYPE
            """)
    void whatIsNoModelOfThisVersionIsRefused(String text, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("m.ukihashi"), text);
        Models.assertMentions(
                assertThrows(InputException.class, () -> ModelFile.load(file)).getMessage(), expected);
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS,嵐", "ISO-8859-2,Łódź", "windows-1252,Bjørnafjorden"})
    void theDeclarationDecidesBetweenCodePages(String encoding, String name) throws IOException {
        String text = "<?xml version='1.0' encoding='" + encoding + "'?>" + Models.START + "<case name='" + name + "'/>"
                + Models.END;
        Path file = Files.write(folder.resolve("m.ukihashi"), text.getBytes(encoding));
        assertEquals(name, ModelFile.load(file).getCases().get(0).getName());
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        String text = Files.readString(Models.EXAMPLE);
        for (int length = text.indexOf("<site"); length < text.length() - 2; length += 97) {
            Path file = Files.writeString(folder.resolve("m.ukihashi"), text.substring(0, length));
            Models.assertMentions(
                    assertThrows(InputException.class, () -> ModelFile.load(file))
                            .getMessage(),
                    "cut short");
        }
    }

    @Test
    void tooManyElementsAreRefused() {
        String body = "<case/>".repeat(200_000);
        Models.assertMentions(
                assertThrows(InputException.class, () -> Models.load(folder, body))
                        .getMessage(),
                "at most 200000");
    }

    @Test
    void aModelThatWouldNotReadBackLeavesTheFileAlone() throws IOException {
        Path file = Files.copy(Models.EXAMPLE, folder.resolve("m.ukihashi"));
        List<Consumer<Bridge>> damages = List.of(
                bridge -> bridge.getChainTypes().clear(),
                bridge -> bridge.getSite().setDepth(Double.NaN),
                bridge -> bridge.setName("bell\u0007"),
                bridge -> bridge.getMooringSets().get(1).setName("linear"));
        for (Consumer<Bridge> damage : damages) {
            Bridge bridge = ModelFile.load(file);
            damage.accept(bridge);
            assertThrows(InputException.class, () -> ModelFile.save(bridge, file));
        }
        assertEquals(-1, Files.mismatch(Models.EXAMPLE, file));
        assertArrayEquals(new String[] {"m.ukihashi"}, folder.toFile().list());
    }

    @Test
    void aCopySavedElsewhereNamesTheSameDataFiles() {
        Bridge bridge = ModelFile.load(Models.EXAMPLE);
        ModelFile.save(bridge, folder.resolve("m.ukihashi"));
        ImportedModes modes = ModelFile.load(folder.resolve("m.ukihashi")).getModes();
        assertEquals(Models.EXAMPLE.resolveSibling("bridge.f06"), ModelFile.resolve(modes, modes.getFile()));
        assertEquals(Models.EXAMPLE, ModelFile.path(bridge));
    }

    @Test
    void pathsAreLocal() throws IOException {
        Bridge bridge = Models.load(folder, "");
        assertEquals(folder.resolve("fe/a b.f06"), ModelFile.resolve(bridge, ".\\fe\\a b.f06"));
        for (String path :
                List.of("http://localhost/a.f06", "file:/a.f06", "\\\\localhost\\share\\a.f06", "//localhost/a")) {
            Models.assertMentions(
                    assertThrows(InputException.class, () -> ModelFile.resolve(bridge, path))
                            .getMessage(),
                    "network");
        }
    }

    @Test
    void aCopyKeepsItsPlaceAndStandsAlone() {
        Bridge bridge = ModelFile.load(Models.EXAMPLE);
        Case copy = ModelFile.copy(bridge).getCases().get(0);
        assertEquals(ModelFile.locate(bridge.getCases().get(0)), ModelFile.locate(copy));
        assertNotEquals(bridge.getCases().get(0).getEnvironment(), copy.getEnvironment());
    }

    @Test
    void anEditorCanSaveAndReloadTheResource() throws IOException {
        Bridge bridge = Models.load(folder, "<damping/>");
        Resource resource = bridge.eResource();
        new ResourceSetImpl().getResources().add(resource);
        bridge.setSite(BridgeFactory.eINSTANCE.createSite());
        resource.save(null);
        assertEquals(4, ModelFile.line(bridge.getDamping()));
        Models.write(folder, "<site depth=\"12\"/>");
        resource.unload();
        resource.load(null);
        assertEquals(12, ((Bridge) resource.getContents().get(0)).getSite().getDepth());
    }

    @Test
    void theChecksumFollowsOnlyWhatTheCaseUses() {
        Bridge bridge = ModelFile.load(Models.EXAMPLE);
        String before = ModelChecksum.of(Models.caseNamed(bridge, "storm"));
        Function<Consumer<Bridge>, String> after = edit -> {
            Bridge copy = ModelFile.copy(bridge);
            edit.accept(copy);
            return ModelChecksum.of(Models.caseNamed(copy, "storm"));
        };
        assertEquals(
                before, after.apply(copy -> Models.caseNamed(copy, "regular").setDuration(1)));
        assertEquals(
                before,
                after.apply(copy ->
                        Models.caseNamed(copy, "rao").getMoorings().getSprings().clear()));
        assertEquals(
                before,
                after.apply(copy -> Models.caseNamed(copy, "rao")
                        .getEnvironment()
                        .getWaves()
                        .clear()));
        assertEquals(before, after.apply(copy -> copy.getChainTypes().add(BridgeFactory.eINSTANCE.createChainType())));
        assertNotEquals(before, after.apply(copy -> copy.getChainTypes().get(0).setFriction(0.5)));
        assertNotEquals(
                before, after.apply(copy -> copy.getPontoonTypes().get(0).setMemory(30)));
        assertNotEquals(before, after.apply(copy -> copy.getPontoons().get(5).setRotation(1)));
        assertNotEquals(before, after.apply(copy -> copy.getSite().unsetDepth()));
        assertNotEquals(
                before, after.apply(copy -> Models.caseNamed(copy, "storm").setSeed(2)));
        assertNotEquals(
                before,
                after.apply(copy -> Models.caseNamed(copy, "storm")
                        .getEnvironment()
                        .getWaves()
                        .clear()));
    }
}
