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
</plugin>
