#!/usr/bin/env bash
# pictures.sh [DOTMARK] retakes the pictures of the guide. It needs Debian's xvfb, xdotool and imagemagick.
set -euo pipefail
if [ -z "${TAKING_PICTURES:-}" ]; then
    TAKING_PICTURES=1 exec xvfb-run -a -s '-screen 0 1280x800x24' "$0" "$@"
fi
folder=$(dirname "$0")/pictures
DOTMARK_HOME=$(mktemp -d)
export DOTMARK_HOME
"${1:-$folder/../../target/release/dotmark}" &
trap 'kill $!; rm -rf "$DOTMARK_HOME"' EXIT
timeout 60 xdotool search --sync --onlyvisible --name ' - Dotmark' windowmove 0 0 windowfocus
mkdir -p "$folder"

click() { xdotool mousemove "$1" "$2" sleep 0.4 click 1 sleep 1; }
key() { xdotool key "$@" sleep 1; }
take() { xdotool mousemove 700 790 sleep 2 && import -window root -strip "$folder/$1.png"; }

key F9
take window
key ctrl+n
take templates
key Escape
click 405 329 # Jump to next
click 405 472 # New year
take new-year
click 490 329 # Now
click 370 418 # Shelf life
xdotool type 18
click 448 418 # its unit
click 440 568 # months
take problem
