<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.ukihashi.rcp.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.ukihashi.rcp.application" name="Ukihashi">
      <property name="appName" value="Ukihashi"/>
      <property name="aboutText" value="Ukihashi&#10;&#10;Analyses a floating bridge in waves, wind and current, and checks its design.&#10;&#10;Available under the Eclipse Public License 2.0."/>
      <property name="aboutImage" value="platform:/plugin/org.ukihashi.ui/icons/logo.svg"/>
      <property name="windowImages" value="platform:/plugin/org.ukihashi.ui/icons/logo.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
  </extension>
  <!-- An activity that is never enabled hides what the IDE's bundles add for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.ukihashi.rcp.ide" name="Tools for programmers"/>
    <activityPatternBinding activityId="org.ukihashi.rcp.ide" pattern="org\.eclipse\.(team|compare|ltk)[^/]*/.*"/>
  </extension>
  <!-- On Linux, Eclipse leaves Redo to Ctrl+Shift+Z alone. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" platform="gtk"/>
    <key sequence="F1" commandId="org.ukihashi.ui.help" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ukihashi.rcp.file?after=open">
      <command commandId="org.ukihashi.ui.newModel" label="New Model…"/>
      <command commandId="org.ukihashi.ui.generateBridge" label="New Bridge from a Few Numbers…"/>
      <command commandId="org.ukihashi.ui.openModel" label="Open Model…"/>
    </menuContribution>
  </extension>
</plugin>
