<?xml version="1.0" encoding="UTF-8"?>
<feature id="cl.nazca.workbench.feature" label="Nazca Workbench" version="0.1.0.qualifier" provider-name="Nazca">
  <description>The window, its editors and its views of results.</description>
  <plugin id="cl.nazca.ui" version="0.0.0"/>
  <plugin id="cl.nazca.ui.plan" version="0.0.0"/>
  <plugin id="cl.nazca.ui.results" version="0.0.0"/>
  <plugin id="cl.nazca.gef.compat" version="0.0.0"/>
  <plugin id="cl.nazca.ui.plugins" version="0.0.0"/>
  <plugin id="cl.nazca.ui.space" version="0.0.0"/>
  <plugin id="cl.nazca.ui.start" version="0.0.0"/>
  <plugin id="cl.nazca.ui.tables" version="0.0.0"/>
  <plugin id="cl.nazca.ui.report" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
