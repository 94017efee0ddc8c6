<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="sinex" name="SINEX solution" extensions="snx, sinex" class="org.heliotrope.io.sinex.SinexImporter"/>
  </extension>
</plugin>
