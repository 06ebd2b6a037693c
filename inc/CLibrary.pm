package CLibrary;

# Builds and installs libtermcap.

use strict;
use warnings;

use File::Path qw(make_path);
use File::Spec;
use Rust;
use System qw(replace_file write_file);

# The number in the SONAME. Raise it only if programs that are already linked would break.
my $ABI = 2;

my %DEFAULT_FOLDER = ( lib => 'lib', include => 'include', man => 'share/man' );

# Takes version, destdir and prefix, and the folders lib, include and man. A folder may be empty, for
# its default, or relative to the prefix.
sub install {
    my %given = @_;
    die "Say where to install it: make install-libtermcap LIBTERMCAP_PREFIX=folder\n" if !length $given{prefix};
    my %folder = ( prefix => File::Spec->rel2abs( $given{prefix} ) );
    $folder{$_} = File::Spec->rel2abs( $given{$_} || $DEFAULT_FOLDER{$_}, $folder{prefix} ) for keys %DEFAULT_FOLDER;
    my ( $lib, $include, $man ) = map { $given{destdir} . $_ } @folder{qw(lib include man)};

    my $probe = Rust::probe();
    my ( $linker_flag, $file, @links ) = _shared_names( $probe->{target}, $folder{lib}, $given{version} );
    my @built = Rust::build( 'term-cap-libtermcap', $probe, "-Clink-arg=$linker_flag" );

    make_path( "$lib/pkgconfig", $include, "$man/man3" );
    replace_file( $_, "$lib/libtermcap.a" ) for grep { /[.]a\z/ } @built;

    # There is none for a target that links statically, as musl's do by default.
    if ( my ($shared) = grep { /[.](?:so|dylib)\z/ } @built ) {
        replace_file( $shared, "$lib/$file" );
        unlink map { "$lib/$_" } @links;
        symlink $file, "$lib/$_" or die "Cannot make the link $lib/$_: $!\n" for @links;
    }
    replace_file( 'rust/libtermcap/include/termcap.h', "$include/termcap.h" );
    replace_file( 'rust/libtermcap/termcap.3',         "$man/man3/termcap.3" );
    return write_file( "$lib/pkgconfig/termcap.pc", _pkg_config( \%folder, $given{version}, @{ $probe->{libraries} } ) );
}

# Returns the linker flag that names the shared library, then its file and the links to that.
sub _shared_names {
    my ( $target, $lib, $version ) = @_;
    return "-Wl,-install_name,$lib/libtermcap.$ABI.dylib", "libtermcap.$ABI.dylib", 'libtermcap.dylib'
      if $target =~ /-apple-/;
    my $soname = "libtermcap.so.$ABI";
    return "-Wl,-soname,$soname", "$soname." . ( split /[.]/, $version )[1], $soname, 'libtermcap.so';
}

sub _pkg_config {
    my ( $folder, $version, @libraries ) = @_;
    my ( $prefix, $lib, $include ) = @{$folder}{qw(prefix lib include)};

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
