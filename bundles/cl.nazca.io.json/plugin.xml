<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.io.importers">
    <importer name="Nazca building as JSON" extensions="json" class="cl.nazca.io.json.internal.JsonImporter"/>
  </extension>
  <extension point="cl.nazca.io.exporters">
    <exporter name="Nazca building as JSON" extensions="json" class="cl.nazca.io.json.internal.JsonExporter"/>
  </extension>
</plugin>
