<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="mod2009" title="NCh433.Of96 Mod.2009" order="2009" class="cl.nazca.codes.mod2009.internal.Mod2009Edition"/>
  </extension>
</plugin>
