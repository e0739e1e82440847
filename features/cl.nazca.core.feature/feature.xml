<?xml version="1.0" encoding="UTF-8"?>
<feature id="cl.nazca.core.feature" label="Nazca Core" version="0.1.0.qualifier" provider-name="Nazca">
  <description>The model, the engine, the file formats and the command line.</description>
  <plugin id="cl.nazca.model" version="0.0.0"/>
  <plugin id="cl.nazca.fem" version="0.0.0"/>
  <plugin id="cl.nazca.analysis" version="0.0.0"/>
  <plugin id="cl.nazca.codes" version="0.0.0"/>
  <plugin id="cl.nazca.io" version="0.0.0"/>
  <plugin id="cl.nazca.io.json" version="0.0.0"/>
  <plugin id="cl.nazca.io.etabs" version="0.0.0"/>
  <plugin id="cl.nazca.io.opensees" version="0.0.0"/>
  <plugin id="cl.nazca.io.dxf" version="0.0.0"/>
  <plugin id="cl.nazca.report" version="0.0.0"/>
  <plugin id="cl.nazca.model.edit" version="0.0.0"/>
  <plugin id="cl.nazca.tables" version="0.0.0"/>
  <plugin id="cl.nazca.study" version="0.0.0"/>
  <plugin id="cl.nazca.cli" version="0.0.0"/>
  <plugin id="cl.nazca.launcher" version="0.0.0"/>
  <plugin id="cl.nazca.plugins" version="0.0.0"/>
  <plugin id="cl.nazca.report.document" version="0.0.0"/>
  <plugin id="cl.nazca.records" version="0.0.0"/>
  <plugin id="cl.nazca.advice" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
