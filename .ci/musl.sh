# shellcheck shell=bash
# The musl tasks of .ci/in-chroot. The Perl and the Rust standard library that they build persist in the chroot.

musl_perl=$HOME/musl-perl/bin/perl
musl_target=x86_64-unknown-linux-musl
musl_libraries=/usr/lib/x86_64-linux-musl

build_musl_perl() {
    [ ! -x "$musl_perl" ] || return 0
    step "Build Perl with musl-gcc"
    mkdir /build/perl
    cd /build/perl || exit
    tar --extract --strip-components=1 --file /usr/src/perl_*.orig.tar.xz
    silently sh Configure -des -Dprefix="$HOME/musl-perl" -Dcc=musl-gcc -Doptimize=-O0 -Dusethreads \
        -Dusrinc=/usr/include/x86_64-linux-musl -Dlibpth="$musl_libraries" -Dlibs=-lc -Uusenm \
        -Dman{1,3}dir=none -Dnoextensions='Unicode/Collate XS/APItest'
    silently make -j"$(nproc)"
    silently make install.perl
}

# Imitates rustup's musl target, which links statically and ships libunwind.a and its own libc.a in one directory.
build_musl_rust() {
    local directory
    directory=$(rustc --print=target-libdir --target="$musl_target")
    [ ! -f "$directory/self-contained/libunwind.a" ] || return 0
    step "Build Rust's standard library for $musl_target"
    PROBE_REPORT=/dev/null RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
        offline_cargo build --quiet --release -Zbuild-std --target="$musl_target" --manifest-path=inc/probe/Cargo.toml
    mkdir -p "$directory/self-contained"
    find "$HOME/target/$musl_target/release" -name '*.rlib' -exec cp -t "$directory" {} +
    cp "$musl_libraries"/{libc.a,*crt*.o} /usr/lib/llvm-14/lib/libunwind.a "$directory/self-contained"

    # Debian's libunwind.a calls glibc's __fprintf_chk to report fatal errors. musl lacks that function, so add a stub.
    echo 'int __fprintf_chk(void) { return 0; }' | musl-gcc -fPIC -fno-builtin -xc -c -o /build/fortify.o -
    ar rs "$directory/self-contained/libunwind.a" /build/fortify.o
}

test_on_musl() {
    export CARGO_BUILD_TARGET=$musl_target
    install_tarball "$musl_perl"
    check_musl_extension

    step "Run the signal tests with musl's fork, which blocks signals"
    "$musl_perl" "${musl_perl%/*}/prove" -b /build/source/xt/runtime/signal-{routing,timing}.t

    step "Link a static program with libtermcap and the flags in its pkg-config file"
    silently make install-libtermcap LIBTERMCAP_PREFIX=static
    sed -n 's/^Libs.private: //p' static/lib/pkgconfig/termcap.pc |
        xargs musl-gcc -static -o demo examples/demo.c -Istatic/include static/lib/libtermcap.a
    TERM=vt100 TERMCAP=/build/databases/freebsd.tc ./demo | grep -a '6;11H.*here'

    step "Build when Rust's sysroot has a space in its path, and cargo's default target is glibc"
    unset CARGO_BUILD_TARGET
    mkdir -p "/build/a sysroot/lib"
    cp -Rs "$(rustc --print=sysroot)/lib/rustlib" "/build/a sysroot/lib"
    printf '#!/bin/sh\nexec rustc --sysroot="/build/a sysroot" "$@"\n' | install /dev/stdin /build/rustc
    RUSTC=/build/rustc silently sh -c "$musl_perl Makefile.PL && make"
    check_musl_extension

    step "A glibc Perl rejects the musl target, although the two would link"
    CARGO_BUILD_TARGET=$musl_target perl Makefile.PL | grep 'built for x86_64-unknown-linux-gnu$'
}

# Checks that the unwinder is linked into the extension, and that malloc is imported from Perl's C library.
check_musl_extension() {
    local extension=blib/arch/auto/Term/Cap/Cap.so
    nm "$extension" | grep ' t _Unwind_RaiseException$'
    nm --dynamic "$extension" | grep ' U malloc$'
    "$musl_perl" -Mblib -MTerm::Cap -le 'Term::Cap::Private::sleep_once(-1); print "Perl survives a panic"'
    check_exports blib/arch
}
