<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.heliotrope.sdk.feature" label="Heliotrope SDK" version="1.1.0.qualifier" provider-name="Heliotrope">
  <description>What a plug-in builds against, with its sources and Javadoc.</description>

  <includes id="org.heliotrope.core.feature" version="0.0.0"/>
  <plugin id="org.heliotrope.doc" version="0.0.0"/>
  <plugin id="org.heliotrope.document.source" version="0.0.0"/>
  <plugin id="org.heliotrope.geodesy.source" version="0.0.0"/>
  <plugin id="org.heliotrope.io.source" version="0.0.0"/>
  <plugin id="org.heliotrope.model.source" version="0.0.0"/>
  <plugin id="org.heliotrope.report.source" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.source" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.network.source" version="0.0.0"/>
</feature>
