package Manual;

# Extracts the example code from a module's manual, and runs it in tmux.

use strict;
use warnings;

use Files    qw(read_file scratch_directory write_file);
use Programs qw(our_perl);
use Tmux;

sub _code_in { my ($pod) = @_; return join q{}, $pod =~ /^( {4}.*\n)/mg }

sub new {
    my ( $class, $path ) = @_;
    my ( undef, %sections ) = split /^=head1 (.*)\n/m, read_file($path);
    return bless \%sections, $class;
}

sub text { my ( $self, $title ) = @_; return $self->{$title} // die "No section $title\n" }
sub code { my ( $self, $title ) = @_; return _code_in( $self->text($title) ) }

# Returns the code in the introduction to RECIPES, followed by a (title, code) pair for each recipe.
sub recipes {
    my ($self) = @_;
    my ( $opening, %recipes ) = split /^=head2 (.*)\n/m, $self->{RECIPES};
    return _code_in($opening), map { $_ => _code_in( $recipes{$_} ) } keys %recipes;
}

# Writes code to a script that runs under strict with fatal warnings, and returns the script's path.
sub strict_script {
    my ($code) = @_;
    return write_file( scratch_directory() . '/script.pl', 'use strict; use warnings FATAL => "all";', $code );
}

# Runs Perl code in tmux with TERM set to `$name`, and returns the Tmux object. The shell runs the `$setup` commands and
# prints "before" first, and prints "status N" when the code has exited.
sub start {
    my ( $name, $code, $setup ) = @_;
    my $shell = 'trap : INT; ' . ( $setup // q{:} ) . '; echo before; "$@"; echo "status $?"';
    return Tmux->new( $name, 'sh', '-c', $shell, 'sh', our_perl(), strict_script($code) );
}

# Runs `$code` with extra clean-up that reports when it runs: an END block before the code, another after it, and a
# destructor. Sends the signal once the program shows "Press". Returns the final screen and terminal modes.
sub end_by_signal {
    my ( $code, $signal ) = @_;
    my $script = strict_script( <<'END' . $code . 'END { $ran .= "later END, " }' );
our $ran;
BEGIN { symlink $$, "$0.pid" }
END { $ran .= 'earlier END, ' }
our $object = bless [], 'Object';
sub Object::DESTROY { print "${ran}destructor\n" }
END

    # The parent is Perl because a shell's $? cannot distinguish death by signal N from exit(128 + N).
    my @parent = ( $^X, '-le', 'system @ARGV; print "signal ", $? & 127' );
    my $tmux =
      Tmux->new( 'xterm', 'sh', '-c', 'ulimit -c 0; echo before; exec "$@"', 'sh', @parent, our_perl(), $script );
    $tmux->screen_after(qr/Press/);
    kill $signal => readlink "$script.pid";
    return [ $tmux->screen_after(qr/^signal/m) =~ s/\s+\z//r, $tmux->modes ];
}

# The Perl code that the forked child runs in each case. If the child stops, the parent sends it SIGCONT.
my %CHILDREN = (
    'exits'                    => 'exit',
    'dies'                     => 'close STDERR; die "in the child\n"',
    'gets SIGTERM'             => 'kill TERM => $$; sleep 60',
    'is stopped and continued' => 'kill TSTP => $$; exit',
);

# Tests that a forked child never restores its parent's terminal, however the child ends or stops. FORK_HERE marks the
# point in `$code` just after the terminal is set up. `$modes` is the expected result of Tmux's modes method.
sub check_forked_children {
    my ( $code, $modes ) = @_;
    for my $event ( sort keys %CHILDREN ) {
        my $fork = "require POSIX; my \$child = fork || do { $CHILDREN{$event} };"
          . 'kill CONT => $child while waitpid( $child, POSIX::WUNTRACED() ) > 0;';
        ( my $forking = $code ) =~ s/FORK_HERE/$fork/ or die "The code has no FORK_HERE\n";
        my $tmux = Tmux->new( 'xterm', 'sh', '-c', 'read line; exec "$@"', 'sh', our_perl(), strict_script($forking) );
        $tmux->output;
        $tmux->screen_after( qr/Press/, 'Enter' );
        my $switches = join q{}, $tmux->output =~ /\e\[\?1049([hl])/g;
        Test::More::is( "$switches, " . $tmux->modes,
            "h, $modes", "a full-screen recipe keeps its screen and tty modes when a forked child $event" );
    }
    return;
}

1;
