<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.report.document.sections">
    <section id="office" title="Rule of the office" class="cl.nazca.report.document.tests.OfficeSection"/>
  </extension>
</plugin>
