<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="forceModels" name="Force Models" schema="schema/forceModels.exsd"/>
  <extension-point id="spectra" name="Wave Spectra" schema="schema/spectra.exsd"/>
</plugin>
