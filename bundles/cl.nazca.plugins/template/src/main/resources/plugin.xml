<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="acme" title="Acme criteria" class="com.example.acme.FirmEdition"/>
  </extension>
  <extension point="cl.nazca.codes.checks">
    <checks id="com.example.acme.checks" title="Acme checks" class="com.example.acme.FirmChecks"/>
  </extension>
</plugin>
