# Signals that come while a search waits for infocmp. xt/runtime/signals.t has the cases that need C.
use strict;
use warnings;
use lib 't/lib';

use Config;
use Files    qw(scratch_path write_file);
use Fixture  qw(perl_output);
use POSIX    qw(SIG_SETMASK SIGALRM SIGTERM SIGUSR2 sigaction sigprocmask);
use Programs qw(our_perl program start);
use StandIn  qw(infocmp signalling_infocmp);
use Test::More;
use Time::HiRes qw(ualarm);
use Waiting     qw(columns leftovers);

my @CLASSES = qw(Term::Cap Term::Cap::Terminfo);
my $CROAK   = qr/\A(?:Can't find a valid termcap file|No terminfo entry for)/;

# The start of a command for a new Perl. Its script's arguments are the class and a mark.
my @SCRIPT = ( '-MWaiting=columns,leftovers', '-e', 'my ( $class, $mark ) = @ARGV; $| = 1;', '-e' );

sigprocmask( SIG_SETMASK, POSIX::SigSet->new(SIGUSR2) );

# Runs a subtest with each class, and with a path that a handler can make a mark of.
sub for_both_classes {
    my ( $subject, $test ) = @_;
    for my $class (@CLASSES) {
        subtest "$subject, with $class" => sub {
            local $? = 0;    # Test::More 0.94 would take a child's status for the subtest's
            my $before = leftovers();
            $test->( $class, scratch_path() );
            is leftovers(), $before, 'the mask is as it was, and no descriptor or child is left';
            done_testing;
        };
    }
    return;
}

SKIP: {
    skip 'this Perl has no threads', 2 * @CLASSES if !$Config{useithreads};

    # The script waits until the thread runs. As it starts it unblocks its signals, and could take any that is pending.
    my $thread = <<'END';
use threads;
pipe my $reader, my $writer;
my $thread = async { syswrite $writer, 'x'; select undef, undef, undef, 0.01 until -e $mark };
getc $reader;
END

    # The thread is older than the handler, so a SIGCHLD that went there would end the process.
    for_both_classes 'a second thread, and a CHLD handler' => sub {
        local $ENV{PATH} = program( infocmp => 'exit' );
        is perl_output( @SCRIPT, $thread . <<'END', @_ ), '20 in vain', 'the program lives';
$SIG{CHLD} = sub { };
print scalar( grep { columns($class) =~ /find a valid|No terminfo entry/ } 1 .. 20 ), ' in vain';
mkdir $mark;
$thread->join;
END
    };

    for_both_classes 'a second thread, and an alarm' => sub {
        my ( $class, $mark ) = @_;
        local $ENV{PATH} = signalling_infocmp( 0, $mark );
        my $handler = '$SIG{ALRM} = sub { print "thread ", threads->tid, ", "; mkdir $mark };';
        is perl_output( @SCRIPT, "$handler $thread alarm 1; print columns(\$class); \$thread->join", $class, $mark ),
          'thread 0, 8', 'the handler runs in the thread that set it';
    };
}

for_both_classes 'Ctrl-C' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( INT => $mark );
    local $SIG{INT}  = sub { mkdir $mark };
    is columns($class), 8, 'its handler runs before the wait is over';
};

for_both_classes 'a fast timer' => sub {
    my ($class) = @_;
    local $ENV{PATH} = infocmp('select undef, undef, undef, 0.5');
    local $SIG{ALRM} = sub { };
    ualarm 1000, 1000;
    my $columns = columns($class);
    ualarm 0;
    is $columns, 8, 'the entry loads, though Perl dies once 120 signals are pending';
};

for_both_classes 'a handler that dies' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( USR1 => $mark );
    local $SIG{USR1} = sub { die "from the handler\n" };
    is columns($class), "from the handler\n", 'that reaches the caller';

    # Perl does not defer a handler from sigaction, which is unsafe inside fork. So a deferred one, which runs only
    # once the script is waiting, sets its timer.
    local @SIG{qw(USR1 ALRM)} = ( sub { ualarm 120_000 }, 'DEFAULT' );
    sigaction( SIGALRM, POSIX::SigAction->new( sub { die "from inside poll\n" } ) );
    is columns($class), "from inside poll\n", 'also from one that Perl does not defer';
};

