# Each edition taken out of the product in turn.
mkdir -p partial/configuration
cp -r "$home/plugins" "$home/nazca" partial
cp -r "$home"/configuration/* partial/configuration
ln -s "$home/runtime" partial
chmod -R u+w partial
nazca editions --format json | sed -n 's/^ *"\(id\|bundle\)": "\(.*\)",*$/\2/p' | paste - - >editions.txt
others=$(($(wc -l <editions.txt) - 1))
holds "there are too few editions" test "$others" -ge 8
while read -r id bundle; do
  grep -v "^$bundle," "$home"/configuration/*/bundles.info >partial/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
  expect 0 "^ +school.json( +(pass|incomplete) [0-9.]+%){$others}\$" "${user[@]}" partial/nazca compare school.json --summary
  never "^ +File.* $id( |\$)"
done <editions.txt
