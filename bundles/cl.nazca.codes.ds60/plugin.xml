<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.checks">
    <checks id="ds60" title="DS60" class="cl.nazca.codes.ds60.internal.WallChecks"/>
  </extension>
</plugin>
