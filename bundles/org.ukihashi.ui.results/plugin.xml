<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.ukihashi.ui.results.plots" name="Plots" category="org.ukihashi.ui.views"
        icon="platform:/plugin/org.ukihashi.ui/icons/chart.svg" class="org.ukihashi.ui.results.plot.PlotView"/>
    <view id="org.ukihashi.ui.results.scene" name="3D" category="org.ukihashi.ui.views"
        icon="icons/scene.svg" class="org.ukihashi.ui.results.movie.SceneView"/>
    <view id="org.ukihashi.ui.results.envelopes" name="Envelopes" category="org.ukihashi.ui.views"
        icon="icons/envelope.svg" class="org.ukihashi.ui.results.browse.EnvelopesView"/>
    <view id="org.ukihashi.ui.results.details" name="Details" category="org.ukihashi.ui.views"
        icon="icons/details.svg" class="org.ukihashi.ui.results.browse.DetailsView"/>
    <view id="org.ukihashi.ui.results.studies" name="Studies" category="org.ukihashi.ui.views"
        icon="platform:/plugin/org.ukihashi.ui/icons/model/Study.svg" class="org.ukihashi.ui.results.browse.StudiesView"/>
    <view id="org.ukihashi.ui.results.compare" name="Compare" category="org.ukihashi.ui.views"
        icon="platform:/plugin/org.ukihashi.ui/icons/copy.svg" class="org.ukihashi.ui.results.browse.CompareView"/>
    <view id="org.ukihashi.ui.results.statistics" name="Statistics" category="org.ukihashi.ui.views"
        icon="platform:/plugin/org.ukihashi.ui/icons/table.svg" class="org.ukihashi.ui.results.statistics.StatisticsView"/>
    <view id="org.ukihashi.ui.results.drift" name="Drift" category="org.ukihashi.ui.views"
        icon="platform:/plugin/org.ukihashi.ui/icons/chart.svg" class="org.ukihashi.ui.results.drift.DriftView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ukihashi.ui.estimateDrift" name="Estimate Drift from Gauges" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.results.drift.DriftHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ukihashi.ui.menu?before=run">
      <command commandId="org.ukihashi.ui.estimateDrift" label="Estimate Drift from Gauges…"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.ukihashi.ui.perspective">
      <view id="org.ukihashi.ui.results.plots" relationship="stack" relative="org.ukihashi.ui.plots"/>
      <view id="org.ukihashi.ui.results.scene" relationship="stack" relative="org.ukihashi.ui.plots"/>
      <view id="org.ukihashi.ui.results.envelopes" relationship="stack" relative="org.ukihashi.ui.plots"/>
      <view id="org.ukihashi.ui.results.details" relationship="stack" relative="org.ukihashi.ui.plots"/>
      <view id="org.ukihashi.ui.results.studies" relationship="stack" relative="org.ukihashi.ui.plots"/>
      <view id="org.ukihashi.ui.results.compare" relationship="stack" relative="org.ukihashi.ui.plots"/>
      <view id="org.ukihashi.ui.results.statistics" relationship="stack" relative="org.ukihashi.ui.tables"/>
      <viewShortcut id="org.ukihashi.ui.results.plots"/>
      <viewShortcut id="org.ukihashi.ui.results.scene"/>
      <viewShortcut id="org.ukihashi.ui.results.envelopes"/>
      <viewShortcut id="org.ukihashi.ui.results.details"/>
      <viewShortcut id="org.ukihashi.ui.results.studies"/>
      <viewShortcut id="org.ukihashi.ui.results.statistics"/>
      <viewShortcut id="org.ukihashi.ui.results.compare"/>
      <viewShortcut id="org.ukihashi.ui.results.drift"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ukihashi.ui.results.perspective" name="Ukihashi Results"
        icon="platform:/plugin/org.ukihashi.ui/icons/chart.svg" class="org.ukihashi.ui.results.perspective.ResultsPerspective"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ukihashi.ui.results.inResults">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.ukihashi.ui.results.perspective"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ukihashi.ui.showResults" name="Show the Results" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.results.command.PerspectiveHandler"/>
    <command id="org.ukihashi.ui.showModel" name="Show the Model" categoryId="org.ukihashi.ui.commands"
        defaultHandler="org.ukihashi.ui.results.command.PerspectiveHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ukihashi.ui.showResults" icon="platform:/plugin/org.ukihashi.ui/icons/chart.svg"/>
    <image commandId="org.ukihashi.ui.showModel" icon="platform:/plugin/org.ukihashi.ui/icons/model/Bridge.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ukihashi.ui.openReport" class="org.ukihashi.ui.results.command.PerspectiveHandler">
      <activeWhen>
        <and>
          <reference definitionId="org.ukihashi.ui.results.inResults"/>
          <with variable="activePartId"><instanceof value="java.lang.String"/></with>
        </and>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ukihashi.ui.menu?after=results">
      <command commandId="org.ukihashi.ui.showResults"/>
      <command commandId="org.ukihashi.ui.showModel"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.ukihashi.ui.results.tools" label="Ukihashi Results">
        <command commandId="org.ukihashi.ui.showModel" label="Model" mode="FORCE_TEXT" tooltip="Go back to the model">
          <visibleWhen><reference definitionId="org.ukihashi.ui.results.inResults"/></visibleWhen>
        </command>
        <command commandId="org.ukihashi.ui.showResults" label="Results" mode="FORCE_TEXT" tooltip="Give the results the whole window">
          <visibleWhen>
            <and>
              <reference definitionId="org.ukihashi.ui.inUse"/>
              <not><reference definitionId="org.ukihashi.ui.results.inResults"/></not>
            </and>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
