<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.ukihashi.benchmark.Benchmarks"/></application>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ukihashi.benchmark.EditorWalk"/>
  </extension>
</plugin>
