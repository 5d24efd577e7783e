#!/bin/sh
# Adds the unpacked program to this user's menu, and opens .isocol files with it. Needs no administrator.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/mime/packages" "$data/icons/hicolor/scalable/apps"
{ grep -v '^Exec=' "$here/isocol.desktop"; printf 'Exec="%s/isocol-gui" %%f\n' "$here"; } > "$data/applications/isocol.desktop"
cp "$here/isocol-mime.xml" "$data/mime/packages/isocol.xml"
cp "$here/isocol.svg" "$data/icons/hicolor/scalable/apps/"
command -v update-mime-database > /dev/null && update-mime-database "$data/mime"
command -v update-desktop-database > /dev/null && update-desktop-database "$data/applications"
echo "Isocol is in the menu."
