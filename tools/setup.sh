#!/bin/sh
# Installs the Debian packages that are missing. Given postgis or window, it installs that too;
# given a folder, it installs the Python tools into it.
set -eu
as_root=""
[ "$(id -u)" = 0 ] || as_root=sudo

need() {
    missing=""
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing"
    $as_root apt-get update -qq
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive PATH="$PATH:/usr/sbin:/sbin" \
        apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

need qgis python3-qgis qgis-providers python3-numpy python3-gdal python3-pyproj \
    python3-scipy python3-markdown python3-venv gdal-bin proj-bin proj-data qttools5-dev-tools git

if [ "${1:-}" = window ]; then
    need xvfb xauth fonts-dejavu-core
    exit 0
fi

if [ "${1:-}" = postgis ]; then
    need postgresql-common
    version=$(/usr/share/postgresql-common/supported-versions | tail -n 1)
    # The server's package would otherwise create a cluster, and leave it running.
    setting=/etc/postgresql-common/createcluster.d/roma40.conf
    if [ ! -e "/usr/share/postgresql/$version/extension/postgis.control" ]; then
        echo "create_main_cluster = false" | $as_root install -D /dev/stdin "$setting"
        trap '$as_root rm -f "$setting"' EXIT
        need "postgresql-$version-postgis-3" "postgresql-$version-postgis-3-scripts"
    fi
    exit 0
fi

venv=${1:-}
[ -n "$venv" ] || exit 0
wanted=$(/usr/bin/python3 --version; pwd; cat tools/requirements.txt "$0")
if [ "$wanted" != "$(cat "$venv/installed" 2>/dev/null)" ]; then
    /usr/bin/python3 -m venv --clear --system-site-packages "$venv"
    "$venv/bin/pip" install --quiet --requirement tools/requirements.txt
    # For mypy alone: each system's numpy has other type hints, and those of 2.2 are faulty.
    /usr/bin/python3 -m venv --without-pip "$venv/typing"
    "$venv/bin/pip" --python "$venv/typing/bin/python" install --quiet numpy==2.3.2
    echo "$wanted" >"$venv/installed"
fi
