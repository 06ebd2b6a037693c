# Term::Cap::Terminfo's tputs. Sleeping is recorded, not timed.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Fixture qw(scratch terminfo write_file);
use Test::More;
use Time::HiRes ();

my $path = scratch();
my ( @events, $most_slept );
no warnings qw(redefine);    ## no critic (ProhibitNoWarnings)
local *Time::HiRes::sleep = sub (;@) {
    my ($seconds) = @_;
    push @events, "$seconds s after " . ( 0 + -s $path );
    return $most_slept && $most_slept < $seconds ? $most_slept : $seconds;
};

# Returns each wait, with how many bytes had reached the file by then, and last the whole file.
sub events {
    my ( $string, @values ) = @_;
    open my $handle, '>:encoding(UTF-8)', $path or die "Cannot write $path: $!\n";
    terminfo( flash => $string )->tputs( $handle, 'flash', @values ) or die "tputs failed\n";
    close $handle                                                    or die "Cannot write $path: $!\n";
    return [ splice(@events), do { local ( @ARGV, $/ ) = $path; <> // q{} } ];
}

is_deeply events('on$<100/>off'),               [ '0.1 s after 2', 'onoff' ], 'a mandatory delay flushes, then waits';
is_deeply events( 'a$<100>%p1%d$<5*>', 7 ),     ['a7'],                       'any other is left out';
is_deeply events( '%p1%s', '$<100/>' ),         ['$<100/>'],                  'text makes no delay';
is_deeply events( '%p1%s$<1/>b', "\x{263a}" ),  [ '0.001 s after 3', "\xe2\x98\xbab" ], 'wide characters';
is_deeply events('a$<4000/>b$<4000/>c$<1/>'),   [ '4 s after 1', '1 s after 2', 'abc' ], 'one call waits five seconds at most';
is_deeply events( 'x$<1/>' x 20 ), [ ( map { "0.001 s after $_" } 1 .. 16 ), 'x' x 20 ], 'and sixteen times';
is_deeply do { local ( $\, $, ) = qw(! ?); events('a$<1/>b') }, [ '0.001 s after 1', 'ab' ], 'nothing comes between the pieces';
$most_slept = 0.25;
is_deeply events('a$<500/>'), [ '0.5 s after 1', '0.25 s after 1', 'a' ], 'a signal does not cut a wait short';

my $terminal = terminfo( flash => 'a$<1/>b', cup => '%p1%d' );
my @printed;
tie *TIED, 'Actor', sub { push @printed, @_ };
is_deeply [ $terminal->tputs( \*TIED, 'flash' ), @printed ], [ 1, 'a', 'b' ], 'a tied handle';
is_deeply [ $terminal->tputs( \*TIED, 'bel' ), @printed ], [ undef, 'a', 'b' ], 'a missing capability writes nothing';
like eval { $terminal->tputs( \*TIED, 'cup', 'red' ) } // $@, qr/\AValue 1 is text.* at \Q$0\E line ${\ __LINE__}\b/,
  "a croak has the caller's line";
tie *TIED, 'Actor', sub { 0 };
is $terminal->tputs( \*TIED, 'flash' ), 0, 'a failed write is false';
like eval { $terminal->tputs( $_, 'flash' ) } // $@, qr/\ANot a filehandle at \Q$0\E/, 'no handle' for undef, 'STDOUT';
{
    local $SIG{__WARN__} = sub { push @printed, @_ };
    open my $handle, '>', $path or die "Cannot write $path: $!\n";
    local $@ = 'kept';
    delete local $INC{'Time/HiRes.pm'};
    local @INC = write_file( "1;\n", scratch() . '/Time/HiRes.pm' ) =~ m{(.*)/Time};
    is_deeply [ $terminal->tputs( *{$handle}, 'flash' ), $@ ], [ 1, 'kept' ], '$@ is left alone';
    close $handle or die "Cannot write $path: $!\n";
    is_deeply [ $terminal->tputs( $handle, 'flash' ), @printed ], [ 0, 'a', 'b' ], 'a closed handle gives no warning';
}

done_testing;
