<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.modeReaders">
    <reader id="test.faulty" name="Faulty" extensions="faulty" class="org.ukihashi.io.tests.FaultyReader"/>
  </extension>
</plugin>
