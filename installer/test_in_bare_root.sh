#!/bin/sh
# Runs the bundle's self-test in a minimal Debian that has no Python and no network, as an unprivileged user.
# Needs root and debootstrap. Usage: installer/test_in_bare_root.sh [MIRROR]
set -eu
cd "$(dirname "$0")/.."
root=build/bare-root
[ -x $root/bin/sh ] || debootstrap --variant=minbase bookworm $root "$@"
if chroot $root sh -c 'command -v python3'; then echo "This root has Python." >&2; exit 1; fi

place="/tmp/Моя папка"
rm -rf "$root$place"
mkdir -m 777 "$root$place"
tar -xf dist/isocol-*-linux-*.tar.xz -C "$root$place"
cp dist/isocol_*.deb $root/tmp/isocol.deb
chroot $root dpkg --install /tmp/isocol.deb

inside() {
    unshare --net --mount sh -c 'mount -t proc proc "$0/proc" && exec chroot --userspec=65534:65534 "$0" "$@"' $root \
        env -i PATH=/usr/bin HOME="$place" PROJ_DATA=/nowhere GDAL_DATA=/nowhere "$@"
}
inside "$place/isocol/isocol-gui" --self-test
inside isocol-gui --self-test
inside isocol sheet 51.672 39.184 --scale 10000
