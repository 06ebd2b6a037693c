# Tests the features of `make install-libtermcap` that packagers rely on.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly);
use Config;
use Files    qw(read_file scratch_directory write_file);
use Oracles  qw(compile_c);
use Programs qw(output_of);
use Test::More;

my $checkout = Checkout::enter();
quietly( $^X, 'Makefile.PL' );
my ($minor) = read_file('lib/Term/Cap.pm') =~ /^our \$VERSION = '\d+[.](\d+)'/m;

# Set a flag in cargo's configuration file, which the build would lose if it simply set RUSTFLAGS. Also enable debug
# information, which puts more source paths in the binaries.
mkdir '.cargo' or die "Cannot make .cargo: $!\n";
write_file( '.cargo/config.toml', <<'END' );
[build]
rustflags = ["-C", "link-arg=-Wl,-rpath,/from/config"]

[profile.release]
debug = 1
END

sub files_in {
    my ($directory) = @_;
    return [ sort split /\n/, output_of( 'find', $directory, qw(! -type d -printf %P\n) ) ];
}

sub files_for {
    my ( $lib, $include, $man ) = @_;
    my @libraries = ( qw(libtermcap.a libtermcap.so libtermcap.so.2 pkgconfig/termcap.pc), "libtermcap.so.2.$minor" );
    return [ sort "$include/termcap.h", "$man/man3/termcap.3", map { "$lib/$_" } @libraries ];
}

sub dynamic_section { my ($file) = @_; return output_of( qw(readelf --dynamic), $file ) }

sub pkg_config {
    my ( $lib, @options ) = @_;
    local $ENV{PKG_CONFIG_LIBDIR} = "$lib/pkgconfig";
    return output_of( 'pkg-config', @options, 'termcap' ) =~ s/\s+\z//r;
}

my $prefix = scratch_directory();
my @flags  = ( "-L$prefix/lib", '-ltermcap', "-Wl,-rpath,$prefix/lib" );
my $client = write_file( scratch_directory() . '/client.c', <<'END' );
int tgetent(char *, const char *);
int main(void) { return tgetent(0, "xterm") != 1; }
END

# Imitate version 2.00, which installed a plain libtermcap.so with no SONAME. The client fails with this fake library,
# so it can succeed only after the install has replaced the fake.
mkdir "$prefix/lib" or die "Cannot make $prefix/lib: $!\n";
my $old_source = write_file( scratch_directory() . '/old.c', "int tgetent(void) { return -1; }\n" );
output_of( $Config{cc}, qw(-shared -fPIC -o), "$prefix/lib/libtermcap.so", $old_source );
my $old_program = compile_c( $client, @flags );
like dynamic_section($old_program), qr/NEEDED.*\[libtermcap[.]so\]/,
  'a program linked with a 2.00-style library needs libtermcap.so';

make('libtermcap');
{
    local @ENV{qw(CARGO RUSTC)} = ('/no/such/program') x 2;
    make( 'install-libtermcap', "LIBTERMCAP_PREFIX=$prefix" ) for 1, 2;
}
is_deeply files_in($prefix), files_for(qw(lib include share/man)),
  'install-libtermcap installs the expected files, when run twice over an old library and without Rust';
is readlink "$prefix/lib/$_", "libtermcap.so.2.$minor", "$_ is a symbolic link to the versioned library"
  for qw(libtermcap.so libtermcap.so.2);
is system($old_program), 0, 'a program linked with a 2.00-style library runs with the new library';

my $new_program = compile_c( $client, @flags );
like dynamic_section($new_program), qr/NEEDED.*\[libtermcap[.]so[.]2\]/, 'a newly linked program needs libtermcap.so.2';
is system($new_program), 0, 'a newly linked program runs with the installed library';

# A program with no rpath finds libraries in /usr/local/lib through ldconfig's cache. Build a cache inside the prefix.
quietly( qw(/sbin/ldconfig -X -r), $prefix, qw(-C /cache /lib) );
like output_of( qw(/sbin/ldconfig -p -C), "$prefix/cache" ), qr/^\s*libtermcap[.]so /m,
  "ldconfig's cache includes the unversioned name libtermcap.so";

like dynamic_section("$prefix/lib/libtermcap.so"), qr{/from/config},
  "libtermcap is built with the flags in cargo's configuration file";
make('xs/engine.a');
for my $binary ( "$prefix/lib/libtermcap.so", "$prefix/lib/libtermcap.a", 'xs/engine.a' ) {
    my $bytes = read_file($binary);
    my @found = grep { index( $bytes, $_ ) >= 0 } $checkout, "$ENV{HOME}/";
    is_deeply \@found, [], 'no build directory or home directory in ' . $binary =~ s{.*/}{}r;
}

my $staging = scratch_directory();
make(
    'install-libtermcap',     "DESTDIR=$staging",
    'LIBTERMCAP_PREFIX=/usr', 'LIBTERMCAP_LIBDIR=lib64',
    'LIBTERMCAP_MANDIR=/man', 'LIBTERMCAP_INCLUDEDIR=/opt/term cap'
);
is_deeply files_in($staging), files_for( 'usr/lib64', 'opt/term cap', 'man' ),
  'install-libtermcap uses the chosen directories, under DESTDIR';
is pkg_config( "$staging/usr/lib64", qw(--keep-system-libs --cflags --libs) ),
  '-I/opt/term\ cap -L/usr/lib64 -ltermcap',
  'pkg-config reports the chosen directories, without DESTDIR';
is pkg_config( "$staging/usr/lib64", qw(--define-variable=prefix=/moved --variable=libdir) ), '/moved/lib64',
  "pkg-config's libdir follows a redefined prefix";

done_testing;
