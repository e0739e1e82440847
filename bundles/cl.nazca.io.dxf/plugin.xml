<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.io.importers">
    <importer name="%format" extensions="dxf" class="cl.nazca.io.dxf.file.DxfImporter"/>
  </extension>
  <extension point="cl.nazca.io.exporters">
    <exporter name="%format" extensions="dxf" class="cl.nazca.io.dxf.file.DxfExporter"/>
  </extension>
</plugin>
