# A static build links the extension into a new Perl, and runs the tests with that Perl.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly run_quietly);
use Files    qw(scratch_directory);
use Test::More;

Checkout::enter();
local $ENV{HARNESS_OPTIONS} = 'j4';

my $prefix = scratch_directory();
quietly( $^X, 'Makefile.PL', 'LINKTYPE=static', "INSTALL_BASE=$prefix" );
make();
like make('test'), qr/^Result: PASS/m, 't/ passes with LINKTYPE=static';

make('install');
my @SHOW_VERSION = ( "-I$prefix/lib/perl5", '-MTerm::Cap', '-e', 'print Term::Cap->VERSION' );
like quietly( './perl', @SHOW_VERSION ), qr/\A2[.]/, 'the statically linked Perl loads the installed module';
like + ( run_quietly( $^X, @SHOW_VERSION ) )[0], qr/Can't locate loadable object/,
  'the original Perl cannot load a static build';

done_testing;
