# Some Perls are built with a C++ compiler, which then compiles the probe and the XS.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(run_quietly);
use Config;
use Test::More;

Checkout::enter();
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO HARNESS_OPTIONS)} = qw(0 off j4);

my ( $advice, $status ) = run_quietly( $^X, qw(Makefile.PL CC=g++ LD=g++) );
is $status, 0, 'Makefile.PL accepts g++' or diag $advice;

my ($output) = run_quietly( $Config{make}, 'test' );
like $output, qr/^g[+][+] .* Cap[.]c$/m, 'g++ compiles the XS';
like $output, qr/^Result: PASS/m,        't/ passes in a build by g++';

done_testing;
