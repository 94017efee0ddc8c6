<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="gsi" name="Leica GSI" extensions="gsi" class="org.heliotrope.io.gsi.GsiImporter"/>
  </extension>
</plugin>
