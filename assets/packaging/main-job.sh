# shellcheck shell=bash
# The scripts that try a package share these steps. They run in an empty folder, with the package's program as `dotmark`.

# Waits until the file $2 has the text $1.
await() {
    for _ in $(seq 600); do
        grep -qs "$1" "$2" && return
        sleep 0.1
    done
    echo "no \"$1\" in $2" >&2
    return 1
}

# Downloads a label to a virtual printer of the model $1 that listens on $2, at the address $3 or else the one that it
# names, and compares its next print.
download() {
    local label="Crème brûlée/my $1.ron" prints="Crème brûlée/prints $RANDOM"
    mkdir -p 'Crème brûlée'
    dotmark new --model "$1" --line 'USE BY {batchdate+10d:DD/MM/YY}' --line 'N {counter:0001..9999}' -o "$label"
    rm -f said sent
    dotmark simulate "$1" --listen "$2" --prints "$prints" > said < <(await yes sent && echo print) &
    await 'listening on' said
    dotmark send "$label" --to "${3:-$(sed 's/listening on //; s/\r//' said)}" --batch-date 2026-12-28 --yes | tail -n 1
    echo yes > sent
    await 'printed 1' said
    diff "$prints/1.txt" <(printf 'USE BY 07/01/27\nN 0001\n')
}

download_to_every_family() {
    for model in ax350i vj1880 g20i series2 hitachi-ux imaje-9040; do
        download "$model" tcp://127.0.0.1:0
    done
}

# The downloads must be in the database, which must be sound and can be backed up.
use_the_records() {
    dotmark read 'USE BY 07/01/27' > traced
    [ "$(grep -c 'tcp://' traced)" -ge 6 ]
    dotmark database backup records.backup
    dotmark database verify
}

# Waits for a window that shows the label of the model $1.
await_window() {
    timeout 90 xdotool search --sync --onlyvisible --name "my $1.* - Dotmark" > /dev/null
}
