<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="@ID@" name="@ID@" extensions="@ID@" class="@PACKAGE@.MyImporter"/>
  </extension>
</plugin>
