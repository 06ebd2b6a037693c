# The build treats paths and messages as bytes, even if they are not ASCII and PERL_UNICODE is set.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly run_quietly script);
use Files    qw(read_file scratch_directory);
use Test::More;

my $checkout = Checkout::enter();
my $NAME     = "caf\xc3\xa9 \xe2\x98\x95";

local $ENV{TMPDIR} = scratch_directory() . "/$NAME";
mkdir $ENV{TMPDIR} or die "Cannot make $ENV{TMPDIR}: $!\n";
local $ENV{PERL_UNICODE} = 'SDA';
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO)} = qw(0 off);

for ( [ 'is missing', "/no/$NAME", qr/$NAME: not found/ ], [ 'fails', script("echo $NAME; exit 1"), qr/^ +$NAME$/m ] ) {
    my ( $how, $cargo, $message ) = @{$_};
    local $ENV{CARGO} = $cargo;
    like + ( run_quietly( $^X, 'Makefile.PL' ) )[0], $message,
      "when cargo $how, Makefile.PL quotes the non-ASCII error unchanged";
}

quietly( $^X, qw(Makefile.PL INSTALL_BASE=/base) );
like make( 'install', "DESTDIR=$checkout/staged" ), qr/-fno-plt.*--version-script/s,
  'the compiler and linker flags are detected with a non-ASCII TMPDIR';
ok -d 'staged/base/lib', 'make install works with PERL_UNICODE and a non-ASCII TMPDIR';

# ExtUtils::Install cannot work in a non-ASCII directory with PERL_UNICODE set, but install-libtermcap can.
my $directory = scratch_directory() . "/$NAME";
rename $checkout, $directory or die "Cannot make $directory: $!\n";
make( 'install-libtermcap', "LIBTERMCAP_PREFIX=$NAME" );
my ($prefix) = read_file("$NAME/lib/pkgconfig/termcap.pc") =~ /^prefix=(.*)/;
is $prefix =~ tr/\\//dr, "$directory/$NAME", 'termcap.pc records a non-ASCII LIBTERMCAP_PREFIX unchanged';

done_testing;
