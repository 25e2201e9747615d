<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.modeReaders">
    <reader id="org.ukihashi.io.ansys.rst" name="ANSYS result file (RST)" extensions="rst"
            class="org.ukihashi.io.ansys.RstReader"/>
    <reader id="org.ukihashi.io.ansys.listing" name="ANSYS listing" extensions="txt,lis,out"
            class="org.ukihashi.io.ansys.ListingReader"/>
  </extension>
  <extension point="org.ukihashi.io.exporters">
    <exporter id="ansys-matrix27" content="matrices" extension="inp" class="org.ukihashi.io.ansys.export.Matrix27Exporter"
        name="A(inf), hydrostatics and moorings as ANSYS MATRIX27"/>
    <exporter id="ansys-loads" content="loads" extension="inp" class="org.ukihashi.io.ansys.export.ForceExporter"
        name="Loads at one instant as an ANSYS static load case"/>
    <exporter id="ansys-histories" content="histories" extension="inp" class="org.ukihashi.io.ansys.export.ForceExporter"
        name="Load histories as ANSYS tables"/>
  </extension>
</plugin>
