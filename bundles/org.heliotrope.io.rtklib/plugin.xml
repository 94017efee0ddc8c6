<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="rtklib" name="RTKLIB solution" extensions="pos" class="org.heliotrope.io.rtklib.RtklibImporter"/>
  </extension>
</plugin>
