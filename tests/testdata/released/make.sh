#!/usr/bin/env bash
# Has the first release write this folder, other than keeper/ and add-on/. Running it again must change nothing.
set -euo pipefail
cd "$(dirname "$0")"
release=$(mktemp -d)
trap 'rm -rf "$release"' EXIT
git -C ../../.. archive 74771f4 | tar -x -C "$release"
cp -r keeper "$release/cmd/"
(cd "$release" && go build -buildvcs=false -o bin/ ./cmd/keeper ./cmd/townsfolk)

rm -rf cases examples map plans saves output
mkdir -p examples map output saves/worlds saves/towns
cp -r "$release/scripting/testdata/cases" "$release/worldsim/plans" .
cp "$release/scripting/testdata/v1/plans.lua" cases/every-wait.lua
cp -r "$release"/examples/{goplans,minimal,negotiation,office,robbery} examples/
rm examples/goplans/main_test.go
cp -r "$release/cmd/townsfolk/starter" examples/
cp "$release"/maps/{town.tmx,town.tsx,tiles.png} map/

"$release/bin/keeper" write
"$release/bin/keeper" worlds >output/worlds.txt
"$release/bin/keeper" towns >output/towns.txt
for script in cases/*.lua examples/{negotiation,office,robbery,starter}; do
  echo "== $script"
  "$release/bin/townsfolk" run "$script" 2>/dev/null
done >output/scripts.txt
