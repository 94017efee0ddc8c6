<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.heliotrope.core.feature" label="Heliotrope core" version="1.1.0.qualifier" provider-name="Heliotrope">
  <description>The model, the solvers, the formats and the command line. It needs no display.</description>
  <plugin id="org.heliotrope.algebra" version="0.0.0"/>
  <plugin id="org.heliotrope.geodesy" version="0.0.0"/>
  <plugin id="org.heliotrope.model" version="0.0.0"/>
  <plugin id="org.heliotrope.document" version="0.0.0"/>
  <plugin id="org.heliotrope.solver" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.network" version="0.0.0"/>
  <plugin id="org.heliotrope.plot" version="0.0.0"/>
  <plugin id="org.heliotrope.report" version="0.0.0"/>
  <plugin id="org.heliotrope.io" version="0.0.0"/>
  <plugin id="org.heliotrope.output" version="0.0.0"/>
  <plugin id="org.heliotrope.io.gama" version="0.0.0"/>
  <plugin id="org.heliotrope.report.pdf" version="0.0.0"/>
  <plugin id="org.heliotrope.report.html" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.station" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.intersection" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.heights" version="0.0.0"/>
  <plugin id="org.heliotrope.solver.astro" version="0.0.0"/>
  <plugin id="org.heliotrope.io.dna" version="0.0.0"/>
  <plugin id="org.heliotrope.io.rtklib" version="0.0.0"/>
  <plugin id="org.heliotrope.io.sinex" version="0.0.0"/>
  <plugin id="org.heliotrope.io.gsi" version="0.0.0"/>
  <plugin id="org.heliotrope.io.instruments" version="0.0.0"/>
  <plugin id="org.heliotrope.io.starnet" version="0.0.0"/>
  <plugin id="org.heliotrope.io.table" version="0.0.0"/>
  <plugin id="org.heliotrope.io.map" version="0.0.0"/>
  <plugin id="org.heliotrope.epochs" version="0.0.0"/>
  <plugin id="org.heliotrope.calibration" version="0.0.0"/>
  <plugin id="org.heliotrope.plugins" version="0.0.0"/>
  <plugin id="org.heliotrope.cli" version="0.0.0"/>

  <!-- Needed to start, though no bundle requires them. -->
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
