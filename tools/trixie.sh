#!/bin/sh
# Runs make test on Debian 13 (QGIS 3.40, numpy 2), in a chroot that is built once. Needs root.
# Given the word backports, it builds another chroot, with QGIS 3.44 from trixie-backports.
set -eu
[ "$(id -u)" = 0 ] || exec sudo -E sh "$0" "$@"
PATH="$PATH:/usr/sbin:/sbin"
backports=${1:+-backports}
root=${TRIXIE_ROOT:-/var/tmp/roma40-trixie}$backports

if [ ! -e "$root/ready" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$root"
    touch "$root/ready"
fi

# The chroot reaches the network as this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/apt/apt.conf.d/*prox* \
    /usr/local/share/ca-certificates /etc/ssl/certs/ca-certificates.crt \
    "${PIP_CONFIG_FILE:-}" "${PIP_CERT:-}" "${SSL_CERT_FILE:-}" "${REQUESTS_CA_BUNDLE:-}"; do
    [ ! -e "$file" ] || cp -rL --parents --remove-destination "$file" "$root"
done

if [ -n "$backports" ]; then
    sed -n 's/ trixie main$/ trixie-backports main/p' "$root/etc/apt/sources.list" \
        >"$root/etc/apt/sources.list.d/backports.list"
    printf 'Package: src:qgis\nPin: release n=trixie-backports\nPin-Priority: 990\n' \
        >"$root/etc/apt/preferences.d/qgis"
fi

work="$root/build/roma40"
mkdir -p "$work"
find "$work" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -cf - | tar -xf - -C "$work"
[ ! -d ../shared ] || cp -rLuT ../shared "$root/build/shared"

# QGIS finds its own files through /proc, which only a private mount namespace keeps tidy.
unshare --mount sh -c 'mount -t proc proc "$0/proc"; exec chroot "$0" make -C /build/roma40 test' "$root"
