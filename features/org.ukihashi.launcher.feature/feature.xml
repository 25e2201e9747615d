<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ukihashi.launcher.feature" label="Ukihashi Start Scripts" provider-name="Ukihashi" version="0.1.0.qualifier">
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
