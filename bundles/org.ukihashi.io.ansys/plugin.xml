<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.modeReaders">
    <reader id="org.ukihashi.io.ansys.rst" name="ANSYS result file (RST)" extensions="rst"
            class="org.ukihashi.io.ansys.RstReader"/>
    <reader id="org.ukihashi.io.ansys.listing" name="ANSYS listing" extensions="txt,lis,out"
            class="org.ukihashi.io.ansys.ListingReader"/>
  </extension>
</plugin>