for_both_classes 'a handler that exits' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( USR1 => $mark );
    is perl_output( @SCRIPT, <<'END', $class ), 'status 3, nothing left', 'that ends the script';
my $before = leftovers();
END { print "status $?, ", leftovers() eq $before ? 'nothing left' : leftovers(); $? = 0 }
# Perl blocks a signal for its handler, and an old one leaves it so at exit.
END { POSIX::sigprocmask( POSIX::SIG_UNBLOCK(), POSIX::SigSet->new( POSIX::SIGUSR1() ) ) if $] < 5.014 }
$SIG{USR1} = sub { exit 3 };
print columns($class);
END
};

subtest 'a handler that sleeps for more than five seconds' => sub {
    my %handlers = (
        'a deferred one'     => '$SIG{USR1} = $sleep',
        'one from sigaction' => '$SIG{USR1} = sub { Time::HiRes::ualarm(120_000) };'
          . 'POSIX::sigaction( POSIX::SIGALRM(), POSIX::SigAction->new($sleep) )',
    );

    # They all sleep at once.
    my %pipes;
    for my $class (@CLASSES) {
        for my $kind ( keys %handlers ) {
            local $ENV{PATH} = signalling_infocmp( USR1 => my $mark = scratch_path() );
            my $script = "my \$sleep = sub { sleep 6; mkdir \$mark }; $handlers{$kind}; print columns(\$class)";
            $pipes{"$kind, with $class"} = start( our_perl(), '-MTime::HiRes', @SCRIPT, $script, $class, $mark );
        }
    }
    is scalar readline $pipes{$_}, 8, "the entry loads after $_" for sort keys %pipes;
    done_testing;
};

for_both_classes 'a handler that forks' => sub {
    my ( $class, $mark ) = @_;

    # Only the first run signals. It never answers.
    local $ENV{PATH} = infocmp("mkdir '$mark' and kill USR1 => getppid and sleep 60");
    is perl_output( @SCRIPT, <<'END', $class ), '8 in the child', 'after `fork and exit`, the entry loads';
my $parent = $$;
$SIG{USR1} = sub { fork and exit };
print columns($class), $$ == $parent ? ' in the parent' : ' in the child';
END

    local $ENV{PATH} = signalling_infocmp( USR1 => $mark = scratch_path() );
    is perl_output( @SCRIPT,
        <<'END', $class, $mark ), '8 from run 1', "a child that exits leaves the parent's run alone";
my $runs = 0;
$SIG{USR1} = sub { $runs++; waitpid fork || exit, 0; mkdir $mark };
print columns($class), " from run $runs";
END
};

for_both_classes 'SIGCHLD' => sub {
    my ($class) = @_;
    local $ENV{PATH} = infocmp(q{});
    local $SIG{CHLD} = sub { 1 while waitpid( -1, POSIX::WNOHANG ) > 0 };
    is columns($class), 8, 'a handler may reap infocmp';

    local $SIG{CHLD} = 'IGNORE';
    is columns($class), 8, 'or the signal be ignored';
    write_file( "$ENV{PATH}/infocmp", "#!/no/such/shell\n" );
    like columns($class), $CROAK, 'and if infocmp then cannot be executed, the croak is the usual one';
};

for_both_classes 'a signal with no handler' => sub {
    my ( $class, $mark ) = @_;

    # It leaves the mark if the script is still its parent after three seconds.
    local $ENV{PATH} = infocmp(<<"END");
my \$script = getppid;
kill TERM => \$script;
select undef, undef, undef, 0.01 until getppid != \$script || ++\$turns > 300;
mkdir '$mark' if getppid == \$script
END
    is perl_output( @SCRIPT, '$SIG{TERM} = "DEFAULT"; fork or columns($class), exit; wait; print $? & 127', $class ),
      SIGTERM, 'it ends the process';
    ok !-e $mark, 'and does so at once';
};

done_testing;
