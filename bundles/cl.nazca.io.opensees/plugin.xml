<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.io.exporters">
    <exporter name="%tcl" extensions="tcl" class="cl.nazca.io.opensees.internal.OpenSeesExporter$Tcl"/>
    <exporter name="%python" extensions="py" class="cl.nazca.io.opensees.internal.OpenSeesExporter$Python"/>
  </extension>
</plugin>
