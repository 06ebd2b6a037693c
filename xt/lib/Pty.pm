package Pty;

# Runs a program on an 80 by 24 pseudo-terminal, with no terminal emulator between it and the test. The methods are a
# subset of those in Tmux.pm.

use strict;
use warnings;

use IO::Pty;
use IO::Select;
use POSIX ();

sub new {
    my ( $class, $name, @command ) = @_;
    my $self = bless { pty => IO::Pty->new, output => q{} }, $class;
    $self->resize( 80, 24 );
    $self->{pid} = fork // die "Cannot fork: $!\n";
    return $self if $self->{pid};

    # A test that runs in the background or under nohup starts with some of these signals ignored. A shell would inherit
    # that, and pass it on to the program.
    local @SIG{qw(HUP INT QUIT TSTP TTIN TTOU)} = ('DEFAULT') x 6;
    $self->{pty}->make_slave_controlling_terminal;
    POSIX::dup2( fileno $self->{pty}->slave, $_ ) for 0 .. 2;
    exec( qw(env -u COLUMNS -u LINES -u TMUX), "TERM=$name", @command ) or POSIX::_exit(1);
}

sub type { my ( $self, $bytes ) = @_; return syswrite( $self->{pty}, $bytes ) // die "Cannot type: $!\n" }
sub tty { my ($self) = @_; return $self->{pty}->ttyname }

sub resize {
    my ( $self, $columns, $lines ) = @_;
    return $self->{pty}->slave->set_winsize( $lines, $columns );
}

sub output {
    my ($self) = @_;
    while ( IO::Select->new( $self->{pty} )->can_read(0.005) ) {
        sysread $self->{pty}, $self->{output}, 65_536, length $self->{output} or last;
    }
    return $self->{output};
}

sub DESTROY {
    my ($self) = @_;
    local $? = 0;
    kill KILL => $self->{pid} and waitpid $self->{pid}, 0 if $self->{pid};
    return;
}

1;
