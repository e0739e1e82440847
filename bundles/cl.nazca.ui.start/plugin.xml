<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.ui.commands">
    <provider class="cl.nazca.ui.start.StartCommands"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="cl.nazca.ui.start.page" name="%start" icon="icons/home.svg" class="cl.nazca.ui.start.StartPage"/>
  </extension>
  <extension point="cl.nazca.ui.pages">
    <page id="cl.nazca.ui.start.site" name="%site" icon="icons/site.svg" order="4" class="cl.nazca.ui.start.site.SitePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="cl.nazca.ui.start.outline" name="%outline" icon="icons/outline.svg" category="cl.nazca.ui.outline" class="cl.nazca.ui.start.outline.OutlineView"/>
  </extension>
</plugin>
