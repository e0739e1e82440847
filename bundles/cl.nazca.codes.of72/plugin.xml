<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="of72" title="NCh433.Of72" order="1972" study="true" class="cl.nazca.codes.of72.internal.Of72Edition"/>
  </extension>
</plugin>
