<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.report.reportFormats">
    <format id="html" name="HTML report" extensions="html, htm" class="org.heliotrope.report.html.HtmlFormat"/>
    <format id="svg" name="SVG plot" extensions="svg" drawings="true" class="org.heliotrope.report.html.SvgFormat"/>
  </extension>
</plugin>
