package Tasks;

# The steps of the Makefile that need more than one command.

use strict;
use warnings;

use File::Spec;
use File::Basename qw(basename);
use File::Copy     qw(copy);
use File::Path     qw(make_path);
use Toolchain;

sub _write {
    my ( $path, $mode, $text ) = @_;
    open my $file, $mode, $path or die "Cannot write $path: $!\n";
    print {$file} $text;
    close $file or die "Cannot write $path: $!\n";
    return;
}

# Replaces the file, so a program that has the old one mapped keeps running.
sub _install {
    my ( $from, $to ) = @_;
    unlink $to;
    copy( $from, $to ) or die "Cannot copy $from to $to: $!\n";
    return;
}

sub build_engine {
    my ($destination) = @_;
    my ($library)     = Toolchain::build('term-cap-ffi');
    return _install( $library, $destination );
}

sub install_libtermcap {
    my ( $prefix, $staging, $version ) = @_;
    die "Say where to install it: make install-libtermcap LIBTERMCAP_PREFIX=folder\n" if !length $prefix;
    my @libraries = Toolchain::build('term-cap-libtermcap');

    $prefix = File::Spec->rel2abs($prefix);
    my $root = $staging . $prefix;
    make_path( "$root/include", "$root/lib/pkgconfig" );
    _install( $_,                                  "$root/lib/" . basename($_) ) for @libraries;
    _install( 'rust/libtermcap/include/termcap.h', "$root/include/termcap.h" );

    $prefix =~ s/([\s\\'"#])/\\$1/g;

    # The compiler adds the unwinder itself, and `cc -static` has no libgcc_s to find.
    my $native = join q{ }, grep { $_ ne '-lgcc_s' } split q{ }, Toolchain::native_libraries();
    return _write( "$root/lib/pkgconfig/termcap.pc", '>', <<"END" );
prefix=$prefix
libdir=\${prefix}/lib
includedir=\${prefix}/include

Name: termcap
Description: termcap(3) on termcap files and terminfo
Version: $version
Libs: -L\${libdir} -ltermcap
Libs.private: $native
Cflags: -I\${includedir}
END
}

# Adds the crates, each with its licence, to a distribution's folder, so that it builds offline.
sub vendor_crates {
    my ($folder) = @_;
    return if -d "$folder/vendor";    # it was made from an unpacked tarball

    my $report = Toolchain::output_of( Toolchain::cargo(), qw(vendor --locked --respect-source-config), "$folder/vendor" );
    die "cargo could not vendor the crates\n" if !defined $report;
    chdir $folder or die "Cannot enter $folder: $!\n";
    make_path('.cargo');
    _write( '.cargo/config.toml', '>', <<'END' );
[source.crates-io]
replace-with = "vendored"

[source.vendored]
directory = "vendor"
END

    require ExtUtils::Manifest;
    my @added = grep { m{\A(?:vendor|[.]cargo)/} } keys %{ ExtUtils::Manifest::manifind() };
    ExtUtils::Manifest::maniadd( { map { $_ => undef } @added } );
    return;
}

1;
