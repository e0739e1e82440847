# The tutorial, from the scaffold to the removal; then plug-ins that are broken in each way.
tutorial=$root/docs/tutorial.md
manual=$root/docs/extending.md
plugins="$scratch/José Ñ/.local/share/nazca/plugins"
expect 0 'mvn package' nazca plugins new acme
for shown in "java 1" "java 2" "xml 1"; do
  code=$(block $shown "$tutorial")
  holds "the tutorial's block \"$shown\" is not the example's code" \
    eval '[[ -n "$code" && "$(find acme/src -type f -exec cat {} +)" == *"$code"* ]]'
done
block java 1 "$manual" >acme/src/main/java/com/example/acme/WeightView.java
block java 2 "$manual" >acme/src/main/java/com/example/acme/ReviewSection.java
expect 0 'BUILD SUCCESS' mvn -B -ntp -f acme package
expect 0 'Installed com.example.acme 1.0.0' nazca plugins install acme/target/com.example.acme.jar
expect 0 'com.example.acme +1.0.0 +plug-in +active' nazca plugins list

# The school is in zone 3 on soil C, so the example's Cmin is S·A0/5 = 1.05 · 0.4 / 5 = 0.084.
expect 0 '^acme \(Acme criteria\)' nazca compare school.json
expect 0 '"minCoefficient": 0.084' nazca analyze school.json --edition acme --format json --save chosen.nazca
also '"clause": "Acme 3"'
also '"bundle": "com.example.acme"'
holds "the saved results lack the plug-in's version" grep -q 'com.example.acme@1.0.0' chosen.nazca

with_data() { sed "0,/{/s//{\"pluginData\": {\"com.example.acme.longestPeriod\": \"$1\"},/" school.json; }
with_data 0.01 >short.json
with_data long >throws.json
expect 1 '^short.json,fail,.*Acme 3 Period' nazca analyze short.json throws.json school.json --strict --format csv
also '^throws.json,error,.*bundle com.example.acme broke down.*NumberFormatException'
also '^school.json,pass,'

# variant NAME SED-SCRIPT: the example under another name, with its manifest and its plugin.xml edited.
variant() {
  cp -r acme/target/classes "$1"
  sed -i -e "s/com.example.acme.checks/$1.checks/" -e "$2" "$1/plugin.xml"
  sed -e "s/com.example.acme;/$1;/" -e "$2" acme/META-INF/MANIFEST.MF >"$1.mf"
  jar --create --file "$1.jar" --manifest "$1.mf" -C "$1" .
}
variant org.unresolved 's/^Require-Bundle: /&org.absent,/; s/id="acme"/id="unresolved"/'
variant org.twin 's/id="acme"/id="ds61"/'
variant org.stillborn 's/id="acme"/id="stillborn"/; s/FirmEdition/Absent/'
echo text >notes.jar
expect 2 'org.unresolved: it needs org.absent' nazca plugins install org.unresolved.jar org.twin.jar notes.jar
also 'org.twin.jar: its edition has the id ds61'
cp org.*.jar notes.jar "$plugins"
expect 1 'warning: org.unresolved: it needs org.absent' nazca compare school.json --editions ds61,acme --strict
also 'warning: org.twin: its edition ds61 is left out'
also 'warning: org.stillborn: its edition stillborn does not start'
also 'warning: notes.jar: it cannot be read as a jar'
also 'ERROR.*Acme checks'
also '^acme \(Acme criteria\): '
never 'PASSES'

expect 0 'Removed com.example.acme' nazca plugins remove org.unresolved org.twin org.stillborn notes.jar com.example.acme
expect 0 '^ds61 .*PASSES' nazca compare short.json
never '[Aa]cme'
expect 2 'edition "acme" is not installed' nazca analyze chosen.nazca

block xml 1 "$manual" >extras.xml
variant org.extras '/<plugin>/r extras.xml
s/^Require-Bundle: /&cl.nazca.ui.plugins,cl.nazca.report.document,/'
block json 1 "$manual" >office.json
expect 0 'Installed office 2' nazca plugins install office.json org.extras.jar
expect 0 "office's criteria on" nazca compare school.json
holds "the report fails" nazca report school.json --edition office --lang en -o report.docx
jar --extract --file report.docx word/document.xml
expect 0 'Acme reviewed [0-9]+ checks' cat word/document.xml
also 'Office criteria'
expect 0 'Removed office' nazca plugins remove office org.extras
