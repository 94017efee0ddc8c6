<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.exporters">
    <exporter id="dxf" name="DXF drawing" extensions="dxf" class="org.heliotrope.io.map.DxfExporter"/>
    <exporter id="geojson" name="GeoJSON" extensions="geojson" class="org.heliotrope.io.map.GeoJsonExporter"/>
    <exporter id="landxml" name="LandXML points" extensions="land.xml, landxml" class="org.heliotrope.io.map.LandXmlExporter"/>
  </extension>
</plugin>
