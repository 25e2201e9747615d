<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ukihashi.workbench.feature" label="Ukihashi Workbench" provider-name="Ukihashi" version="0.1.0.qualifier">
  <description>The Ukihashi perspective: model, run and study a floating bridge.</description>
  <includes id="org.ukihashi.core.feature" version="0.0.0"/>
  <plugin id="org.ukihashi.ui" version="0.0.0"/>
  <plugin id="org.ukihashi.ui.diagram" version="0.0.0"/>
  <plugin id="org.ukihashi.ui.results" version="0.0.0"/>
</feature>
