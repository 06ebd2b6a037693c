# Signals that come while a search waits for infocmp.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(compiled error_of load perl_output program scratch write_file);
use POSIX   qw(SIG_BLOCK SIG_UNBLOCK SIGTERM SIGUSR1 SIGUSR2 WNOHANG sigaction sigprocmask);
use Term::Cap::Terminfo;
use Test::More;
use Time::HiRes qw(ualarm);

my $NAME    = 'our-own-terminal';
my $ENTRY   = 'hex:' . unpack 'H*', compiled( $NAME, cols => 8 );
my %COLUMNS = (
    Tgetent => sub { load($NAME)->{_co} },
    new     => sub { Term::Cap::Terminfo->new($NAME)->getnum('cols') },
);

# Returns the folder of an infocmp that runs this Perl code, then prints the entry. A shell might clear the mask.
sub infocmp {
    my ($code) = @_;
    my $folder = scratch();
    chmod 0755, write_file( "#!/usr/bin/env perl\n$code; print '$ENTRY';\n", "$folder/infocmp" );
    symlink $^X, "$folder/perl" or die "Cannot link to $^X: $!\n";
    return $folder;
}

sub blocked {
    sigprocmask( SIG_BLOCK, POSIX::SigSet->new, my $mask = POSIX::SigSet->new ) or die "Cannot read the mask: $!\n";
    return [ grep { $mask->ismember($_) } 1 .. 31 ];
}

sub open_descriptors {
    return [ grep { my $copy = POSIX::dup($_); defined $copy && POSIX::close($copy) } 0 .. 63 ];
}

sigprocmask( SIG_UNBLOCK, POSIX::SigSet->new( 1 .. 31 ) );
sigprocmask( SIG_BLOCK,   POSIX::SigSet->new(SIGUSR2) );
local $SIG{USR2} = sub { };
my @AS_BEFORE = ( [SIGUSR2], open_descriptors(), -1 );

sub nothing_is_left {
    return is_deeply [ blocked(), open_descriptors(), waitpid -1, WNOHANG ], \@AS_BEFORE,
      'the mask is as it was, and no descriptor or child is left';
}

for my $method ( sort keys %COLUMNS ) {
    my $ticks = 0;
    local $SIG{ALRM} = sub { $ticks++ };
    local $ENV{PATH} = infocmp('select undef, undef, undef, 0.5');
    ualarm 1000, 1000;
    is eval { $COLUMNS{$method}->() } // $@, 8, "$method loads the entry, while a timer ticks far more than 120 times";
    $ticks = 0;
    sleep 1;
    ualarm 0;
    ok $ticks, 'the timer goes on';
    nothing_is_left();

    # Such a handler is not deferred: it runs inside the C one.
    local $SIG{USR1} = 'DEFAULT';
    sigaction( SIGUSR1, POSIX::SigAction->new( sub { die "from the handler\n" } ) );
    local $ENV{PATH} = infocmp('kill USR1 => getppid; select undef, undef, undef, 0.05');
    is error_of { $COLUMNS{$method}->() }, "from the handler\n", 'the die of a handler from sigaction arrives';
    nothing_is_left();

    my %came;
    local @SIG{qw(HUP WINCH)} = ( sub { $came{ +shift } = 1 } ) x 2;
    local $ENV{PATH} = infocmp('kill $_ => getppid for qw(HUP USR1 WINCH); select undef, undef, undef, 0.05');
    ok !eval { $COLUMNS{$method}->() }, 'also among other signals';    # on Perl 5.12 their handlers clear $@
    is_deeply \%came, { HUP => 1, WINCH => 1 }, 'of which none is lost, with a lower number or a higher';
    nothing_is_left();
}
{
    local $SIG{USR1} = sub { };
    local $ENV{PATH} = program( infocmp => 'exit' );
    is( Term::Cap::Terminfo->nearest($NAME)->getnum('cols'), 80, 'a search may ask infocmp often, and in vain' );
    nothing_is_left();

    local $ENV{PATH} = infocmp('$SIG{USR1} = sub { $came = 1 }; kill USR1 => $$; sleep 0; exit if !$came');
    is eval { $COLUMNS{new}->() } // $@, 8, 'infocmp does not start with our signals blocked';
}

# This infocmp leaves a mark if the script is still its parent after three seconds.
my $mark = scratch();
local $ENV{PATH} = infocmp(<<"END");
my \$script = getppid;
kill TERM => \$script;
select undef, undef, undef, 0.01 until getppid != \$script || ++\$turns > 300;
mkdir '$mark' if getppid == \$script
END
is perl_output( '-MTerm::Cap', '-e', <<'END', $NAME ), SIGTERM, 'a signal with no handler ends the process';
$SIG{TERM} = 'DEFAULT';
fork or Term::Cap->Tgetent( { TERM => shift, OSPEED => 1 } ), exit;
wait;
print $? & 127;
END
ok !-e $mark, 'and does so at once';

done_testing;
