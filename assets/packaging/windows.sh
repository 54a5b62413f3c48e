#!/usr/bin/env bash
# Builds a portable zip and an installer for Windows into target/dist, on Linux. It needs Debian's
# gcc-mingw-w64-x86-64, nsis, python3 and zip, and either `rustup target add x86_64-pc-windows-gnu` or RUST_SOURCE, the
# `library` folder of rust-src, from which the standard library is then built.
set -euo pipefail
cd "$(dirname "$0")/../.."

target=x86_64-pc-windows-gnu
build=(cargo build --release --locked --features launcher --target "$target")
if [ -n "${RUST_SOURCE:-}" ]; then
    RUSTC_BOOTSTRAP=1 __CARGO_TESTS_ONLY_SRC_ROOT=$RUST_SOURCE "${build[@]}" -Zbuild-std
else
    "${build[@]}"
fi
version=$(cargo pkgid | sed 's/.*[#@]//')
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
name=dotmark-$version
dist=$PWD/target/dist

mkdir -p "$stage/$name" "$dist"
cp -r "${CARGO_TARGET_DIR:-target}/$target"/release/dotmark{,-window}.exe README.md docs "$stage/$name/"
assets/packaging/notices.py "$target" > "$stage/$name/THIRD-PARTY-NOTICES.txt"
rm -f "$dist/$name-windows.zip"
(cd "$stage" && zip -qr "$dist/$name-windows.zip" "$name")
makensis -V2 "-DVERSION=$version" "-DFILES=$stage/$name" "-DOUTPUT=$dist/$name-setup.exe" assets/packaging/dotmark.nsi
ls "$dist"
