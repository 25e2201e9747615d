<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.coefficientReaders">
    <reader id="org.ukihashi.io.hydro.wamit" name="WAMIT numeric output" extensions="1,2,3,4,hst,7,8,9,12d"
            class="org.ukihashi.io.hydro.WamitReader"/>
    <reader id="org.ukihashi.io.hydro.wamit-out" name="WAMIT printed output" extensions="out"
            class="org.ukihashi.io.hydro.WamitOutReader"/>
    <reader id="org.ukihashi.io.hydro.hams" name="HAMS results" extensions="in,txt"
            class="org.ukihashi.io.hydro.HamsReader"/>
    <reader id="org.ukihashi.io.hydro.nemoh" name="NEMOH results" extensions="cal,tec"
            class="org.ukihashi.io.hydro.NemohReader"/>
    <reader id="org.ukihashi.io.hydro.aqwa" name="AQWA database (AH1)" extensions="ah1"
            class="org.ukihashi.io.hydro.AqwaDatabaseReader"/>
    <reader id="org.ukihashi.io.hydro.aqwa-listing" name="AQWA listing (LIS)" extensions="lis"
            class="org.ukihashi.io.hydro.AqwaListingReader"/>
    <reader id="org.ukihashi.io.hydro.capytaine" name="Capytaine NetCDF" extensions="nc"
            class="org.ukihashi.io.hydro.CapytaineReader"/>
    <reader id="org.ukihashi.io.hydro.orcaflex" name="OrcaFlex vessel types (YAML)" extensions="yml,yaml"
            class="org.ukihashi.io.hydro.orcaflex.OrcaFlexReader"/>
  </extension>
  <extension point="org.ukihashi.io.meshReaders">
    <reader id="org.ukihashi.io.hydro.gdf" name="WAMIT mesh (GDF)" extensions="gdf"
            class="org.ukihashi.io.hydro.GdfReader"/>
    <reader id="org.ukihashi.io.hydro.nemoh-mesh" name="NEMOH mesh" extensions="dat,mar"
            class="org.ukihashi.io.hydro.NemohMeshReader"/>
    <reader id="org.ukihashi.io.hydro.pnl" name="HAMS mesh (PNL)" extensions="pnl"
            class="org.ukihashi.io.hydro.PnlReader"/>
    <reader id="org.ukihashi.io.hydro.stl" name="STL mesh" extensions="stl"
            class="org.ukihashi.io.hydro.StlReader"/>
  </extension>
</plugin>
