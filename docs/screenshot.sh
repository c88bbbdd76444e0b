#!/usr/bin/env bash
# Makes docs/town.png from the real game. It needs Xvfb, xdotool and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'kill $(jobs -p); rm -rf "$work"' EXIT
go build -o "$work" ./cmd/concert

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
xdotool mousemove 150 "${LINE:-330}" click 1 # a line of the story feed opens the inspector
sleep 1
xdotool mousemove 600 20
sleep 2
import -window "$window" -strip -define png:compression-level=9 docs/town.png
