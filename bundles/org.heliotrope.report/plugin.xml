<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="reportSections" name="Report sections" schema="schema/reportSections.exsd"/>
  <extension-point id="reportFormats" name="Report formats" schema="schema/reportFormats.exsd"/>
  <extension point="org.heliotrope.report.reportFormats">
    <format id="text" name="Text report" extensions="txt" class="org.heliotrope.report.text.TextFormat"/>
  </extension>
</plugin>
