# A command gives the same without the framework as with it, and never loads the workbench.
quickly() {
  "${user[@]}" XDG_CACHE_HOME="$scratch/cache" \
    NAZCA_JAVA_OPTIONS="-XX:TieredStopAtLevel=1 -Xlog:class+load:file=classes.log::filecount=0" nazca "$@"
}
workbench='org\.eclipse\.(swt|ui|e4|jface)|cl\.nazca\.ui'
quickly compare school.json --format json >first.json 2>/dev/null
expect 0 'org.eclipse.osgi.launch.Equinox ' cat classes.log
never "$workbench"
quickly compare school.json --format json >second.json 2>/dev/null
expect 0 'cl.nazca.analysis.Solution source: shared objects file' cat classes.log
never "org.eclipse.osgi.launch.Equinox |$workbench"
holds "the quick start gives another result" cmp first.json second.json

for format in nazca e2k xlsx; do
  nazca convert school.json school.$format 2>/dev/null
  holds "the quick start reads .$format otherwise" cmp <(nazca modes school.$format 2>&1) <(quickly modes school.$format 2>&1)
done
