<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.report.reportFormats">
    <format id="pdf" name="PDF report" extensions="pdf" drawings="true" class="org.heliotrope.report.pdf.PdfFormat"/>
  </extension>
</plugin>
