<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.ui.commands">
    <provider class="cl.nazca.ui.report.internal.ReportCommands"/>
  </extension>
</plugin>
