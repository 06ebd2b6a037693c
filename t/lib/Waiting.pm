package Waiting;

# A search that waits for a fake infocmp. The fake's parent is the script, which it can signal.

use strict;
use warnings;

use Exporter qw(import);
use POSIX    ();
use Term::Cap::Terminfo;

our @EXPORT_OK = qw($NAME columns leftovers);

our $NAME = 'our-own-terminal';

# Returns the terminal's columns as a class finds them, or what it dies with.
sub columns {
    my ($class) = @_;
    return eval {
            $class eq 'Term::Cap'
          ? $class->Tgetent( { TERM => $NAME, OSPEED => 9600 } )->{_co}
          : $class->new($NAME)->getnum('cols');
    } // $@;
}

# Returns what a search must leave as it was: the blocked signals, the open descriptors, and whether there is a child.
sub leftovers {
    POSIX::sigprocmask( POSIX::SIG_BLOCK, POSIX::SigSet->new, my $mask = POSIX::SigSet->new )
      or die "Cannot read the mask: $!\n";
    my @blocked = grep { $mask->ismember($_) } 1 .. 31;
    my @open    = grep { my $copy = POSIX::dup($_); defined $copy && POSIX::close($copy) } 0 .. 63;
    return "blocked: @blocked; open: @open; " . ( waitpid( -1, POSIX::WNOHANG ) < 0 ? 'no child' : 'a child' );
}

1;
