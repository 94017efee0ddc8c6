<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="gama-local" name="GNU Gama (gama-local XML)" extensions="gkf,xml" class="org.heliotrope.io.gama.GamaImporter"/>
    <importer id="gama-g3" name="GNU Gama (gama-g3 XML)" extensions="g3" class="org.heliotrope.io.gama.G3Importer"/>
  </extension>
  <extension point="org.heliotrope.io.exporters">
    <exporter id="gama" name="GNU Gama's gama-local XML" extensions="gkf, xml" class="org.heliotrope.io.gama.GamaExporter"/>
  </extension>
</plugin>
