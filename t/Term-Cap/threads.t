# Objects work across threads and fork.
use strict;
use warnings;
use lib 't/lib';

use Config;
use Fixture qw(from_variable);
use Test::More;

my $entry    = 'demo:cm=%d,%d:cl=C:';
my $terminal = from_variable($entry);

# Returns the number of wrong results, followed by what Tputs printed: "0C" on success.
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

# Test::More 0.94 cannot run subtests if threads is loaded before it, nor start threads inside a subtest.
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
        kill 'KILL', $$;    # exit without running the parent's END blocks
    }
    is scalar <$child>, '0C', 'Tgetent, Tgoto and Tputs work in a forked child';
    local $? = 0;           # Test::More 0.94 would mistake the child's exit status for the subtest's
    close $child;
    is work(6), '0C', 'Tgetent, Tgoto and Tputs work in the parent after a fork';
    done_testing;
};

done_testing;
