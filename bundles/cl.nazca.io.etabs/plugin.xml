<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.io.importers">
    <importer name="%format" extensions="e2k,$et" class="cl.nazca.io.etabs.internal.EtabsImporter"/>
  </extension>
  <extension point="cl.nazca.io.exporters">
    <exporter name="%format" extensions="e2k" class="cl.nazca.io.etabs.internal.export.EtabsExporter"/>
  </extension>
</plugin>
