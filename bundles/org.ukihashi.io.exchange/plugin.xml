<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.modeReaders">
    <reader id="org.ukihashi.io.exchange.uff" name="Universal File" extensions="uff,unv"
            class="org.ukihashi.io.exchange.UniversalFileReader"/>
    <reader id="org.ukihashi.io.exchange.frd" name="CalculiX results (FRD)" extensions="frd"
            class="org.ukihashi.io.exchange.FrdReader"/>
    <reader id="org.ukihashi.io.exchange.modes" name="CSV tables of modes" extensions="csv"
            class="org.ukihashi.io.exchange.CsvModeReader"/>
    <reader id="org.ukihashi.io.exchange.sesam" name="SESAM interface file (SIF)" extensions="sif,fem"
            class="org.ukihashi.io.exchange.sesam.SesamModeReader"/>
    <reader id="org.ukihashi.io.exchange.wawi" name="wawi modes (JSON)" extensions="json"
            class="org.ukihashi.io.exchange.wawi.WawiReader"/>
  </extension>
  <extension point="org.ukihashi.io.coefficientReaders">
    <reader id="org.ukihashi.io.exchange.coefficients" name="CSV tables of coefficients" extensions="csv"
            class="org.ukihashi.io.exchange.CsvCoefficientReader"/>
    <reader id="org.ukihashi.io.exchange.wadam" name="WADAM results (G1.SIF)" extensions="sif"
            class="org.ukihashi.io.exchange.sesam.WadamReader"/>
  </extension>
  <extension point="org.ukihashi.io.mooringReaders">
    <reader id="org.ukihashi.io.exchange.moordyn" name="MoorDyn input" extensions="txt,dat"
            class="org.ukihashi.io.exchange.moordyn.MoorDynReader"/>
  </extension>
  <extension point="org.ukihashi.io.metoceanReaders">
    <reader id="org.ukihashi.io.exchange.ndbc" name="NDBC standard meteorological data" class="org.ukihashi.io.exchange.metocean.NdbcReader"/>
    <reader id="org.ukihashi.io.exchange.era5" name="ERA5" class="org.ukihashi.io.exchange.metocean.Era5Reader"/>
    <reader id="org.ukihashi.io.exchange.nora3" name="NORA3" class="org.ukihashi.io.exchange.metocean.Nora3Reader"/>
    <reader id="org.ukihashi.io.exchange.mhkit" name="MHKiT hindcast" class="org.ukihashi.io.exchange.metocean.MhkitReader"/>
  </extension>
  <extension point="org.ukihashi.io.exporters">
    <exporter id="moordyn" content="moorings" extension="dat" class="org.ukihashi.io.exchange.moordyn.MoorDynExporter"
        name="The mooring lines as input for MoorDyn 2"/>
    <exporter id="csv-histories" content="histories" extension="csv" class="org.ukihashi.io.exchange.export.CsvExporter"
        name="Load histories as CSV"/>
    <exporter id="csv-modes" content="modes" extension="csv" class="org.ukihashi.io.exchange.export.CsvExporter"
        name="Wet modes as CSV"/>
    <exporter id="csv-series" content="series" extension="csv" class="org.ukihashi.io.exchange.export.CsvExporter"
        name="Histories of any channels as CSV"/>
    <exporter id="vtk" content="animation" extension="pvd" class="org.ukihashi.io.exchange.export.VtkExporter"
        name="The animated response or a mode, for ParaView"/>
  </extension>
</plugin>
