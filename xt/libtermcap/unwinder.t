# The shared library has a private copy of the unwinder. It must let the guard catch a panic, and must not interfere
# with C++ exceptions.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(quietly);
use Libtermcap;
use Oracles  qw(compile_c);
use Programs qw(output_of);
use Test::More;

delete @ENV{qw(RUST_BACKTRACE TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
my $library = Libtermcap::prefix() . '/lib/libtermcap.so';

unlike output_of( 'ldd', $library ), qr/libgcc_s/, 'libtermcap.so does not load libgcc_s';
like quietly( compile_c( 'xt/c/panic.c', Libtermcap::flags() ) ), qr/panicked.*^tputs gave -1$/ms,
  'a panic in tputs is caught, and tputs returns -1';

my $output = quietly( 'env', "LD_PRELOAD=$library", compile_c(qw(xt/c/panic.c xt/c/throws.cpp -ltinfo -lstdc++)) );
like $output, qr/panicked/, 'tputs panics as arranged when libtermcap is preloaded into a C++ program';
like $output, qr/^caught before\n.*^tputs gave -1\ncaught after$/ms,
  'a C++ program catches its own exceptions before and after libtermcap catches a panic';

done_testing;
