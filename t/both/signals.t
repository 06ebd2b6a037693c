# Signals that arrive while a search waits for infocmp. The fake infocmp sends them, so no test needs a timer.
# xt/runtime/ has the tests that need timers, a second thread or C.
use strict;
use warnings;
use lib 't/lib';

use Files       qw(scratch_path write_file);
use Fixture     qw(perl_output);
use POSIX       qw(WNOHANG);
use Signals     qw(@SCRIPT for_both_classes);
use FakeInfocmp qw(infocmp signalling_infocmp);
use Test::More;
use Waiting qw(columns);

my $CROAK = qr/\A(?:Can't find a valid termcap file|No terminfo entry for)/;

for_both_classes 'Ctrl-C' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( INT => $mark );
    local $SIG{INT}  = sub { mkdir $mark };
    is columns($class), 8, "$class runs an INT handler while infocmp is still running";
};

for_both_classes 'a handler that dies' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( USR1 => $mark );
    local $SIG{USR1} = sub { die "from the handler\n" };
    is columns($class), "from the handler\n", "a signal handler's die reaches the caller of $class";
};

for_both_classes 'a handler that exits' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( USR1 => $mark );
    is perl_output( @SCRIPT, <<'END', $class ), 'status 3, nothing left', "$class cleans up if a signal handler exits";
my $before = leftovers();
END { print "status $?, ", leftovers() eq $before ? 'nothing left' : leftovers(); $? = 0 }
# Perl blocks a signal while its handler runs, and Perl 5.12 leaves it blocked at exit.
END { POSIX::sigprocmask( POSIX::SIG_UNBLOCK(), POSIX::SigSet->new( POSIX::SIGUSR1() ) ) if $] < 5.014 }
$SIG{USR1} = sub { exit 3 };
print columns($class);
END
};

for_both_classes 'a handler that forks' => sub {
    my ( $class, $mark ) = @_;

    # Only the first invocation sends the signal, and it prints no entry.
    local $ENV{PATH} = infocmp("mkdir '$mark' and kill USR1 => getppid and hang()");
    is perl_output( @SCRIPT, <<'END', $class ), '8 in the child', "a signal handler's child can finish a $class search";
my $parent = $$;
$SIG{USR1} = sub { fork and exit };
print columns($class), $$ == $parent ? ' in the parent' : ' in the child';
END

    local $ENV{PATH} = signalling_infocmp( USR1 => $mark = scratch_path() );
    is perl_output( @SCRIPT,
        <<'END', $class, $mark ), '8 from run 1', "$class keeps infocmp if a handler's child exits";
my $runs = 0;
$SIG{USR1} = sub { $runs++; waitpid fork || exit, 0; mkdir $mark };
print columns($class), " from run $runs";
END
};

for_both_classes 'SIGCHLD' => sub {
    my ($class) = @_;
    local $ENV{PATH} = infocmp(q{});
    local $SIG{CHLD} = sub { 1 while waitpid( -1, WNOHANG ) > 0 };
    is columns($class), 8, "$class loads the entry if a CHLD handler reaps infocmp";

    local $SIG{CHLD} = 'IGNORE';
    is columns($class), 8, "$class loads the entry with SIGCHLD ignored";
    write_file( "$ENV{PATH}/infocmp", "#!/no/such/shell\n" );
    like columns($class), $CROAK, "$class croaks as usual if infocmp cannot be executed and SIGCHLD is ignored";
};

done_testing;
