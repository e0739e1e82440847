# The exported API against its baseline, and against one that it breaks in each way.
export NAZCA_CLASSES=$(printf '%s:' "$home"/plugins/*.jar)
expect 0 'nothing in the baseline is broken' "$root/releng/api" check
sed -e '/^  soilKey()/d' -e 's/^  soils()/  grounds()/' -e 's/^\(cl.nazca.codes.Findings\); final/\1/' -e '/^  edition@title/d' \
  "$root/releng/api-baseline.txt" >broken-baseline.txt
expect 1 'removed or changed: cl.nazca.codes.Edition # grounds' "$root/releng/api" check "$PWD/broken-baseline.txt"
also 'must supply it: cl.nazca.codes.Edition # soilKey'
also 'must supply it: point cl.nazca.codes.editions # edition@title'
also 'now final: cl.nazca.codes.Findings$'
unset NAZCA_CLASSES

# The benchmark's plug-in is built outside the reactor, and reaches into internal packages.
holds "releng/tools/Bench.java no longer compiles" \
  javac -proc:none -Xlint:all,-path,-classfile -Werror -cp "$home/plugins/*" -d bench-classes "$root/releng/tools/Bench.java"
