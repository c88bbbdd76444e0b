#!/usr/bin/env bash
# Makes docs/town.png and docs/heist.png from the real games. It needs Xvfb, xdotool and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'kill $(jobs -p); rm -rf "$work"' EXIT
go build -o "$work" ./cmd/concert ./examples/heist

Xvfb -displayfd 1 -screen 0 1280x720x24 -nolisten tcp -noreset >"$work/display" &
until [ -s "$work/display" ]; do sleep 0.1; done
DISPLAY=:$(cat "$work/display")
export DISPLAY

"$work/concert" -seed "${SEED:-5}" -from 19:50 -ill spectator@20:10:critical -mute -json >"$work/events" &
window=$(xdotool search --sync --onlyvisible --name Townsfolk)
xdotool windowfocus "$window"
reach() { until grep -q "$1" "$work/events"; do sleep 0.05; done; }
press() { xdotool key "$@"; sleep 0.5; }

sleep 1
press 3
reach '"time":"20:0[5-9]'
press 2
reach '"time":"20:1[3-9]'
press space
xdotool mousemove 150 "${LINE:-575}" click 1 # a line of the story feed opens the inspector
sleep 1
xdotool mousemove 600 20
sleep 2
import -window "$window" -strip -define png:compression-level=9 docs/town.png
kill %2

# The heist: take the key behind Odile's back, and walk into the gallery until someone gives chase.
"$work/heist" -seed "${HEIST_SEED:-3}" -trace -save "$work/slot" >"$work/events" &
sleep 2
window=$(xdotool search --sync --onlyvisible --name "The Ember")
xdotool windowfocus "$window"
visit() { # in pixels of the map
  camera=$(tail -n 2 "$work/events" | grep -om1 '"camera":[0-9]*' | cut -d: -f2)
  xdotool mousemove --window "$window" $((($1 - camera) * 3)) $(($2 * 3)) sleep 0.1 click 1
}
press Return
visit 216 69
reach '"talking":true'
press 3
sleep 1
visit 264 85
reach '"key":true'
visit 312 128
reach '"shut":false'
visit 440 128
reach '"hunted":true'
sleep "${HEIST_DELAY:-0.3}"
import -window "$window" png:- | convert - -sample 640x480 -strip -define png:compression-level=9 docs/heist.png
