<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.modeReaders">
    <reader id="org.ukihashi.io.nastran.f06" name="NASTRAN printed output (F06)" extensions="f06,out"
            class="org.ukihashi.io.nastran.F06Reader"/>
    <reader id="org.ukihashi.io.nastran.op2" name="NASTRAN binary output (OP2)" extensions="op2"
            class="org.ukihashi.io.nastran.Op2Reader"/>
    <reader id="org.ukihashi.io.nastran.punch" name="NASTRAN punch file" extensions="pch"
            class="org.ukihashi.io.nastran.PunchReader"/>
    <reader id="org.ukihashi.io.nastran.text-deck" name="NASTRAN bulk data" extensions="bdf,dat,blk,nas,inc"
            class="org.ukihashi.io.nastran.BulkDataReader"/>
  </extension>
  <extension point="org.ukihashi.io.exporters">
    <exporter id="nastran-elements" content="matrices" extension="bdf" class="org.ukihashi.io.nastran.export.ElementExporter"
        name="A(inf), hydrostatics and moorings as NASTRAN CONM2 and CELAS2"/>
    <exporter id="nastran-dmig" content="matrices" extension="bdf" class="org.ukihashi.io.nastran.export.DmigExporter"
        name="A(inf), hydrostatics and moorings as NASTRAN DMIG"/>
    <exporter id="nastran-frame" content="frame" extension="bdf" class="org.ukihashi.io.nastran.export.FrameExporter"
        name="The built-in frame as a NASTRAN deck"/>
    <exporter id="nastran-loads" content="loads" extension="bdf" class="org.ukihashi.io.nastran.export.StaticLoadExporter"
        name="Loads at one instant as a NASTRAN static load case"/>
    <exporter id="nastran-histories" content="histories" extension="bdf" class="org.ukihashi.io.nastran.export.LoadHistoryExporter"
        name="Load histories as NASTRAN tables"/>
  </extension>
  <extension point="org.ukihashi.io.frameReaders">
    <reader id="org.ukihashi.io.nastran.frame" name="NASTRAN bulk data" class="org.ukihashi.io.nastran.frame.BulkFrameReader"/>
  </extension>
</plugin>
