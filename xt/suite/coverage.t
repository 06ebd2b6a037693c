# An installer runs only t/, so t/ must cover every line of the XS. The XS is also built with array bounds checks.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly);
use Programs qw(output_of);
use Test::More;

Checkout::enter();
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO)} = qw(0 off);

# These flags trap an index just past the end of an array on the stack, which valgrind cannot detect.
my $BOUNDS_CHECKS = '-fsanitize=bounds -fsanitize-undefined-trap-on-error';

quietly( $^X, 'Makefile.PL' );
like make( 'test', "OPTIMIZE=-O0 --coverage $BOUNDS_CHECKS", 'OTHERLDFLAGS=--coverage' ), qr/^Result: PASS/m,
  't/ passes with coverage and bounds checks';

my ( undef, %reports ) = split m{^ +-: +0:Source:(?:xs/)?(.*)\n}m, output_of(qw(gcov --stdout Cap.o));
for my $file ( map { s{xs/}{}r } glob 'xs/*.xs xs/*.inc' ) {
    my $report  = $reports{$file} // q{};
    my $reached = () = $report =~ /^ *\d+[*]?:/mg;
    cmp_ok $reached, '>', 20, "t/ covers more than 20 lines of $file ($reached)";
    is join( q{}, $report =~ /^ *#{5}:(.*\n)/mg ), q{}, "t/ covers every line of $file";
}

done_testing;
