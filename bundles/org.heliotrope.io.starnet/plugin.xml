<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="starnet" name="STAR*NET" extensions="dat, snproj" class="org.heliotrope.io.starnet.StarNetImporter"/>
  </extension>
</plugin>
