<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.ukihashi.analysis.forceModels">
    <forceModel id="com.example.damper" name="Viscous damper with a power law" class="com.example.partner.ViscousDamper">
      <parameter name="coefficient" unit="N/(m/s)^exponent"/>
      <parameter name="exponent" default="1"/>
    </forceModel>
  </extension>
  <extension point="org.ukihashi.analysis.spectra">
    <spectrum id="com.example.swell" name="Gaussian swell" class="com.example.partner.GaussianSwell">
      <parameter name="width" unit="share of the peak frequency" default="0.1"/>
    </spectrum>
  </extension>
  <extension point="org.ukihashi.io.exporters">
    <exporter id="com.example.periods" name="Wet periods, one to a line" content="modes" extension="txt"
        class="com.example.partner.PeriodList"/>
  </extension>
</plugin>
