# No call leaks a Perl value (an SV).
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Test::LeakTrace qw(no_leaks_ok);
use Test::More;
use Workload;

for ( [ returns => Workload::that_return() ], [ croaks => Workload::that_croak() ] ) {
    my ( $outcome, %calls ) = @{$_};
    for my $what ( sort keys %calls ) {
        my $attempt = sub {
            local $@ = q{};
            return eval { $calls{$what}->(); 'returns' } // 'croaks';
        };

        # The first call also fills Perl's own caches, which would otherwise be reported as leaks.
        is $attempt->(), $outcome, "$what $outcome";
        no_leaks_ok { $attempt->() for 1 .. 3 } "$what leaks nothing";
    }
}

done_testing;
