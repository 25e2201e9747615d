<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- For this project's own bundles: <page name icon class>, where class implements EditorPage. -->
  <extension-point id="editorPages" name="Pages of the model editor (internal)"/>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ukihashi.ui.perspective" name="Ukihashi" icon="icons/model/Bridge.svg" class="org.ukihashi.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ukihashi.ui.welcome" name="Ukihashi Welcome" icon="icons/home.svg" class="org.ukihashi.ui.start.Welcome"/>
    <editor id="org.ukihashi.ui.editor" name="Ukihashi Model Editor" extensions="ukihashi" default="true"
        icon="icons/model/Bridge.svg" class="org.ukihashi.ui.editor.ModelEditor"
        contributorClass="org.ukihashi.ui.editor.EditActions"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.ukihashi.ui.views" name="Ukihashi"/>
    <view id="org.ukihashi.ui.cases" name="Cases" category="org.ukihashi.ui.views" icon="icons/model/Case.svg"
        class="org.ukihashi.ui.run.CasesView"/>
    <view id="org.ukihashi.ui.variants" name="Variants" category="org.ukihashi.ui.views" icon="icons/model/Variant.svg"
        class="org.ukihashi.ui.variants.VariantsView"/>
    <view id="org.ukihashi.ui.errorLog" name="Error Log" category="org.ukihashi.ui.views" icon="icons/table.svg"
        class="org.ukihashi.ui.settings.ErrorLogView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.ukihashi.ui.preferences" name="Ukihashi" class="org.ukihashi.ui.settings.PreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ukihashi.ui.wizards" name="Ukihashi"/>
    <wizard id="org.ukihashi.ui.newModel" name="Floating Bridge Model" category="org.ukihashi.ui.wizards" project="true"
        icon="icons/new.svg" class="org.ukihashi.ui.wizard.NewModelWizard"/>
    <wizard id="org.ukihashi.ui.generateBridge" name="Floating Bridge from a Few Numbers" category="org.ukihashi.ui.wizards"
        project="true" icon="icons/model/Bridge.svg" class="org.ukihashi.ui.wizard.GenerateBridgeWizard"/>
  </extension>
  <!-- Properties stays with the model's selection while these views are active. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.ukihashi.ui.cases"/>
    <excludeSources id="org.ukihashi.ui.variants"/>
    <excludeSources id="org.ukihashi.ui.errorLog"/>
    <excludeSources id="org.ukihashi.ui.results.plots"/>
    <excludeSources id="org.ukihashi.ui.results.scene"/>
    <excludeSources id="org.ukihashi.ui.results.envelopes"/>
    <excludeSources id="org.ukihashi.ui.results.details"/>
    <excludeSources id="org.ukihashi.ui.results.statistics"/>
  </extension>
  <extension id="finding" name="Model finding" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ukihashi.ui.inModel">
      <with variable="activeEditorId"><equals value="org.ukihashi.ui.editor"/></with>
    </definition>
    <definition id="org.ukihashi.ui.inUse">
      <or>
        <reference definitionId="org.ukihashi.ui.inModel"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.ukihashi.ui.perspective"/></with>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.ukihashi.ui.results.perspective"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.ukihashi.ui.commands" name="Ukihashi"/>
    <command id="org.ukihashi.ui.newModel" name="New Model" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.start.StartHandler"/>
    <command id="org.ukihashi.ui.generateBridge" name="New Bridge from a Few Numbers" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.start.StartHandler"/>
    <command id="org.ukihashi.ui.openModel" name="Open Model" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.start.StartHandler"/>
    <command id="org.ukihashi.ui.welcome" name="Ukihashi Welcome and Examples" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.start.StartHandler"/>
    <command id="org.ukihashi.ui.manual" name="Ukihashi Manual" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.start.StartHandler"/>
    <command id="org.ukihashi.ui.help" name="Help on This Part" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.start.StartHandler"/>
    <command id="org.ukihashi.ui.addDesign" name="Add a Design Basis" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.pasteClimate" name="Paste Wave Climate" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.importModes" name="Import Modes" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.importCoefficients" name="Import Coefficients" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.importMoorings" name="Import Moorings" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.importClimate" name="Import Wave Climate" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.expandLayout" name="Expand Layout" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.computeCoefficients" name="Compute Coefficients" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.export" name="Export a Case" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.run" name="Run Selected Cases or Studies" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.runAll" name="Run All Cases" description="Runs the cases that are not up to date" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.design" name="Check the Design" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.cancel" name="Cancel Run" categoryId="org.ukihashi.ui.commands"/>
    <command id="org.ukihashi.ui.openReport" name="Open Report" categoryId="org.ukihashi.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ukihashi.ui.newModel" icon="icons/new.svg"/>
    <image commandId="org.ukihashi.ui.generateBridge" icon="icons/model/Bridge.svg"/>
    <image commandId="org.ukihashi.ui.computeCoefficients" icon="icons/model/PontoonType.svg"/>
    <image commandId="org.ukihashi.ui.openModel" icon="icons/group.svg"/>
    <image commandId="org.ukihashi.ui.welcome" icon="icons/home.svg"/>
    <image commandId="org.ukihashi.ui.manual" icon="icons/manual.svg"/>
    <image commandId="org.ukihashi.ui.importModes" icon="icons/import-modes.svg"/>
    <image commandId="org.ukihashi.ui.importCoefficients" icon="icons/import-coefficients.svg"/>
    <image commandId="org.ukihashi.ui.export" icon="icons/export.svg"/>
    <image commandId="org.ukihashi.ui.run" icon="icons/run.svg"/>
    <image commandId="org.ukihashi.ui.runAll" icon="icons/run-all.svg"/>
    <image commandId="org.ukihashi.ui.design" icon="icons/design.svg"/>
    <image commandId="org.ukihashi.ui.cancel" icon="icons/stop.svg"/>
    <image commandId="org.ukihashi.ui.openReport" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ukihashi.ui.importModes" class="org.ukihashi.ui.wizard.WizardHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.importCoefficients" class="org.ukihashi.ui.wizard.WizardHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.importMoorings" class="org.ukihashi.ui.wizard.WizardHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.importClimate" class="org.ukihashi.ui.wizard.WizardHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.export" class="org.ukihashi.ui.wizard.WizardHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.addDesign" class="org.ukihashi.ui.design.DesignHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.pasteClimate" class="org.ukihashi.ui.design.DesignHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.expandLayout" class="org.ukihashi.ui.edit.ExpandLayoutHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.computeCoefficients" class="org.ukihashi.ui.run.RunHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.run" class="org.ukihashi.ui.run.RunHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.runAll" class="org.ukihashi.ui.run.RunHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.design" class="org.ukihashi.ui.run.RunHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.cancel" class="org.ukihashi.ui.run.RunHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.ukihashi.ui.openReport" class="org.ukihashi.ui.run.RunHandler">
      <activeWhen><reference definitionId="org.ukihashi.ui.inModel"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.ukihashi.ui.menu" label="Bridge" mnemonic="B">
        <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        <command commandId="org.ukihashi.ui.importModes" label="Import Modes…"/>
        <command commandId="org.ukihashi.ui.importCoefficients" label="Import Coefficients…"/>
        <command commandId="org.ukihashi.ui.importMoorings" label="Import Moorings…"/>
        <command commandId="org.ukihashi.ui.importClimate" label="Import Wave Climate…"/>
        <command commandId="org.ukihashi.ui.pasteClimate" label="Paste Wave Climate…"/>
        <command commandId="org.ukihashi.ui.addDesign" label="Add a Design Basis…"/>
        <command commandId="org.ukihashi.ui.expandLayout"/>
        <command commandId="org.ukihashi.ui.computeCoefficients"/>
        <separator name="run" visible="true"/>
        <command commandId="org.ukihashi.ui.run"/>
        <command commandId="org.ukihashi.ui.runAll"/>
        <command commandId="org.ukihashi.ui.design"/>
        <command commandId="org.ukihashi.ui.cancel"/>
        <separator name="results" visible="true"/>
        <command commandId="org.ukihashi.ui.openReport"/>
        <command commandId="org.ukihashi.ui.export" label="Export…"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.ukihashi.ui.welcome"/>
      <command commandId="org.ukihashi.ui.manual"/>
      <command commandId="org.ukihashi.ui.help"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.ukihashi.ui.tools" label="Ukihashi">
        <command commandId="org.ukihashi.ui.newModel">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.openModel">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.importModes">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.importCoefficients">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.run" label="Run" mode="FORCE_TEXT" tooltip="Run the selected cases, or all that are not up to date">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.design" label="Design" mode="FORCE_TEXT" tooltip="Check the design, and write its calculation report">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.openReport" label="Report" mode="FORCE_TEXT" tooltip="Open the selected case's report">
          <visibleWhen><reference definitionId="org.ukihashi.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.ukihashi.ui.cases">
      <command commandId="org.ukihashi.ui.run"/>
      <command commandId="org.ukihashi.ui.runAll"/>
      <command commandId="org.ukihashi.ui.cancel"/>
      <command commandId="org.ukihashi.ui.openReport"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.ukihashi.ui.cases">
      <command commandId="org.ukihashi.ui.run"/>
      <command commandId="org.ukihashi.ui.cancel"/>
      <command commandId="org.ukihashi.ui.openReport"/>
      <command commandId="org.ukihashi.ui.export" label="Export…"/>
    </menuContribution>
  </extension>
</plugin>
