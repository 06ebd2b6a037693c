package Manual;

# The code in a module's manual, and a terminal to run it on.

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

# Returns the code of the lines that RECIPES opens with, then each recipe's title and code.
sub recipes {
    my ($self) = @_;
    my ( $opening, %recipes ) = split /^=head2 (.*)\n/m, $self->{RECIPES};
    return _code_in($opening), map { $_ => _code_in( $recipes{$_} ) } keys %recipes;
}

# Returns the path of a script that a warning would end.
sub strict_script {
    my ($code) = @_;
    return write_file( scratch_directory() . '/script.pl', 'use strict; use warnings FATAL => "all";', $code );
}

# Starts some code between two lines of a shell's, on a terminal of this name.
sub start {
    my ( $name, $code, $setup ) = @_;
    my $shell = 'trap : INT; ' . ( $setup // q{:} ) . '; echo before; "$@"; echo "status $?"';
    return Tmux->new( $name, 'sh', '-c', $shell, 'sh', our_perl(), strict_script($code) );
}

# Starts a program that has been grown by an END block before its code, one after it, and an object. Sends it a signal
# once it shows `Press`. Returns the screen and the terminal's modes when it has ended.
sub end_by_signal {
    my ( $code, $signal ) = @_;
    my $script = strict_script( <<'END' . $code . 'END { $ran .= "later END, " }' );
our $ran;
BEGIN { symlink $$, "$0.pid" }
END { $ran .= 'earlier END, ' }
our $object = bless [], 'Object';
sub Object::DESTROY { print "${ran}destructor\n" }
END

    # A shell's status would not tell a signal from an exit with 128 and its number.
    my @parent = ( $^X, '-le', 'system @ARGV; print "signal ", $? & 127' );
    my $tmux =
      Tmux->new( 'xterm', 'sh', '-c', 'ulimit -c 0; echo before; exec "$@"', 'sh', @parent, our_perl(), $script );
    $tmux->screen_after(qr/Press/);
    kill $signal => readlink "$script.pid";
    return [ $tmux->screen_after(qr/^signal/m) =~ s/\s+\z//r, $tmux->modes ];
}

# What a forked child does. Each is Perl code; the parent continues a child that stops.
my %CHILDREN = (
    'exits'                    => 'exit',
    'dies'                     => 'close STDERR; die "in the child\n"',
    'gets SIGTERM'             => 'kill TERM => $$; sleep 60',
    'is stopped and continued' => 'kill TSTP => $$; exit',
);

# Tests that a full-screen program keeps the terminal, whatever its child does. FORK_HERE marks the point in `$code`
# where it has just taken the terminal, and `$modes` is what Tmux's method of that name should then return.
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
        Test::More::is( "$switches, " . $tmux->modes, "h, $modes",
            "the parent keeps the terminal when a child $event" );
    }
    return;
}

1;
