<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="of96" title="NCh433.Of96" order="1996" study="true" class="cl.nazca.codes.of96.internal.Of96Edition"/>
  </extension>
</plugin>
