#!/usr/bin/env bash
# Installs what windows.sh built under Wine, and uses it against the virtual printers. It needs Debian's wine, xvfb,
# xdotool, socat and gcc-mingw-w64-x86-64. With a file name as its argument, it saves a picture of the window there.
set -euo pipefail
if [ -z "${TRYING_WINE:-}" ]; then
    TRYING_WINE=1 exec xvfb-run -a -s '-screen 0 1300x850x24' "$0" "$@"
fi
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
await() { for _ in $(seq 300); do grep -q "$1" "$2" && return; sleep 0.1; done; echo "no \"$1\" in $2" >&2; return 1; }

# Downloads to a virtual printer that listens on $2, at the address $3 or else the one that it names.
download() {
    local label="Crème brûlée/$1 label.ron" prints="Crème brûlée/prints $RANDOM"
    dotmark new --model "$1" --line 'USE BY {batchdate+10d:DD/MM/YY}' --line 'N {counter:0001..9999}' -o "$label"
    : > said
    dotmark simulate "$1" --listen "$2" --prints "$prints" > said < <(await sent done 2>/dev/null || await sent done; echo print) &
    await 'listening on' said
    dotmark send "$label" --to "${3:-$(sed 's/listening on //; s/\r//' said)}" --batch-date 2026-12-28 --yes | tail -n 1
    echo sent > done
    await 'printed 1' said
    : > done
    diff "$prints/1.txt" <(printf 'USE BY 07/01/27\nN 0001\n')
}
mkdir 'Crème brûlée'
: > done
for model in ax350i vj1880 g20i series2; do
    download "$model" tcp://127.0.0.1:0
done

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

wine "$programs/dotmark-window.exe" &
timeout 60 xdotool search --sync --onlyvisible --name ' - Dotmark' > /dev/null
if [ -n "$picture" ]; then
    sleep 5
    import -window root "$picture"
fi
echo 'The installer, the command line and the window work under Wine.'
