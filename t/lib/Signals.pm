package Signals;

# Helpers for the tests, in t/ and xt/, of signals that arrive during a search.

use strict;
use warnings;

use Exporter qw(import);
use Files    qw(scratch_path);
use Fixture  ();
use POSIX    qw(SIG_BLOCK SIG_UNBLOCK SIGUSR2 sigprocmask);
use Test::More;
use Waiting qw(leftovers);

our @EXPORT_OK = qw(@CLASSES @SCRIPT for_both_classes);

our @CLASSES = qw(Term::Cap Term::Cap::Terminfo);

# Switches for a child Perl. Follow them with a script, and then with the values of the script's $class and $mark.
our @SCRIPT = ( '-MWaiting=columns,leftovers', '-e', 'my ( $class, $mark ) = @ARGV; $| = 1;', '-e' );

# Runs a subtest for each class. `$test` gets the class, and an unused path that a signal handler can create to
# show that it ran.
sub for_both_classes {
    my ( $subject, $test ) = @_;

    # With one signal blocked, the check also notices a search that clears the mask.
    sigprocmask( SIG_BLOCK, POSIX::SigSet->new(SIGUSR2) );
    for my $class (@CLASSES) {
        subtest "$subject, with $class" => sub {
            local $? = 0;    # Test::More 0.94 would mistake a child's exit status for the subtest's
            my $before = leftovers();
            $test->( $class, scratch_path() );
            is leftovers(), $before, "$class keeps the signal mask, and leaves no file descriptor or child ($subject)";
            done_testing;
        };
    }
    sigprocmask( SIG_UNBLOCK, POSIX::SigSet->new(SIGUSR2) );
    return;
}

1;
