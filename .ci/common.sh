# shellcheck shell=bash
# What the scripts in this folder share.

step() { printf '\n== %s\n' "$*"; }

install_packages() {
    if [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>&1 | sort -u)" != installed ]; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
            -o DPkg::Lock::Timeout=600 "$@" >/dev/null
    fi
}
