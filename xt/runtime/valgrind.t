# No call causes a memory error or a leak, in C or in Rust.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use CleanPerl;    # otherwise a test could re-exec itself, outside valgrind
use Programs qw(our_perl run);
use Test::More;
use Valgrind;

# Make Perl free all its memory at exit, so that only real leaks are reported.
local $ENV{PERL_DESTRUCT_LEVEL} = 2;

my $workload =
  'my %calls = ( Workload::that_return(), Workload::that_croak() ); eval { $_->() } for values %calls; print "ok 1"';
my %runs = (
    'Workload.pm' => [ qw(-It/lib -Ixt/lib -MWorkload -e), $workload ],
    map { $_ => ["t/$_.t"] } qw(Term-Cap-Terminfo/tparm both/edges both/scalars both/search-reentrancy),
    map { "Term-Cap/$_" } qw(arguments from-terminfo-keys slow-path handles objects reentrancy),
);
for my $what ( sort keys %runs ) {
    my ( $output, $status ) = run( Valgrind::command(), our_perl(), @{ $runs{$what} } );
    like $output, qr/^ok 1\b/m, "$what runs under valgrind";
    is $status, 0, "valgrind finds no error or leak in $what";
}

done_testing;
