# Helpers for the scripts that use the real window. The caller sets dotmark to the program, and may set scale.
# They need Debian's xvfb, xdotool and imagemagick. A slow computer needs a longer PAUSE, in seconds.
pause=${PAUSE:-0.4}
scale=${scale:-1}
DOTMARK_HOME=$(mktemp -d)
export DOTMARK_HOME WINIT_X11_SCALE_FACTOR=$scale
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$DOTMARK_HOME"' EXIT
cd "$DOTMARK_HOME"

# start WIDTH HEIGHT THEME [ARGUMENT...] opens a window that remembers nothing of the last one.
start() {
    rm -rf recovery
    echo "(version: 2, size: ($1, $2), theme: $3)" >window.ron
    # With no desktop's dialog to be found, files are named in the window's own path box.
    PATH=/nonexistent DBUS_SESSION_BUS_ADDRESS=disabled: "$dotmark" "${@:4}" &
    window=$!
    timeout 90 xdotool search --sync --onlyvisible --name ' Dotmark$' windowmove 0 0
    settle
    xdotool search --name ' Dotmark$' windowfocus
}
stop() { kill "$window" && { wait "$window" || true; }; }
settle() { sleep "$pause" "$pause" "$pause" "$pause"; }
key() { for name in "$@"; do xdotool key "$name" sleep "$pause"; done; }
write() { xdotool type -- "$1" && sleep "$pause"; }
# Places are in points.
point() { xdotool mousemove $(($1 * scale)) $(($2 * scale)) sleep "$pause"; }
click() { xdotool mousemove $(($1 * scale)) $(($2 * scale)) click 1 sleep "$pause"; }
run() { key ctrl+k && write "$1" && key Return; }
name_file() { settle && key ctrl+a && write "$DOTMARK_HOME/$1" && key Return; }

# simulate MODEL [FLAG...] starts a virtual printer on loopback, and sets address.
simulate() {
    local log
    log=$(mktemp -p "$DOTMARK_HOME")
    "$dotmark" simulate "$@" --listen tcp://127.0.0.1:0 >"$log" 2>&1 &
    until address=$(grep -o 'tcp://[0-9.:]*[0-9]' "$log"); do sleep 0.1; done
}

new_can_label() {
    "$dotmark" new --model ax350i --name COLA -o 'Cola can.ron' --align centre --pack can-bottom --diameter 40 \
        --packs-per-minute 900 --spacing 70 --line 'BB {date+270d:DD MMM YYYY}' --line 'L{date:YJJJ} {date:hh:mm}'
}
