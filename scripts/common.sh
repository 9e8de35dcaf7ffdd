# Shared by the set-up commands. Debian 12 and 13.
root=$(cd "$(dirname "$0")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/cam-design
run_packages="freecad libopenblas0-pthread python3-numpy python3-scipy python3-matplotlib python3-ezdxf python3-openpyxl"
test_packages="$run_packages python3-pytest python3-pip python3-venv git poppler-utils xvfb xauth libgl1-mesa-dri fonts-dejavu-core fonts-wqy-microhei"
journey_packages="xdotool openbox dbus-x11 at-spi2-core python3-pyatspi imagemagick"

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Install those of the named Debian packages that are missing.
install_missing() {
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    command -v apt-get >/dev/null || { echo "This needs Debian's apt-get; the README has other ways." >&2; exit 2; }
    echo "About to install with apt-get:$missing"
    as_root apt-get update -qq || echo "Some package lists could not be updated; going on with the others." >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing >/dev/null
}

# Keep a virtual environment in the folder $1 that has the requirements in the file $2.
install_with_pip() {
    cmp -s "$2" "$1/installed" && return 0
    echo "About to install with pip into $1:" $(cat "$2")
    /usr/bin/python3 -m venv --clear "$1"
    "$1/bin/pip" install -q -r "$2"
    cp "$2" "$1/installed"
}
