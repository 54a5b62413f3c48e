#!/usr/bin/env bash
# kill.sh DOTMARK kills the program at each file call of a save, a settings change and a logged download, and checks
# that nothing is lost. It needs strace.
set -euo pipefail
dotmark=$(realpath "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export DOTMARK_HOME=$work/home
command -v strace > /dev/null

# Runs the command once for each call that it makes, and is killed at that call. `prepare` and `verify` frame each run.
at_every_step() {
    local kills=0 status
    for call in openat write pwrite64 ftruncate unlink fsync fdatasync fchmod rename renameat flock mkdir close; do
        for nth in $(seq 200); do
            prepare
            status=0
            { strace -fo /dev/null -e "inject=?$call:signal=KILL:when=$nth" "$dotmark" "$@" || status=$?; } > /dev/null 2>&1
            verify || { echo "$1: something was lost by a kill at $call $nth" >&2; exit 1; }
            [ $status = 137 ] || break
            kills=$((kills + 1))
        done
    done
    [ $kills -ge 8 ] || { echo "$1 was killed only $kills times" >&2; exit 1; }
    echo "$1: killed at $kills steps, and nothing was lost"
}

prepare() { "$dotmark" new --model ax350i --line OLD -o a.ron; }
verify() { "$dotmark" render a.ron | grep -qxE 'OLD|NEW'; }
at_every_step new --model ax350i --line NEW -o a.ron

"$dotmark" printers save first --address tcp://127.0.0.1:1 --model ax350i
prepare() { "$dotmark" printers forget second 2> /dev/null || true; }
verify() { "$dotmark" printers list | grep first > /dev/null; }
at_every_step printers save second --address tcp://127.0.0.1:1 --model ax350i

# A download to a port that is not there is logged like any other. Whatever was in the log must still start it.
"$dotmark" send a.ron --to serial:nowhere 2> /dev/null || true
prepare() { "$dotmark" log --events > before; }
verify() { "$dotmark" log --events > after && cmp -s -n "$(stat -c %s before)" before after && "$dotmark" database verify > /dev/null; }
at_every_step send a.ron --to serial:nowhere
