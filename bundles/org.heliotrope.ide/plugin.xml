<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.heliotrope.ide.IdeApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Heliotrope" application="org.heliotrope.ide.application">
      <property name="appName" value="Heliotrope"/>
      <property name="windowImages" value="platform:/plugin/org.heliotrope.editor/icons/logo.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.heliotrope.ide.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.heliotrope.ide.theme" label="Heliotrope" basestylesheeturi="heliotrope.css"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- It has no parent and no bindings, so the only keys are those of our own menus. -->
    <scheme id="org.heliotrope.ide.keys" name="Heliotrope"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.heliotrope.ide.perspective" name="Network" class="org.heliotrope.ide.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.heliotrope.ide.editor" name="Network" icon="icons/network.svg" class="org.heliotrope.ide.NetEditor"/>
    <editor id="org.heliotrope.ide.welcome" name="Welcome" icon="icons/network.svg" class="org.heliotrope.ide.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.heliotrope.ide.outline" name="Outline" icon="icons/outline.svg" class="org.heliotrope.ide.views.OutlineView"/>
    <view id="org.heliotrope.ide.summary" name="Summary" icon="icons/summary.svg" class="org.heliotrope.ide.views.SummaryView"/>
    <view id="org.heliotrope.ide.properties" name="Properties" icon="icons/properties.svg" class="org.heliotrope.ide.views.PropertiesView"/>
    <view id="org.heliotrope.ide.findings" name="Findings" icon="icons/findings.svg" class="org.heliotrope.ide.views.FindingsView"/>
    <view id="org.heliotrope.ide.points" name="Points" icon="icons/points.svg" class="org.heliotrope.ide.views.PointsView"/>
    <view id="org.heliotrope.ide.observations" name="Observations" icon="icons/observations.svg" class="org.heliotrope.ide.views.ObservationsView"/>
    <view id="org.heliotrope.ide.records" name="Records" icon="icons/properties.svg" class="org.heliotrope.ide.views.RecordsView"/>
  </extension>
</plugin>
