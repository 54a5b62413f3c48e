#!/usr/bin/env bash
# Builds a Debian package and a portable archive into target/dist. It needs Rust, Python 3, dpkg-deb and binutils.
set -euo pipefail
umask 022
cd "$(dirname "$0")/../.."

cargo build --release --locked
program=${CARGO_TARGET_DIR:-target}/release/dotmark
version=$("$program" --version | cut -d' ' -f2)
architecture=$(dpkg --print-architecture)
glibc=$(objdump -T "$program" | grep -o 'GLIBC_[0-9.]*' | cut -d_ -f2 | sort -V | tail -n 1)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
usr=$stage/deb/usr

install -D "$program" "$usr/bin/dotmark"
install -Dm644 assets/packaging/dotmark.desktop -t "$usr/share/applications"
install -Dm644 assets/packaging/dotmark.svg -t "$usr/share/icons/hicolor/scalable/apps"
install -Dm644 assets/packaging/dotmark-label.xml -t "$usr/share/mime/packages"
install -Dm644 README.md -t "$usr/share/doc/dotmark"
cp -r docs "$usr/share/doc/dotmark/"
assets/packaging/notices.py "$(rustc --print host-tuple)" > "$usr/share/doc/dotmark/THIRD-PARTY-NOTICES.txt"
"$program" man "$usr/share/man/man1"
gzip -9n "$usr"/share/man/man1/*.1
"$program" completions bash | install -Dm644 /dev/stdin "$usr/share/bash-completion/completions/dotmark"
"$program" completions zsh | install -Dm644 /dev/stdin "$usr/share/zsh/vendor-completions/_dotmark"
"$program" completions fish | install -Dm644 /dev/stdin "$usr/share/fish/vendor_completions.d/dotmark.fish"

# The window loads its libraries at run time, so no tool finds them in the binary.
install -Dm644 /dev/stdin "$stage/deb/DEBIAN/control" <<CONTROL
Package: dotmark
Version: $version
Architecture: $architecture
Maintainer: ${MAINTAINER:-Dotmark maintainers}
Installed-Size: $(du -sk "$usr" | cut -f1)
Section: utils
Priority: optional
Depends: libc6 (>= $glibc), libgcc-s1, libegl1, libgl1, libgl1-mesa-dri, libwayland-client0, libwayland-egl1, libx11-6, libx11-xcb1, libxcursor1, libxi6, libxkbcommon0, libxkbcommon-x11-0
Recommends: desktop-file-utils, shared-mime-info, tzdata, xdg-desktop-portal | zenity
Suggests: fonts-noto-core, fonts-noto-cjk | fonts-wqy-microhei
Description: label designer for industrial inkjet coders
 Designs date and lot codes, shows the dots they will print, and downloads
 them to Domino, Videojet, Diagraph, Hitachi and Markem-Imaje printers.
CONTROL

mkdir -p target/dist
dpkg-deb --root-owner-group --build "$stage/deb" "target/dist/dotmark_${version}_$architecture.deb"
tar --owner=0 --group=0 -czf "target/dist/dotmark-$version-linux-$(uname -m).tar.gz" \
    -C "$stage/deb" --transform "s|^usr|dotmark-$version|" usr
ls target/dist
