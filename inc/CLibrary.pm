package CLibrary;

# Builds and installs libtermcap.

use strict;
use warnings;

use File::Basename qw(basename);
use File::Path     qw(make_path remove_tree);
use File::Spec;
use Rust;
use Settings;
use System qw(replace_file run_or_die slurp spew);

# The number in the SONAME. Raise it only if programs that are already linked would break.
my $ABI = 2;

my %DEFAULT_DIRECTORY = ( lib => 'lib', include => 'include', man => 'share/man' );

my $BUILT = 'blib/libtermcap';

# Leaves all that `install` needs, so that it needs no Rust. The static unwinder's flag may be empty.
sub build {
    my ($static_unwinder) = @_;
    my $probe = Rust::probe();

    # Apple's libraries are named by their path, which is not known until they are installed.
    my $naming  = $probe->{target} =~ /-apple-/ ? '-headerpad_max_install_names' : "-soname,libtermcap.so.$ABI";
    my @options = ( "-Clink-arg=-Wl,$naming", Rust::static_unwinder( $probe, $static_unwinder ) );
    my @built   = Rust::build( 'term-cap-libtermcap', $probe, @options );
    remove_tree($BUILT);
    make_path($BUILT);
    replace_file( $_, "$BUILT/" . basename($_) ) for @built;
    Settings::save('libtermcap.settings');
    return spew( "$BUILT/libraries", join "\n", @{ $probe->{libraries} } );
}

# Takes version, destdir and prefix, and the directories lib, include and man. A directory may be empty, for
# its default, or relative to the prefix.
sub install {
    my %given = @_;
    die "Say where to install it: make install-libtermcap LIBTERMCAP_PREFIX=directory\n" if !length $given{prefix};
    my %directory = ( prefix => File::Spec->rel2abs( $given{prefix} ) );
    $directory{$_} = File::Spec->rel2abs( $given{$_} || $DEFAULT_DIRECTORY{$_}, $directory{prefix} )
      for keys %DEFAULT_DIRECTORY;
    my ( $lib, $include, $man ) = map { $given{destdir} . $_ } @directory{qw(lib include man)};

    make_path( "$lib/pkgconfig", $include, "$man/man3" );
    replace_file( "$BUILT/libtermcap.a", "$lib/libtermcap.a" );

    # There is neither for a target that links statically, as musl's do by default.
    if ( -e "$BUILT/libtermcap.so" ) {
        my ( undef, $minor ) = split /[.]/, $given{version};
        _install_shared( $lib, "libtermcap.so.$ABI.$minor", 'libtermcap.so', "libtermcap.so.$ABI" );
    }
    if ( -e "$BUILT/libtermcap.dylib" ) {
        my $file = "libtermcap.$ABI.dylib";
        _install_shared( $lib, $file, 'libtermcap.dylib' );
        run_or_die( qw(install_name_tool -id), "$directory{lib}/$file", "$lib/$file" );
    }
    replace_file( 'rust/libtermcap/include/termcap.h', "$include/termcap.h" );
    replace_file( 'rust/libtermcap/termcap.3',         "$man/man3/termcap.3" );
    my @libraries = split /\n/, slurp("$BUILT/libraries");
    return spew( "$lib/pkgconfig/termcap.pc", _pkg_config( \%directory, $given{version}, @libraries ) );
}

# The first link has the name that the library was built with.
sub _install_shared {
    my ( $lib, $file, @links ) = @_;
    replace_file( "$BUILT/$links[0]", "$lib/$file" );
    unlink map { "$lib/$_" } @links;
    symlink $file, "$lib/$_" or die "Cannot make the link $lib/$_: $!\n" for @links;
    return;
}

sub _pkg_config {
    my ( $directory, $version, @libraries ) = @_;
    my ( $prefix,    $lib,     $include )   = @{$directory}{qw(prefix lib include)};

    # The compiler adds the unwinder itself, and `cc -static` has no libgcc_s to find.
    my @private = grep { $_ ne '-lgcc_s' } @libraries;
    s{\A\Q$prefix\E(?=/)}{\${prefix}} for $lib, $include;
    s/([\s\\'"#])/\\$1/g for $prefix, $lib, $include, @private;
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
