#!/usr/bin/env bash
# pictures.sh [DOTMARK] follows the walk-throughs of guide/ in the real window, and retakes the manual's pictures.
# It clicks at fixed places, so look at the pictures afterwards. tests/drive_window.sh says what it needs.
set -euo pipefail
if [ -z "${HAS_SCREEN:-}" ]; then
    HAS_SCREEN=1 exec xvfb-run -a -s '-screen 0 1400x900x24' "$0" "$@"
fi
docs=$(realpath "$(dirname "$0")")
dotmark=$(realpath "${1:-$docs/../target/release/dotmark}")
export DOTMARK_LANG=en
source "$docs/../tests/drive_window.sh"

# take NAME WIDTHxHEIGHT+LEFT+TOP keeps that part of the window, with a palette.
take() {
    point 1399 899 && settle
    import -window root -crop "$2" +repage miff:- |
        convert - +dither -colors 128 -strip -define png:compression-level=9 "PNG8:$docs/pictures/$1.png"
}

new_can_label
start 1366 768 Light 'Cola can.ron'
key F9 && take can 1366x768+0+0
stop

# Set a date
start 1024 700 Light
key ctrl+n && take new 848x604+88+48 && key Escape
click 846 211 && key ctrl+a && write 3w && key Return && take dates-properties 292x452+725+70
click 650 619 && click 630 527 && take dates-next-change 456x570+268+70
click 562 619 && click 846 211 && key ctrl+a && write 18m && key Return && take dates-problem 756x530+268+70
stop

# Your first label
simulate ax350i
start 1024 700 Light
click 846 211 && key ctrl+a && write 10 && click 930 670 && take design 1024x700+0+0
click 130 509 && key Delete && click 120 481 && click 225 193 && click 920 268 && write Lot
click 170 619 && write A7 && take first-label-lot 956x570+68+70
click 190 670 && click 270 376 && click 240 441
click 270 410 && write 127.0.0.1 && click 210 444 && key ctrl+a && write "${address##*:}"
key F9 && settle && run 'Test connection' && take first-label-connect 956x200+68+326
stop

# A changeover and a pack check
start 1024 700 Light demo
settle && take run 1024x659+0+41
click 570 652 && click 700 250 && settle && write T600 && take changeover-values 1024x250+0+101
click 300 652 && settle && take changeover-codes 1024x290+0+101
click 300 652 && settle && click 300 652 && write 'USE BY 2' && take pack-check-type 1024x236+0+101
key Return && settle && click 900 652 && take pack-check-hold 1024x200+0+101
stop

# A product list, an approval and a complaint
printf '%s\n' 'number,name,label:pot,label:case,days,case text' \
    '1002,Cherry yogurt 150 g,POT,CASE,24,CHERRY YOGURT 150G' \
    '1005,Mango yogurt 150 g,POT,CASE,21,MANGO YOGURT 150G' >products.csv
start 1024 700 Light demo
click 597 20 && settle && click 965 71 && click 34 165 && settle
click 500 240 && click 983 158 && settle
click 130 438 && key F2 ctrl+a && write 'BEST BEFORE ' && key Return ctrl+s && settle
write 'New wording' && click 410 395 && take approval-save 536x236+244+232
click 698 437 && settle && click 34 165 && click 280 100 && click 955 100 && name_file products.csv
take product-list-import 816x292+104+204
click 870 465 && settle && click 672 20 && settle && click 900 163 && settle
write 'Specification of May' && take product-list-approve 796x340+114+180
click 850 488 && settle && click 205 100 && click 500 240 && click 812 372 && settle
click 400 532 && write 'Matches the specification'
take approval-review 896x512+64+94
# The news of the approval covers the next box for a while.
click 858 574 && sleep 20 && key ctrl+l && settle && click 660 163 && write Q411 && settle && take complaint-trace 956x420+68+135
click 790 462 && settle && take complaint-report 760x350+132+140
stop
