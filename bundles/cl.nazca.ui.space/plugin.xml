<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="cl.nazca.ui.space.view" name="%view" category="cl.nazca.ui.overview" icon="icons/space.svg" class="cl.nazca.ui.space.internal.SpaceView"/>
  </extension>
  <extension point="cl.nazca.ui.pages">
    <page id="cl.nazca.ui.space.elevation" name="%elevation" icon="icons/elevation.svg" order="2" class="cl.nazca.ui.space.internal.ElevationPage"/>
  </extension>
  <extension point="cl.nazca.ui.commands">
    <provider class="cl.nazca.ui.space.internal.SpaceCommands"/>
  </extension>
</plugin>
