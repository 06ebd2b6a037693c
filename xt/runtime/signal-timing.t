# Signals during a search, in the cases that need a timer or elapsed time. t/both/signals.t has the others.
use strict;
use warnings;
use lib 't/lib';

use Files       qw(scratch_path);
use Fixture     qw(perl_output);
use POSIX       qw(SIGALRM SIGTERM sigaction);
use Programs    qw(our_perl start);
use Signals     qw(@CLASSES @SCRIPT for_both_classes);
use FakeInfocmp qw(infocmp signalling_infocmp);
use Test::More;
use Time::HiRes qw(ualarm);
use Waiting     qw(columns);

# Perl dies once 120 signals are pending, so the search has to run their handlers as they arrive.
for_both_classes 'a fast timer' => sub {
    my ($class) = @_;
    local $ENV{PATH} = infocmp('select undef, undef, undef, 0.5');
    local $SIG{ALRM} = sub { };
    ualarm 1000, 1000;
    my $columns = columns($class);
    ualarm 0;
    is $columns, 8, "$class loads the entry while SIGALRM arrives every millisecond";
};

# A handler set by sigaction is unsafe (non-deferred), and must not run inside fork. So its timer is started by a
# deferred handler, which runs only once the search is waiting for infocmp.
for_both_classes 'a sigaction handler that dies' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( USR1 => $mark );
    local @SIG{qw(USR1 ALRM)} = ( sub { ualarm 120_000 }, 'DEFAULT' );
    sigaction( SIGALRM, POSIX::SigAction->new( sub { die "from inside poll\n" } ) );
    is columns($class), "from inside poll\n",
      "a die from an unsafe (non-deferred) handler reaches the caller of $class";
};

subtest 'time in a handler does not count toward the timeout' => sub {
    my %handlers = (
        'a deferred handler'  => '$SIG{USR1} = $sleep',
        'a sigaction handler' => '$SIG{USR1} = sub { Time::HiRes::ualarm(120_000) };'
          . 'POSIX::sigaction( POSIX::SIGALRM(), POSIX::SigAction->new($sleep) )',
    );

    # The four scripts sleep concurrently.
    my %pipes;
    for my $class (@CLASSES) {
        for my $kind ( keys %handlers ) {
            local $ENV{PATH} = signalling_infocmp( USR1 => my $mark = scratch_path() );
            my $script = "my \$sleep = sub { sleep 6; mkdir \$mark }; $handlers{$kind}; print columns(\$class)";
            $pipes{"$class loads the entry after $kind sleeps for six seconds"} =
              start( our_perl(), '-MTime::HiRes', @SCRIPT, $script, $class, $mark );
        }
    }
    is scalar readline $pipes{$_}, 8, $_ for sort keys %pipes;
    done_testing;
};

for_both_classes 'a signal with no handler' => sub {
    my ( $class, $mark ) = @_;

    # The fake creates the mark if the script is still its parent after three seconds.
    local $ENV{PATH} = infocmp(<<"END");
my \$script = getppid;
kill TERM => \$script;
select undef, undef, undef, 0.01 until getppid != \$script || ++\$polls > 300;
mkdir '$mark' if getppid == \$script
END
    is perl_output( @SCRIPT, 'fork or columns($class), exit; wait; print $? & 127', $class ), SIGTERM,
      "SIGTERM ends a script during a search by $class";
    ok !-e $mark, "SIGTERM takes effect before the infocmp that $class started has finished";
};

done_testing;
