<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="modeReaders" name="Mode Readers" schema="schema/modeReaders.exsd"/>
  <extension-point id="coefficientReaders" name="Coefficient Readers" schema="schema/coefficientReaders.exsd"/>
  <extension-point id="meshReaders" name="Mesh Readers" schema="schema/meshReaders.exsd"/>
  <extension-point id="metoceanReaders" name="Metocean Readers" schema="schema/metoceanReaders.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="frameReaders" name="Frame Readers" schema="schema/frameReaders.exsd"/>
  <extension-point id="mooringReaders" name="Mooring Readers" schema="schema/mooringReaders.exsd"/>
</plugin>
