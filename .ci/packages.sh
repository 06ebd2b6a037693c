# shellcheck shell=bash
# The tasks of .ci/in-chroot that build a .deb and an RPM from the tarball, with the stock packaging rules.

version=$(sed -n "s/^our \$VERSION = '\(.*\)';/\1/p" lib/Term/Cap.pm)

build_deb() {
    step "Prepare a Debian source package, with $(cargo -V)"
    mkdir /build/deb
    cd /build/deb || exit
    cp /build/Term-Cap.tar.gz "libterm-cap-perl_$version.orig.tar.gz"
    tar --extract --file /build/Term-Cap.tar.gz
    export DEBFULLNAME=Tester DEBEMAIL=tester@test.invalid DEB_BUILD_MAINT_OPTIONS=hardening=+all
    dh-make-perl --core-ok --no-network --vcs none --bdepends cargo "Term-Cap-$version"
    cd "Term-Cap-$version" || exit
    if grep override debian/rules; then return 1; fi

    step "Without cargo, the .deb build fails with advice"
    if CARGO=/no/cargo dpkg-buildpackage --no-sign >../log 2>&1; then return 1; fi
    grep 'Install cargo and rustc' ../log

    step "With cargo, the .deb build runs the tests, and the extension is hardened"
    dpkg-buildpackage --no-sign 2>&1 | tee ../log
    grep '^Result: PASS' ../log
    check_exports blib/arch
    readelf --dynamic blib/arch/auto/Term/Cap/Cap.so | grep BIND_NOW
    nm --dynamic blib/arch/auto/Term/Cap/Cap.so | grep __stack_chk_fail

    step "debian/rules leaves the source tree unchanged"
    silently dpkg-buildpackage --no-sign --build=source
}

loaded_version() { perl -MTerm::Cap -e 'print Term::Cap->VERSION'; }

# Needs root.
use_deb() {
    step "Install the .deb on a system that has no compiler"
    if type -P cargo rustc cc gcc; then return 1; fi
    dpkg --install /build/deb/libterm-cap-perl_*.deb
    [ "$(loaded_version)" = "$version" ]
    check_with_examples

    step "Removing the .deb restores core's Term::Cap"
    dpkg --remove libterm-cap-perl
    loaded_version | grep '^1[.]'
    check_with_examples
}

check_with_examples() {
    export TERM=xterm
    # shellcheck disable=SC2016 # the backticks are Markdown's
    sed -n '/^```perl$/,/^```$/{/^```/!p}' README.md | perl | cmp - <(printf '\e[H\e[2J\e[6;11H')
    printf '=head1 Title\n' | pod2text -t | grep -F $'\e[1mTitle'
}

# Only the spec's %build section sets RUSTFLAGS. The remapped path in the engine shows that no later step rebuilt it.
build_rpm() {
    step "Build an RPM, with $(rpmbuild --version)"
    mkdir -p /build/rpm/SOURCES
    cd /build/rpm || exit
    cp /build/Term-Cap.tar.gz SOURCES
    cat >perl-Term-Cap.spec <<END
Name:    perl-Term-Cap
Version: $version
Release: 1
Summary: Perl termcap interface, on a Rust engine
License: Artistic-1.0-Perl OR GPL-1.0-or-later
Source0: Term-Cap.tar.gz

%description
%{summary}.

%prep
%autosetup -n Term-Cap-%{version}

%build
export RUSTFLAGS=--remap-path-prefix=rust=/the-packagers-flag
perl Makefile.PL INSTALLDIRS=vendor NO_PACKLIST=1 OPTIMIZE="%{optflags}"
%make_build OTHERLDFLAGS=-Wl,-z,now

%install
make pure_install DESTDIR=%{buildroot}
%{_fixperms} %{buildroot}/*

%check
make test

%files
%license LICENSE
%{perl_vendorarch}/Term
%{perl_vendorarch}/auto/Term
%{_mandir}/man3/*
END
    # Debian's rpm has no database, and lacks Fedora's macros for Perl.
    vendor_directory=$(perl -MConfig -e 'print $Config{installvendorarch}')
    rpmbuild --define "_topdir $PWD" --define "_dbpath $PWD/database" --define "perl_vendorarch $vendor_directory" \
        -bb perl-Term-Cap.spec 2>&1 | tee log
    grep '^Result: PASS' log

    step "The RPM contains the engine from %build, linked with both our flags and the packager's"
    rpm2archive - <RPMS/*/perl-Term-Cap-"$version"-1.*.rpm | tar --extract --gzip
    export PERL5LIB=$PWD$vendor_directory
    [ "$(loaded_version)" = "$version" ]
    grep --count /the-packagers-flag/ "$PERL5LIB/auto/Term/Cap/Cap.so"
    readelf --dynamic "$PERL5LIB/auto/Term/Cap/Cap.so" | grep BIND_NOW
    check_exports "$PERL5LIB"
}
