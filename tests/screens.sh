#!/usr/bin/env bash
# screens.sh DOTMARK FOLDER [SIZE THEME] photographs every screen and dialog, on virtual printers.
# With no size and theme it takes all six sets. drive_window.sh says what it needs.
set -euo pipefail
dotmark=$(realpath "$1")
folder=$(realpath -m "$2")
if [ $# -lt 4 ]; then
    for size in 1024x700 1366x768 3840x2160; do
        for theme in Light Dark; do "$0" "$dotmark" "$folder/$size-$theme" $size $theme; done
    done
    exit
fi
size=$3 theme=$4
if [ -z "${HAS_SCREEN:-}" ]; then
    HAS_SCREEN=1 exec xvfb-run -a -s "-screen 0 ${size}x24" "$0" "$@"
fi
templates=$(realpath "$(dirname "$0")/../assets/templates")
# The 4K screen is shown at 200%.
scale=$([ "$size" = 3840x2160 ] && echo 2 || echo 1)
width=$((${size%x*} / scale)) height=$((${size#*x} / scale))
mkdir -p "$folder"
source "$(dirname "$0")/drive_window.sh"

# printer LINE NAME MODEL [FAULT] starts a virtual printer and saves it.
printer() {
    simulate "${@:3}"
    "$dotmark" printers save "$2" --line "$1" --model "$3" --address "$address"
}
printer 'Line 1' 'Can coder' ax350i
printer 'Line 1' 'Case coder' series2
printer 'Line 2' 'Pot coder' vj1880 --low-ink
printer 'Line 3' 'Bottle coder' ax350i --fault
new_can_label
"$dotmark" new --model series2 --name CASE -o Case.ron --line '24 X COLA' --line 'BB {date+270d:DD/MM/YY}'
"$dotmark" new --model ax350i --name DAIRY -o Dairy.ron --line '{ask:Name} {ask:Lot}' --line '{batchdate+{ask:Days}d:DD MMM YY}'
"$dotmark" new --model vj1880 --name SERIALS -o Serials.ron --line 'SN {serial:Code:8}'
printf 'Item,Name,Days\n4711,MILK,10\n4712,CREAM,21\n' >products.csv
{ echo Code && seq 10000001 10000040; } >codes.csv
cp "$templates/drug-pack.ron" 'Drug carton.ron'
"$dotmark" products Dairy.ron --use products.csv
"$dotmark" printers assign 'Cola can.ron' 'Can coder'
for sent in 'Cola can:Can coder' 'Case:Case coder' 'Cola can:Pot coder'; do
    "$dotmark" send "${sent%:*}.ron" --to "${sent#*:}" --yes
done
start "$width" "$height" "$theme"

take() {
    point 34 400 && sleep "$pause"
    import -window root -strip "$folder/$1.png"
}
# dialog NAME COMMAND photographs what a command opens, and closes it again.
dialog() { run "$2" && take "$1" && key Escape; }
open() { key ctrl+o && name_file "$1"; }

key F9 && take design
key ctrl+n && take new && key Escape
key alt+f && take menu && key Escape
key ctrl+k && take palette && key Escape
key ctrl+o && sleep 1 && take open && key Escape
click $((width - 190)) 211 && write 18m && take problem
key ctrl+w && take unsaved && key Escape ctrl+z
click $((width - 400)) $((height - 81)) && take next-change && key Escape
key F1 && take guide && key Escape
# Beside the screen, the guide stays open until F1 is pressed again.
if [ "$width" -ge 1340 ]; then key F1; fi
dialog about About
dialog fonts Fonts

open 'Cola can.ron' && take can
click 150 341 && take pack
key F9 && click $((width - 200)) $((height - 40)) && take result
dialog device-panel 'Choose the printer'
dialog calendar-check 'Calendar check'
dialog trace Trace
dialog convert Convert
dialog proof Proof
dialog code-calendar 'Code calendar'
dialog approve Approve
dialog versions 'Compare versions'
dialog approved-only 'Approved labels'
dialog compare 'Is this printer'
key F8
page=0
for name in tasks stored-labels fill-in settings profile traffic take-over commissioning; do
    click 150 $((116 + 32 * page++)) && take "printer-$name"
done
key F7 && take plant
click $((width - 80)) 59 && take add-printer && key Escape
key ctrl+l && take records
key ctrl+comma && take settings

open Case.ron && take case
open 'Drug carton.ron' && take drug-carton
open Serials.ron && sleep 1 && key F9 && click 150 $((height - 282)) && name_file codes.csv && take serials
open Dairy.ron && take prompts
write 4712 && key Return && take product
dialog product-table 'Product table'
run "Run" && write 4711 && key Return && take operator

stop
start "$width" "$height" "$theme" demo
take run
write 1002 && key Return && take run-values
write T600 && key Return && sleep 1 && take run-codes
click 300 $((height - 50)) && sleep 2 && click 300 $((height - 50)) && take run-check
write WRONG && key Return Return && sleep 1 && take run-hold
stop
