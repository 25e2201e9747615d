<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.io.coefficientReaders">
    <reader id="org.ukihashi.io.hydro.wamit" name="WAMIT numeric output" extensions="1,2,3,4,hst,7,8,9,12d"
            class="org.ukihashi.io.hydro.WamitReader"/>
    <reader id="org.ukihashi.io.hydro.wamit-out" name="WAMIT printed output" extensions="out"
            class="org.ukihashi.io.hydro.WamitOutReader"/>
    <reader id="org.ukihashi.io.hydro.hams" name="HAMS results" extensions="in,txt"
            class="org.ukihashi.io.hydro.HamsReader"/>
  </extension>
</plugin>
