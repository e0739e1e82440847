<?xml version="1.0" encoding="UTF-8"?>
<feature id="cl.nazca.editions.feature" label="Nazca Editions" version="0.1.0.qualifier" provider-name="Nazca">
  <description>The editions of NCh433 and NCh2369, and the Perfil Bío-Sísmico.</description>
  <plugin id="cl.nazca.codes.nch433" version="0.0.0"/>
  <plugin id="cl.nazca.codes.nch2369" version="0.0.0"/>
  <plugin id="cl.nazca.codes.of72" version="0.0.0"/>
  <plugin id="cl.nazca.codes.of96" version="0.0.0"/>
  <plugin id="cl.nazca.codes.mod2009" version="0.0.0"/>
  <plugin id="cl.nazca.codes.ds117" version="0.0.0"/>
  <plugin id="cl.nazca.codes.ds61" version="0.0.0"/>
  <plugin id="cl.nazca.codes.nch433y2026" version="0.0.0"/>
  <plugin id="cl.nazca.codes.nch2369y2003" version="0.0.0"/>
  <plugin id="cl.nazca.codes.nch2369y2023" version="0.0.0"/>
  <plugin id="cl.nazca.codes.nch2369y2025" version="0.0.0"/>
  <plugin id="cl.nazca.codes.biosismico" version="0.0.0"/>
  <plugin id="cl.nazca.codes.ds60" version="0.0.0"/>
</feature>
