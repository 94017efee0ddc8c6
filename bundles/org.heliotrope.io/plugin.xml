<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension point="org.heliotrope.io.importers">
    <importer id="hnet" name="Heliotrope network" extensions="hnet" class="org.heliotrope.io.formats.HnetImporter"/>
  </extension>
  <extension point="org.heliotrope.io.exporters">
    <exporter id="hnet" name="Heliotrope network" extensions="hnet" class="org.heliotrope.io.formats.HnetExporter"/>
    <exporter id="json" name="Result as JSON" extensions="json" class="org.heliotrope.io.formats.JsonExporter"/>
  </extension>
</plugin>
