# shellcheck shell=bash
# The tasks of .ci/in-chroot that run the documented commands for installing and uninstalling, taken from the text.

# Prints the shell code block of a page that contains the given text.
code_block() {
    perl -0777 -sne '($block) = grep { index( $_, $text ) >= 0 } /^```sh\n(.*?)^```/msg or die; print $block' \
        -- -text="$2" "docs/$1.md"
}

run_example() { TERM=xterm "$1" | cmp - <(printf '\e[6;11Hhere\n'); }

# Needs sudo. The mounts keep installed files out of the chroot, which may be used again.
enter_unpacked_tarball() {
    sudo sh -ec 'mount -t tmpfs none /opt; mount -t tmpfs none /usr/local; ldconfig'
    cd "$(mktemp --directory --tmpdir=/build)" || exit
    tar --extract --strip-components=1 --file /build/Term-Cap.tar.gz
}

follow_libtermcap_instructions() {
    local install build_example install_globally
    enter_unpacked_tarball
    install=$(code_block installing LIBTERMCAP_PREFIX=/opt)
    build_example=$(code_block installing demo-static)
    install_globally=$(code_block installing LIBTERMCAP_PREFIX=/usr/local)
    [[ $(code_block libtermcap LIBTERMCAP_PREFIX=) == "$install"* ]]

    step "libtermcap under its own prefix, from a fresh tarball"
    sh -ec "$install"
    sh -ec "$build_example"
    run_example ./demo
    run_example ./demo-static
    cc -o demo examples/demo.c -L/usr/local/lib -ltermcap
    ldd demo | grep libtinfo

    step "The same commands keep an earlier INSTALL_BASE"
    perl Makefile.PL INSTALL_BASE=/build/chosen
    sh -ec "$install"
    grep '^INSTALL_BASE = /build/chosen$' Makefile

    step "In /usr/local it takes over -ltermcap and termcap.h, and needs ldconfig"
    sh -ec "$(grep -v ldconfig <<<"$install_globally")"
    { ./demo 2>&1 || true; } | grep 'libtermcap.so.2: cannot open shared object file'
    perl -V:lddlflags | grep -e -L/usr/local/lib
    cc -M examples/demo.c | grep /usr/local/include/termcap.h
    sh -ec "$install_globally"
    run_example ./demo
}

follow_uninstall_instructions() {
    local page uninstall
    enter_unpacked_tarball
    silently sh -c 'perl Makefile.PL && make'
    for page in README.md docs/installing.md; do
        uninstall=$(grep -om1 '[a-z ]*cpanm --uninstall Term::Cap' "$page")
        step "After sudo make install, $page's '$uninstall' brings core back"
        silently sudo make install
        loaded_version | grep '^2[.]'
        sh -c "$uninstall" <<<y
        loaded_version | grep '^1[.]'
    done
}
