# The unpacked product, and what the other archives hold.
expect 0 'PASSES all' nazca analyze "$home/examples/wall-tower.json"
expect 0 '^Nazca [0-9]+\.[0-9]+\.[0-9]+' nazca --version
expect 1 'FAIL  6.3.4' nazca analyze school.json --torsion none --strict
expect 2 "Unknown option.*-data" nazca analyze school.json -data x
expect 2 'needs a display' nazca school.json
cp school.json "Diseño final.json"
expect 0 'Seismic weight' "${user[@]}" LANG=xx_XX.UTF-8 nazca modes "Diseño final.json"
expect 0 'Seismic weight' "${user[@]}" HOME=/dev/null nazca modes school.json

# The trimmed runtime has all that the report's libraries need.
for format in pdf xlsx; do
  holds "the report fails as $format" nazca report school.json -o report.$format
  never 'Exception|Error'
done

for bundle in $(ls "$root/bundles" | grep -Ev 'pom.xml|^target$|\.test(s|ing)$'); do
  holds "$bundle is in no feature" grep -q "^$bundle," "$home"/configuration/*/bundles.info
done
holds "a library's licence is missing" grep -q 'Eclipse Public License - v 2.0' "$home/THIRD-PARTY.txt"
holds "the Javadoc lacks Edition" test -s "$home/docs/api/cl/nazca/codes/Edition.html"

complete_words() {
  bash -c 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_nazca; echo "${COMPREPLY[*]}"' \
    "$home/share/bash-completion/completions/nazca" "$@"
}
expect 0 '^install$' complete_words nazca plugins ins
expect 0 '^--torsion$' complete_words nazca analyze --tor

expect 0 'applications/nazca.desktop' nazca desktop
expect 0 '^Exec=".*/Programas de diseño, año 1/nazca-.*/nazca" %F$' cat "$scratch/José Ñ/.local/share/applications/nazca.desktop"

expect 0 '/nazca.cmd$' jar --list --file "$scratch"/dist/nazca-*-windows-x86_64.zip
also 'swt.win32'
never 'swt.gtk|swt.cocoa'
expect 0 '/Nazca.command$' tar -tzf "$scratch"/dist/nazca-*-macos-aarch64.tar.gz
also 'swt.cocoa'
never 'swt.gtk|swt.win32'
expect 0 '^content.jar$' jar --list --file "$scratch"/dist/nazca-*-update-site.zip
for feature in core editions workbench; do also "^features/cl.nazca.$feature.feature_"; done

# macOS has the same script as Linux, and no runtime.
mkdir mac
tar -xzf "$scratch"/dist/nazca-*-macos-aarch64.tar.gz -C mac
expect 2 'needs Java 17 or later.*Install a JDK' "${user[@]}" mac/nazca-*/nazca --version
expect 0 '^Nazca ' "${user[@]}" JAVA_HOME="$home/runtime" mac/nazca-*/nazca --version
mv mac "100% mac"
expect 2 'the path has a # or a %' "${user[@]}" JAVA_HOME="$home/runtime" "100% mac"/nazca-*/nazca --version
