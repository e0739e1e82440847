<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.io.importers">
    <importer name="%workbook" extensions="xlsx" class="cl.nazca.tables.exchange.WorkbookImporter"/>
  </extension>
  <extension point="cl.nazca.io.exporters">
    <exporter name="%workbook" extensions="xlsx" class="cl.nazca.tables.exchange.WorkbookExporter"/>
  </extension>
</plugin>
