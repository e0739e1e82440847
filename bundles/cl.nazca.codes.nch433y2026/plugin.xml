<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="nch433-2026" title="NCh433:2026" order="2026" class="cl.nazca.codes.nch433y2026.internal.Edition2026"/>
  </extension>
</plugin>
