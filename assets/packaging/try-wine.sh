#!/usr/bin/env bash
# Installs what windows.sh built under Wine, and uses it against the virtual printers. It needs Debian's wine, xvfb,
# xdotool, socat and gcc-mingw-w64-x86-64. With a file name as its argument, it saves a picture of the window there.
set -euo pipefail
if [ -z "${TRYING:-}" ]; then
    TRYING=1 exec xvfb-run -a -s '-screen 0 1300x850x24' "$0" "$@"
fi
. "$(dirname "$0")/main-job.sh"
setup=$(realpath "$(dirname "$0")"/../../target/dist/dotmark-*-setup.exe)
picture=${1:+$(realpath "$1")}
work=$(mktemp -d)
export WINEPREFIX=$work/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LANG=C.UTF-8
trap 'wineserver -k || true; kill $(jobs -p) 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$work"
wineboot -i

# Wine 8 lacks this library, which Rust's standard library loads.
x86_64-w64-mingw32-gcc -shared -xc - -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" -ladvapi32 <<'C'
unsigned char SystemFunction036(void *bytes, unsigned long count);
__declspec(dllexport) int ProcessPrng(void *bytes, unsigned long long count) { return SystemFunction036(bytes, count); }
C

wine "$setup" /S
programs=$(dirname "$(find "$WINEPREFIX/drive_c/users" -name dotmark.exe)")
dotmark() { wine "$programs/dotmark.exe" "$@"; }

download_to_every_family
use_the_records

socat pty,raw,echo=0,link=near pty,raw,echo=0,link=far &
sleep 1
wine reg add 'HKLM\Software\Wine\Ports' /v COM10 /d "$(realpath near)" /f > /dev/null
wine reg add 'HKLM\Software\Wine\Ports' /v COM11 /d "$(realpath far)" /f > /dev/null
ln -sf "$(realpath near)" "$WINEPREFIX/dosdevices/com10"
ln -sf "$(realpath far)" "$WINEPREFIX/dosdevices/com11"
download ax350i 'serial:COM11?flow=none' 'serial:COM10?flow=none'

mkdir -p "$WINEPREFIX/dosdevices/unc/server/share"
dotmark new --model ax350i --line SHARED -o '\\server\share\a label.ron'
[ "$(dotmark render '\\server\share\a label.ron')" = SHARED ]
status=0
dotmark check missing.ron 2> /dev/null || status=$?
[ "$status" = 1 ]

# `start` opens a file as a double click does. Windows adds a user's file types to the computer's, but Wine does not.
wine reg copy 'HKCU\Software\Classes' 'HKLM\Software\Classes' /s /f > /dev/null
wine start 'Crème brûlée\my vj1880.ron'
await_window vj1880
if [ -n "$picture" ]; then
    sleep 5
    import -window root "$picture"
fi
wineserver -k

# The uninstaller works from a copy of itself, which outlives the command.
wine "$programs/uninstall.exe" /S
wineserver -w
[ ! -e "$programs" ]
if wine reg query 'HKCU\Software\Classes\Dotmark.Label' > /dev/null; then
    exit 1
fi
echo 'The installer, the command line, the database and the window work under Wine.'
