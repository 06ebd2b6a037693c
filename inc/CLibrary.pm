package CLibrary;

# Builds and installs libtermcap.

use strict;
use warnings;

use File::Basename qw(basename);
use File::Path qw(make_path);
use File::Spec;
use Rust;
use System qw(replace_file write_file);

# Takes version, destdir and prefix.
sub install {
    my %given = @_;
    die "Say where to install it: make install-libtermcap LIBTERMCAP_PREFIX=folder\n" if !length $given{prefix};
    my %folder = ( prefix => File::Spec->rel2abs( $given{prefix} ) );
    $folder{$_} = "$folder{prefix}/$_" for qw(lib include);
    my ( $lib, $include ) = map { $given{destdir} . $_ } @folder{qw(lib include)};

    my $probe = Rust::probe();
    my @built = Rust::build( 'term-cap-libtermcap', $probe );

    make_path( "$lib/pkgconfig", $include );
    replace_file( $_, "$lib/" . basename($_) ) for @built;
    replace_file( 'rust/libtermcap/include/termcap.h', "$include/termcap.h" );
    return write_file( "$lib/pkgconfig/termcap.pc", _pkg_config( \%folder, $given{version}, @{ $probe->{libraries} } ) );
}

sub _pkg_config {
    my ( $folder, $version, @libraries ) = @_;
    my ( $prefix, $lib, $include ) = @{$folder}{qw(prefix lib include)};
    s{\A\Q$prefix\E(?=/)}{\${prefix}} for $lib, $include;
    s/([\s\\'"#])/\\$1/g for $prefix, $lib, $include;

    # The compiler adds the unwinder itself, and `cc -static` has no libgcc_s to find.
    my @private = grep { $_ ne '-lgcc_s' } @libraries;
    return <<"END";
prefix=$prefix
libdir=$lib
includedir=$include

Name: termcap
Description: termcap(3) on termcap files and terminfo
Version: $version
Libs: -L\${libdir} -ltermcap
Libs.private: @private
Cflags: -I\${includedir}
END
}

1;
