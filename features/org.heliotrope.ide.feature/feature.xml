<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.heliotrope.ide.feature" label="Heliotrope IDE" version="1.1.0.qualifier" provider-name="Heliotrope">
  <description>The workbench and the net editor.</description>
  <includes id="org.heliotrope.core.feature" version="0.0.0"/>
  <plugin id="org.heliotrope.gef.compatibility" version="0.0.0"/>
  <plugin id="org.heliotrope.editor" version="0.0.0"/>
  <plugin id="org.heliotrope.ide" version="0.0.0"/>
  <plugin id="org.heliotrope.ide.epochs" version="0.0.0"/>
  <plugin id="org.heliotrope.ide.german" version="0.0.0"/>

  <!-- Needed to start, though no bundle requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-constants" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-i18n" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-util" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
