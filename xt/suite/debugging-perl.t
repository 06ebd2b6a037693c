# Runs t/ under Debian's debugging Perl, with Perl's assertions compiled into the XS.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout;
use Config;
use Programs qw(output_of run);
use Test::More;

Checkout::enter();
output_of( $^X,           qw(Makefile.PL DEFINE=-DDEBUGGING) );
output_of( $Config{make}, 'FULLPERL=debugperl' );                 # no other Perl can load the result

like output_of(qw(debugperl -V)), qr/Compile-time options:.*\bDEBUGGING\b/s, 'debugperl is built with DEBUGGING';
my ( $report, $status ) = run( qw(prove -j4 -r --exec), 'debugperl -Mblib', 't' );
like $report, qr/^Result: PASS/m, 't/ passes under debugperl';
is $status, 0, 'prove exits with 0 under debugperl';

done_testing;
