package Waiting;

# Helpers for tests in which a search waits for a fake infocmp. The test script is the fake's parent process, so the
# fake can signal it.

use strict;
use warnings;

use Exporter qw(import);
use POSIX    ();
use Term::Cap::Terminfo;

our @EXPORT_OK = qw($NAME columns leftovers);

our $NAME = 'our-own-terminal';

# Loads the terminal `$NAME` with `$class`, and returns its number of columns, or the error if loading dies.
sub columns {
    my ($class) = @_;
    return eval {
            $class eq 'Term::Cap'
          ? $class->Tgetent( { TERM => $NAME, OSPEED => 9600 } )->{_co}
          : $class->new($NAME)->getnum('cols');
    } // $@;
}

# Returns a description of the process state that a search must not change: the blocked signals, the open file
# descriptors, and whether there is a child process.
sub leftovers {
    POSIX::sigprocmask( POSIX::SIG_BLOCK, POSIX::SigSet->new, my $mask = POSIX::SigSet->new )
      or die "Cannot read the mask: $!\n";
    my @blocked = grep { $mask->ismember($_) } 1 .. 31;
    my @open    = grep { my $copy = POSIX::dup($_); defined $copy && POSIX::close($copy) } 0 .. 63;
    return "blocked: @blocked; open: @open; " . ( waitpid( -1, POSIX::WNOHANG ) < 0 ? 'no child' : 'a child' );
}

1;
