<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension point="cl.nazca.io.importers">
    <importer name="Nazca building" extensions="nazca" class="cl.nazca.io.internal.NativeFormat"/>
  </extension>
  <extension point="cl.nazca.io.exporters">
    <exporter name="Nazca building" extensions="nazca" class="cl.nazca.io.internal.NativeFormat"/>
  </extension>
</plugin>
