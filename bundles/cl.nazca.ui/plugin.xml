<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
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
    <perspective id="cl.nazca.ui.perspective" name="Nazca" class="cl.nazca.ui.internal.Perspective" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="cl.nazca.ui.open" name="Open"/>
    <command id="cl.nazca.ui.save" name="Save"/>
    <command id="cl.nazca.ui.saveAs" name="Save As"/>
    <command id="cl.nazca.ui.close" name="Close"/>
    <command id="cl.nazca.ui.exit" name="Exit"/>
    <command id="cl.nazca.ui.site" name="Site and Analysis"/>
    <command id="cl.nazca.ui.analyze" name="Analyze"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="cl.nazca.ui.keys" name="Nazca"/>
    <key commandId="cl.nazca.ui.open" schemeId="cl.nazca.ui.keys" sequence="M1+O"/>
    <key commandId="cl.nazca.ui.save" schemeId="cl.nazca.ui.keys" sequence="M1+S"/>
    <key commandId="cl.nazca.ui.saveAs" schemeId="cl.nazca.ui.keys" sequence="M1+M2+S"/>
    <key commandId="cl.nazca.ui.close" schemeId="cl.nazca.ui.keys" sequence="M1+W"/>
    <key commandId="cl.nazca.ui.exit" schemeId="cl.nazca.ui.keys" sequence="M1+Q"/>
    <key commandId="cl.nazca.ui.site" schemeId="cl.nazca.ui.keys" sequence="F4"/>
    <key commandId="cl.nazca.ui.analyze" schemeId="cl.nazca.ui.keys" sequence="F9"/>
  </extension>
</plugin>
