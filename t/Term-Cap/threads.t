# Objects work across threads and fork.
use strict;
use warnings;
use lib 't/lib';

use Config;
use Fixture qw(from_variable);
use Test::More;

my $entry    = 'demo:cm=%d,%d:cl=C:';
my $terminal = from_variable($entry);

sub work {
    my ($row) = @_;
    local *ENV = { TERMCAP => $entry };
    my $own   = Term::Cap->Tgetent( { TERM => 'demo', OSPEED => 9600 } );
    my @wrong = grep { $terminal->Tgoto( 'cm', $_, $row ) . $own->Tputs('cl') ne "$row,${_}C" } 1 .. 2000;
    open my $handle, '>', \my $printed or die "Cannot open a string: $!\n";
    $terminal->Tputs( 'cl', 1, $handle );
    close $handle or die "Cannot close a string: $!\n";
    return @wrong . $printed;
}

# Test::More 0.94 has no subtests if threads is loaded before it, and no threads inside one.
SKIP: {
    skip 'this Perl has no threads', 1 if !$Config{useithreads};
    require threads;
    my @threads = map { threads->create( \&work, $_ ) } 1 .. 4;
    is_deeply [ map { $_->join } @threads ], [ ('0C') x 4 ], 'Tgetent, Tgoto and Tputs work in four threads at once';
}

subtest 'fork' => sub {
    my $pid = open my $child, '-|';
    die "Cannot fork: $!\n" if !defined $pid;
    if ( !$pid ) {
        syswrite STDOUT, work(5);
        kill 'KILL', $$;    # no END block is the child's to run
    }
    is scalar <$child>, '0C', 'Tgetent, Tgoto and Tputs work in a forked child';
    local $? = 0;           # Test::More 0.94 would take the child's status for the subtest's
    close $child;
    is work(6), '0C', 'Tgetent, Tgoto and Tputs work in the parent after a fork';
    done_testing;
};

done_testing;
