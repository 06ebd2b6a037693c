# shellcheck shell=bash
# Functions shared by the scripts in this directory.

export PATH="${CARGO_HOME:-$HOME/.cargo}/bin:$PATH"

step() { printf '\n== %s\n' "$*"; }

install_packages() {
    if [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>&1 | sort -u)" != installed ]; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
            -o DPkg::Lock::Timeout=600 "$@" >/dev/null
    fi
}

# Copies the working tree, except for the files that git ignores, into the directory $1.
copy_working_tree() {
    mkdir -p "$1"
    git ls-files -z --cached --others --exclude-standard |
        tar --create --null --ignore-failed-read --files-from=- | tar --extract --touch -C "$1"
}

# Runs a command, and shows its output only if it fails.
silently() {
    local output
    output=$("$@" 2>&1) || { printf '%s\n' "$output" && return 1; }
}

# Fails unless the extension exports only its boot symbol. $1 is the directory that contains auto/Term/Cap/Cap.so.
check_exports() {
    nm --dynamic --defined-only --just-symbols "$1/auto/Term/Cap/Cap.so" | diff <(echo boot_Term__Cap) -
}
