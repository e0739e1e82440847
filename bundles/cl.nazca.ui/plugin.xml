<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands of the menu bar"/>
  <extension-point id="pages" name="Pages of the editor of a building"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="cl.nazca.ui.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Nazca" application="cl.nazca.ui.application">
      <property name="appName" value="Nazca"/>
      <property name="windowImages" value="icons/nazca.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="cl.nazca.ui.bare" name="Nazca" class="cl.nazca.ui.internal.Perspectives$Bare"/>
    <perspective id="cl.nazca.ui.building" name="Nazca" class="cl.nazca.ui.internal.Perspectives$OfBuilding"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="cl.nazca.ui.buildingEditor" name="Nazca" icon="icons/building.svg" class="cl.nazca.ui.internal.BuildingEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="cl.nazca.ui.outline" name="Outline"/>
    <category id="cl.nazca.ui.properties" name="Properties"/>
    <category id="cl.nazca.ui.overview" name="Overview"/>
    <category id="cl.nazca.ui.results" name="Results"/>
  </extension>
  <!-- An empty scheme keeps the keys of the IDE out. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="cl.nazca.ui.keys" name="Nazca"/>
  </extension>
</plugin>
