# shellcheck shell=bash
# For the checks that run in a fresh Debian. They need root and debootstrap, and call prepare_root, then in_root.

die() {
    echo "$(basename "$0"): $*" >&2
    exit 1
}

apt_setting() {
    apt-config dump --format '%v%n' "$1" | head -n 1
}

# The first source of Debian's main archive, as opposed to security updates and third parties.
debian_mirror() {
    # shellcheck disable=SC2016 # apt fills these in
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' 'Component: main' | head -n 1
}

make_root() {
    local mirror scheme proxy
    mirror=$(debian_mirror)
    if [ -z "$mirror" ]; then
        apt-get update -qq
        mirror=$(debian_mirror)
    fi
    [ -n "$mirror" ] || die "apt is not configured with a Debian mirror."

    for scheme in http https; do
        proxy=$(apt_setting "Acquire::$scheme::Proxy")
        case $proxy in '' | DIRECT | false) ;; *) export "${scheme}_proxy=$proxy" ;; esac
    done
    isolated debootstrap --variant=minbase "$1" "$root" "$mirror"
}

# The root reaches the mirror in the way that this machine does.
copy_apt_settings() {
    apt-config dump | { grep -iE '^Acquire::(https?::|Check-|Retries)' || true; } >"$root/etc/apt/apt.conf.d/90host"
    local file
    for file in /etc/apt/auth.conf /etc/apt/auth.conf.d/*.conf; do
        if [ -f "$file" ]; then install -D -m 600 "$file" "$root$file"; fi
    done
    # Installing a package starts no service, and need not wait for the disk.
    printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$root/usr/sbin/policy-rc.d"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
}

# Mounts and processes of the command end with it. It runs in the background so that a signal is handled at once.
isolated() {
    unshare --mount --propagation private --pid --fork --kill-child "$@" &
    child=$!
    local status=0
    wait "$child" || status=$?
    child=
    return "$status"
}

clean_up() {
    if [ -n "$child" ]; then
        kill -KILL "$child" 2>/dev/null || true
        wait "$child" 2>/dev/null || true
    fi
    if [ -n "$scratch" ]; then rm -rf --one-file-system "$scratch"; fi
}

# prepare_root RELEASE [FOLDER] sets $root. A FOLDER is kept, and made only if it is missing.
prepare_root() {
    [ "$(id -u)" = 0 ] || die "this needs root."
    child=
    scratch=
    trap clean_up EXIT
    trap 'exit 1' HUP INT TERM

    root=${2:-}
    if [ -z "$root" ]; then
        # Not in /tmp, which is often small or mounted without devices.
        scratch=$(mktemp -d "${TMPDIR:-/var/tmp}/shoebox-$1.XXXXXX")
        root=$scratch/root
    fi
    root=$(realpath -m "$root")
    [ "$root" != / ] || die "the root must be a folder of its own."

    if [ ! -e "$root/etc/debian_version" ]; then
        command -v debootstrap >/dev/null || die "debootstrap is not installed."
        make_root "$1"
    fi
    grep -qx "VERSION_CODENAME=$1" "$root/usr/lib/os-release" || die "$root is not a root of Debian $1."
    copy_apt_settings
}

# in_root FOLDER [NAME=VALUE...] COMMAND...
in_root() {
    local name passed_on=()
    for name in http_proxy https_proxy no_proxy; do
        if [ -n "${!name:-}" ]; then passed_on+=("$name=${!name}"); fi
    done
    # shellcheck disable=SC2016 # the inner shell fills these in
    isolated sh -ec 'mount -t proc proc "$1/proc"; mount --rbind /dev "$1/dev"; exec chroot "$@"' sh "$root" \
        env -i -C "$1" HOME=/root PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive "${passed_on[@]}" "${@:2}"
}
