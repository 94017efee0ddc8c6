<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.model.observations">
    <observation id="example-ratio" name="distance ratio" german="Streckenverhältnis" measure="ratio" points="3" axes="space" symbol="R"
        class="org.example.ratio.DistanceRatio"/>
  </extension>
  <extension point="org.heliotrope.solver.mistakes">
    <mistake id="example-upside-down" name="a ratio upside down" class="org.example.ratio.UpsideDown"/>
  </extension>
  <extension point="org.heliotrope.model.records">
    <record id="example-weather" name="Weather" german="Wetter">
      <field id="station" name="Weather at" german="Wetter bei" form="point"/>
      <field id="temperature" name="Temperature" german="Temperatur" form="number"/>
    </record>
  </extension>
  <extension point="org.heliotrope.report.reportSections">
    <section id="example-weather" name="Weather" class="org.example.ratio.Weather"/>
  </extension>
  <extension point="org.heliotrope.plot.mapLayers">
    <layer id="example-weather" name="Weather" class="org.example.ratio.Weather"/>
  </extension>
</plugin>
