<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="table" name="Table (CSV, text, xlsx)" extensions="csv, tsv, txt, xlsx, asc, pts, xyz" class="org.heliotrope.io.table.TableImporter"/>
  </extension>
  <extension point="org.heliotrope.io.exporters">
    <exporter id="csv" name="Table of points or observations" extensions="csv" class="org.heliotrope.io.table.CsvExporter"/>
    <exporter id="covariance" name="Covariance matrix" extensions="cov" class="org.heliotrope.io.table.CovarianceExporter"/>
    <exporter id="pnezd" name="PNEZD list for CAD and instruments" extensions="pnezd.csv, pnezd.txt, pnezd, asc" class="org.heliotrope.io.table.PnezdExporter"/>
  </extension>
</plugin>
