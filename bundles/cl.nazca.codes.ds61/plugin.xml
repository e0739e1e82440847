<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="ds61" title="NCh433 + DS61" order="2011" default="true" study="true" class="cl.nazca.codes.ds61.Ds61Edition"/>
  </extension>
</plugin>
