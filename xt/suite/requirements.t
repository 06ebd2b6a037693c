# t/ depends on no external program except for /bin/sh, on no clock, and on no particular order of lib and blib.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files    qw(read_file);
use Programs qw(run);
use Test::More;

# Fixture empties PATH, so a test can run a program only by its full path. On Nix and Guix, only /bin/sh can be assumed.
my %named = map { $_ => 1 } map { read_file($_) =~ m{((?:/\w+)*/s?bin/\w+)}g } glob 't/*/*.t t/lib/*.pm';
is_deeply [ sort keys %named ], ['/bin/sh'], 't/ names no program by path except for /bin/sh';

# Returns the names of the tests in t/ whose text matches.
sub tests_matching {
    my ($pattern) = @_;
    return [ grep { read_file($_) =~ $pattern } glob 't/*/*.t' ];
}

is_deeply tests_matching(qr/\b(?:u?alarm|u?sleep)[ (]+[\d\$]|\btimes?(?:[(;]| [-+<>] )|\$\^T\b/), [],
  'no test in t/ sleeps, sets a timer or reads a clock';
is_deeply tests_matching(qr/^use Programs\b[^;]*\bprogram\b/m), [], 'no test in t/ writes a shell script';

like + ( run(qw(prove -j4 -lb -r t)) )[0], qr/^Result: PASS/m, 't/ passes with lib ahead of blib';

done_testing;
