<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="ds117" title="NCh433 + DS117" order="2010" study="true" class="cl.nazca.codes.ds117.internal.Ds117Edition"/>
  </extension>
</plugin>
