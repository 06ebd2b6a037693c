# The README's commands work with a Perl that, like Apple's, refuses to load an extension by a relative path.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(quietly run_quietly);
use Files    qw(read_file);
use Oracles  qw(compile_c);
use Test::More;

local $ENV{LD_PRELOAD} = compile_c( 'xt/mocks/hardened-dlopen.c', qw(-shared -fPIC -ldl) );
Checkout::enter();
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO HARNESS_OPTIONS TERM)} = qw(0 off j4 xterm);

my ( $example, $test ) = read_file('README.md') =~ /^(perl Makefile[.]PL && .*)/mg;
like quietly( 'sh', '-c', $example ), qr/Term::Cap 2\S+ on xterm/,
  "the README's example command works with a hardened dlopen";
like quietly( 'sh', '-c', $test ), qr/^Result: PASS/m, "the README's test command passes with a hardened dlopen";

like + ( run_quietly( $^X, qw(-Iblib/arch -Iblib/lib -MTerm::Cap -e1) ) )[0], qr/relative path not allowed/,
  'the mock of a hardened dlopen refuses a relative path';

done_testing;
