<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.ukihashi.core.feature"><category name="ukihashi"/></feature>
  <feature id="org.ukihashi.workbench.feature"><category name="ukihashi"/></feature>
  <bundle id="org.ukihashi.gef.compat"/>
  <category-def name="ukihashi" label="Ukihashi"/>
</site>
