# Two windows and eight commands at once, for a user who has never run Nazca.
crowd=("${user[@]}" HOME="$scratch/crowd" NAZCA_JAVA_OPTIONS=-XX:TieredStopAtLevel=1)
windows=()
for name in first second; do
  cp school.json $name.json
  start $name.log "${crowd[@]}" DISPLAY="${DISPLAY:?the test needs a display}" XAUTHORITY="${XAUTHORITY:-$HOME/.Xauthority}" \
    GDK_BACKEND=x11 NO_AT_BRIDGE=1 nazca $name.json
  windows+=($!)
done
commands=()
for n in {1..8}; do
  start "command-$n.log" "${crowd[@]}" nazca analyze school.json --summary --format csv
  commands+=($!)
done
for n in {1..8}; do
  holds "command $n of eight failed:" eval 'wait ${commands[n - 1]} || { cat command-$n.log; false; }'
  holds "command $n gave another result" cmp command-1.log "command-$n.log"
done
expect 0 '^school.json,pass,' cat command-1.log
for name in first second; do
  holds "no window shows $name.json" eval 'timeout 120 xdotool search --sync --onlyvisible --name $name.json || { cat $name.log; false; }'
done
holds "a window has ended" kill "${windows[@]}"
wait "${windows[@]}" || true
holds "the workbench logged an error" eval '! grep -s -A4 "^!ENTRY [^ ]* 4 " "$scratch/crowd/.local/share/nazca/.metadata/.log"'
