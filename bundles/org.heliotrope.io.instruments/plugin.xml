<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="jobxml" name="Trimble JobXML" extensions="jxl" class="org.heliotrope.io.instruments.jobxml.JobXmlImporter"/>
    <importer id="rw5" name="Carlson and TDS RW5" extensions="rw5" class="org.heliotrope.io.instruments.rw5.Rw5Importer"/>
    <importer id="m5" name="Zeiss and Trimble M5" extensions="m5" class="org.heliotrope.io.instruments.m5.M5Importer"/>
    <importer id="sdr" name="Sokkia SDR" extensions="sdr" class="org.heliotrope.io.instruments.sdr.SdrImporter"/>
    <importer id="gts6" name="Topcon GTS-6" extensions="gt6" class="org.heliotrope.io.instruments.topcon.Gts6Importer"/>
    <importer id="gts7" name="Topcon GTS-7" extensions="gt7, gts7" class="org.heliotrope.io.instruments.topcon.Gts7Importer"/>
    <importer id="nikon" name="Nikon RAW" extensions="raw, nik" class="org.heliotrope.io.instruments.nikon.NikonImporter"/>
    <importer id="landxml" name="LandXML" extensions="xml" class="org.heliotrope.io.instruments.landxml.LandXmlImporter"/>
  </extension>
</plugin>
