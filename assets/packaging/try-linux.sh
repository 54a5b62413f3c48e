#!/usr/bin/env bash
# Uses the `dotmark` on the PATH as a user would, outside the checkout: from the Debian package, the archive or
# `cargo install`. It needs Debian's xvfb, xdotool, libglib2.0-bin and weston.
set -euo pipefail
if [ -z "${TRYING:-}" ]; then
    TRYING=1 exec xvfb-run -a -s '-screen 0 1400x900x24' "$0" "$@"
fi
. "$(dirname "$0")/main-job.sh"
work=$(mktemp -d)
export DOTMARK_HOME=$work/home XDG_RUNTIME_DIR=$work LANG=C.UTF-8
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$work"

download_to_every_family
use_the_records

# A double click starts the desktop's program for the file's type. `cargo install` tells the desktop of none.
label='Crème brûlée/my ax350i.ron'
if [ -e "$(dirname "$(command -v dotmark)")/../share/applications/dotmark.desktop" ]; then
    gio open "$label"
else
    dotmark "$label" &
fi
await_window ax350i
kill "$(xdotool search --name ' - Dotmark' getwindowpid)"

# The protocol's trace shows that the window has its title, and has drawn a frame.
weston --backend=headless-backend.so --socket=wayland-try 2> weston.log &
await 'launching' weston.log
env -u DISPLAY WAYLAND_DISPLAY=wayland-try WAYLAND_DEBUG=client dotmark "$label" 2> wayland.log &
await 'set_title("my ax350i.* - Dotmark' wayland.log
await 'wl_surface.*attach(wl_buffer' wayland.log
echo "$(command -v dotmark) works: the command line, the database, and the window under X11 and Wayland."
