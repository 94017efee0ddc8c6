<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="dna" name="DynAdjust DNA and DynaML" extensions="msr, stn" class="org.heliotrope.io.dna.DnaImporter"/>
  </extension>
</plugin>
