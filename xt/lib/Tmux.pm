package Tmux;

# Runs a program in a real 80 by 24 terminal emulator: a private tmux server.

use strict;
use warnings;

use Files       qw(read_file scratch_directory write_file);
use Programs    qw(output_of run);
use Time::HiRes qw(sleep);

my $MAX_POLLS = 600;

sub _tmux {
    my ( $self, @arguments ) = @_;
    return output_of( qw(tmux -f /dev/null -S), $self->{socket}, @arguments );
}

# Starts a command with TERM set to `$name`. Its final screen stays visible after it exits.
sub new {
    my ( $class, $name, @command ) = @_;
    my $self = bless { socket => scratch_directory() . '/socket' }, $class;
    delete local @ENV{qw(COLUMNS LINES TMUX)};
    $self->_tmux(
        qw(new-session -d -x 80 -y 24 sh -c),
        'trap : INT; "$@"; exec sleep 600',
        'sh', 'env', "TERM=$name", @command
    );
    return $self;
}

# Copies all of the program's subsequent output to a file.
sub record_to {
    my ( $self, $path ) = @_;
    return $self->_tmux( 'pipe-pane', "cat >'$path'" );
}

sub type {
    my ( $self, $bytes ) = @_;
    return $self->_tmux( qw(send-keys -H), unpack '(H2)*', $bytes );
}

sub tty { my ($self) = @_; return $self->_tmux( qw(display-message -p), '#{pane_tty}' ) =~ s/\n//r }

# Returns everything that the program has written since the first call to this method, which starts the recording.
sub output {
    my ($self) = @_;
    $self->record_to( $self->{record} = write_file( scratch_directory() . '/record' ) ) if !$self->{record};
    return read_file( $self->{record} );
}

sub resize {
    my ( $self, $columns, $lines ) = @_;
    return $self->_tmux( 'resize-window', '-x', $columns, '-y', $lines );
}

# Returns a comma-separated list of the terminal modes that differ from those at a shell prompt.
sub modes {
    my ($self) = @_;
    my $format =
      '#{pane_tty}:#{?alternate_on,alternate screen,}:#{?cursor_flag,,no cursor}:#{?keypad_cursor_flag,keypad,}';
    my ( $tty, @modes ) = split /[:\n]/, $self->_tmux( qw(display-message -p), $format );
    return join q{, }, grep( { length } @modes ), tty_modes($tty);
}

# Returns whichever of the stty settings -icanon and -echo are in effect on a tty, which need not belong to tmux.
sub tty_modes { my ($tty) = @_; return output_of( qw(stty -a -F), $tty ) =~ /(-icanon|-echo)\b/g }

# Sends any keys (by their tmux names), then waits until the screen's text matches the pattern and has stopped changing.
# Returns the screen, with its attributes as SGR sequences.
sub screen_after {
    my ( $self, $pattern, @keys ) = @_;
    $self->_tmux( 'send-keys', @keys ) if @keys;
    my $previous = q{};
    for ( 1 .. $MAX_POLLS ) {
        my $screen = $self->_tmux(qw(capture-pane -p -e));
        return $screen if $screen eq $previous && $screen =~ s/\e\[[\d;]*m//gr =~ $pattern;
        $previous = $screen;
        sleep 0.1;
    }
    die "The screen never matched $pattern:\n$previous\n";
}

# Returns "column,row text attributes" for each word of a screen.
sub words {
    my ($screen) = @_;
    my ( $column, $row, %on, @words ) = ( 0, 0 );
    my %named = ( 1 => 'bold', 4 => 'underline', 7 => 'reverse', map { 30 + $_ => "colour$_" } 0 .. 7 );
    for my $token ( $screen =~ /\e\[[\d;]*m|\s|[^\s\e]+/g ) {
        if ( $token =~ /\A\e/ ) {
            for my $code ( $token =~ s/38;5;(\d)m/3$1/r =~ /\d+/g ) {
                delete @on{ $code == 0 ? keys %on : $code >= 30 && $code <= 39 ? 30 .. 37 : () };
                $on{$code} = $named{$code} if $named{$code};
            }
            next;
        }
        push @words, join q{ }, "$column,$row", $token, sort values %on if $token =~ /\S/;
        ( $column, $row ) = $token eq "\n" ? ( 0, $row + 1 ) : ( $column + length $token, $row );
    }
    return @words;
}

sub DESTROY {
    my ($self) = @_;
    local $? = 0;
    run( 'tmux', '-S', $self->{socket}, 'kill-server' );
    return;
}

1;
