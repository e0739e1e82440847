<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.ui.pages">
    <page id="cl.nazca.ui.tables.page" name="%tables" icon="icons/tables.svg" order="3" class="cl.nazca.ui.tables.internal.TablesPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="cl.nazca.ui.tables.properties" name="%properties" category="cl.nazca.ui.properties" icon="icons/properties.svg" class="cl.nazca.ui.tables.internal.PropertiesView"/>
  </extension>
  <extension point="cl.nazca.ui.commands">
    <provider class="cl.nazca.ui.tables.internal.TableCommands"/>
  </extension>
</plugin>
