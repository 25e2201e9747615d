<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.ui.editorPages">
    <page name="Diagram" icon="plan" class="org.ukihashi.ui.diagram.DiagramPage"/>
  </extension>
</plugin>
