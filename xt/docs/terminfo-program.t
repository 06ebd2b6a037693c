# Runs the recipes from Term::Cap::Terminfo's manual, pasted in order, as one program, and tests its handling of keys,
# signals and tty modes. Each case runs both in tmux and on a bare pty.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files qw(read_file scratch_directory);
use Manual;
use Programs qw(our_perl);
use Pty;
use Test::More;
use Time::HiRes qw(sleep time);
use Tmux;

delete @ENV{qw(COLORTERM ENV PERL5LIB PERL_UNICODE TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
local @ENV{qw(HOME NO_COLOR)} = ( scratch_directory(), 1 );

# Additions to the program: it publishes its PID in a symlink, dies on SIGUSR1, and runs a fake editor on Ctrl-E.
my $EDIT =
  q{if ( $key eq "\cE" ) { give_it_back(); system 'echo editing; read line; echo "got $line"'; take_terminal() }};
my $script = Manual::strict_script( 'unlink "$0.pid"; symlink $$, "$0.pid"; $SIG{USR1} = sub { die "It died\n" };'
      . Manual->new('lib/Term/Cap/Terminfo.pm')->code('RECIPES') =~ s/(?=last if \$key)/$EDIT/r );
my $RMCUP = qr/\e\[\?1049l/;

sub pid { return readlink "$script.pid" }

sub output_when {
    my ( $terminal, $pattern ) = @_;
    for ( 1 .. 3000 ) {
        my $output = $terminal->output;
        return $output if $output =~ $pattern;
        sleep 0.02;
    }
    die "The output never matched $pattern:\n", $terminal->output =~ s/\e/\\e/gr, "\n";
}

# Starts the program from an interactive shell. The default is dash because bash resets the tty modes itself, which
# would hide a failure to restore them.
sub start {
    my ( $class, %options ) = @_;
    my $terminal =
      $class->new( $options{name} // 'tmux-256color', 'env', 'PS1=prompt>', @{ $options{shell} // [qw(dash -i)] } );
    $terminal->output;
    $terminal->type( join( q{ }, $options{before} // (), our_perl(), $options{switch} // (), $script ) . "\n" );
    output_when( $terminal, qr/Press some keys/ );
    return $terminal;
}

sub raw_modes {
    my ($terminal) = @_;
    return join q{ }, Tmux::tty_modes( $terminal->tty );
}

# Returns the key names that the program has shown: the last line of each redraw. Types `z` to mark the end of input.
sub keys_shown {
    my ($terminal) = @_;
    $terminal->type('z');
    my @keys = output_when( $terminal, qr/\nz\z/ ) =~ /\n([^\n\e]+)(?=\e\[H|\z)/g;
    return join q{ }, @keys[ 0 .. $#keys - 1 ];
}

sub keys_for {
    my ( $class, $bytes, %options ) = @_;
    my $terminal = start( $class, %options );
    $terminal->type($bytes);
    return keys_shown($terminal);
}

# Like keys_for, but types the bytes in two parts. Retries if a busy host delays the second part for too long.
sub keys_for_parts {
    my ( $class, $first, $rest, %options ) = @_;
    for ( 1 .. 50 ) {
        my $terminal = start( $class, %options );
        my $began    = time;
        $terminal->type($first);
        sleep 0.02;
        $terminal->type($rest);
        return keys_shown($terminal) if time - $began < 0.07;
    }
    die "The host is too busy to type two parts within the recipe's pause\n";
}

# Waits for the shell prompt. Returns the exit status, the number of times that the program left the alternate screen,
# and any raw tty modes that are still set.
sub exit_state {
    my ($terminal) = @_;
    output_when( $terminal, qr/$RMCUP.*prompt>/s );
    $terminal->type("echo status \$?\n");
    my $output = output_when( $terminal, qr/status \d+\r/ );
    return [ $output =~ /status (\d+)/, scalar( () = $output =~ /$RMCUP/g ), raw_modes($terminal) ];
}

my ( $E_ACUTE, $EURO, $FACE ) = ( "\xc3\xa9", "\xe2\x82\xac", "\xf0\x9f\x98\x80" );

sub test_keys {
    my ($class) = @_;
    my $typed   = "a$E_ACUTE$EURO$FACE\eOA\e[1;5A";
    my $shown   = "a $E_ACUTE $EURO $FACE kcuu1 kUP5";
    is keys_for( $class, $typed ), $shown, "$class: each UTF-8 character or escape sequence is read as one key";
    is keys_for( $class, $typed, switch => '-CS' ), $shown, "$class: keys are read correctly under -CS";
    is keys_for( $class, $typed, before => 'PERL_UNICODE=SDA' ), $shown,
      "$class: keys are read correctly with PERL_UNICODE set";
    is keys_for( $class, $typed, before => 'echo some text |' ), $shown,
      "$class: keys are read from the tty when standard input is a pipe";
    is keys_for( $class, "\e[99;9~\eOZ\ea\e$E_ACUTE\xe9 \t" ),
      "\\x1b[99;9~ \\x1bOZ \\x1ba \\x1b$E_ACUTE \\xe9 \\x20 \\x09",
      "$class: each key that the entry lacks, and each byte that is not UTF-8, is read as one key";

    for my $character ( $E_ACUTE, $EURO, $FACE ) {
        is keys_for_parts( $class, unpack "a$_ a*", $character ), $character,
          "$class: a " . length($character) . "-byte character split after byte $_ is read as one key"
          for 1 .. length($character) - 1;
    }
    is keys_for_parts( $class, "\e[1;", '5A', name => 'screen' ), '\x1b[1;5A',
      "$class: a sequence that the entry lacks is read as one key when split across two reads";
    is keys_for_parts( $class, "\e", 'OA' ), 'kcuu1',
      "$class: a sequence in the entry is recognised when split across two reads";

    my $count = 2000 / length "ab\eOA\e[D$E_ACUTE";
    is keys_for( $class, "ab\eOA\e[D$E_ACUTE" x $count ), join( q{ }, ("a b kcuu1 \\x1b[D $E_ACUTE") x $count ),
      "$class: every key in a paste of 2,000 bytes is read";

    my $terminal = start($class);
    $terminal->type("\e");
    output_when( $terminal, qr/x1b/ );
    is keys_shown($terminal), '\x1b', "$class: Escape with nothing after it is read as a key";
    return;
}

sub test_exiting {
    my ($class) = @_;
    for ( [ q => 'q', 0 ], [ 'Ctrl-C' => "\cC", 130 ], [ 'Ctrl-\\' => "\x1c", 131 ] ) {
        my ( $key, $byte, $status ) = @{$_};
        my $terminal = start( $class, before => 'ulimit -c 0;' );
        is raw_modes($terminal), '-icanon -echo', "$class: line buffering and echo are off before $key is pressed";
        $terminal->type($byte);
        is_deeply exit_state($terminal), [ $status, 1, q{} ], "$class: $key ends the program and restores the terminal";
    }
    for ( [ TERM => 143 ], [ HUP => 129 ] ) {
        my ( $signal, $status ) = @{$_};
        my $terminal = start($class);
        kill $signal => pid();
        is_deeply exit_state($terminal), [ $status, 1, q{} ],
          "$class: SIG$signal ends the program and restores the terminal";
    }

    my $terminal = start( $class, before => q{bash -c 'for file in 1 2; do "$@"; done' bash} );
    $terminal->type("\cC");
    is_deeply exit_state($terminal), [ 130, 1, q{} ], "$class: Ctrl-C also ends a shell loop that runs the program";

    $terminal = start($class);
    kill USR1 => pid();
    my ( $status, @rest ) = @{ exit_state($terminal) };
    is_deeply [ $status > 0, @rest ], [ 1, 1, q{} ],
      "$class: die ends the program with a failure status and restores the terminal";
    like $terminal->output, qr/$RMCUP.*It died/s, "$class: the message from die appears on the normal screen";
    return;
}

sub wait_for_state {
    my ($pattern) = @_;
    for ( 1 .. 3000 ) {
        return if ( eval { read_file( '/proc/' . pid() . '/stat' ) } // 'gone' ) =~ $pattern;
        sleep 0.02;
    }
    die "The program's state never matched $pattern\n";
}

sub stop {
    my ($terminal) = @_;
    $terminal->type("\cZ");
    wait_for_state(qr/ T /);
    return output_when( $terminal, qr/Stopped.*prompt>/s );
}

sub test_job_control {
    my ($class) = @_;
    my $terminal = start($class);
    like stop($terminal), qr/$RMCUP/, "$class: Ctrl-Z restores the normal screen";
    is raw_modes($terminal), q{}, "$class: Ctrl-Z restores the tty modes";
    $terminal->resize( 60, 20 );
    $terminal->type("fg\n");
    like output_when( $terminal, qr/Stopped.*Press/s ), qr/Stopped.*\e\[\?1049h.*60 by 20/s,
      "$class: fg returns to the alternate screen and redraws at the new window size";
    is raw_modes($terminal), '-icanon -echo', "$class: fg turns line buffering and echo off again";

    $terminal = start($class);
    $terminal->type("\cE");
    output_when( $terminal, qr/editing/ );
    stop($terminal);
    $terminal->type("fg\n");
    wait_for_state(qr/ S /);
    is raw_modes($terminal), q{}, "$class: after Ctrl-Z in an editor, fg does not change the tty modes";
    $terminal->type("text\n");
    like output_when( $terminal, qr/got text.*Press/s ), qr/Stopped[^\e]*got text\s+\e\[\?1049h/,
      "$class: after Ctrl-Z in an editor and fg, the alternate screen returns only when the editor exits";

    for my $commands ( 'kill %1', 'bg; sleep 0.2; kill %1' ) {
        $terminal = start( $class, shell => [qw(bash --norc -i)] );
        stop($terminal);
        $terminal->type("$commands\n");
        wait_for_state(qr/gone| Z /);
        $terminal->type("echo \$((6 * 7))th\n");
        is scalar( () = output_when( $terminal, qr/42th/ ) =~ /$RMCUP/g ), 1,
          "$class: after Ctrl-Z and '$commands', the normal screen has been restored exactly once";
    }

    # A wrapper script stops immediately on Ctrl-Z, so bash can reclaim the tty before the program has restored it.
    for my $wrapper ( q{}, q{sh -c '"$@"; :' sh} ) {
        $terminal = start( $class, shell => [qw(bash --norc -i)], before => $wrapper );
        stop($terminal);
        $terminal->type("bg\n");
        output_when( $terminal, qr/&\r\n/ );
        wait_for_state(qr/ T /);
        $terminal->type("fg\n");
        output_when( $terminal, qr/Stopped.*Press/s );
        $terminal->type('z');
        like output_when( $terminal, qr/\nz\z/ ), qr/or q\r\nz\z/,
          "$class: the program reads keys after Ctrl-Z, bg and fg" . ( $wrapper && ', when run from a shell script' );
    }
    return;
}

sub test_resizing {
    my ($class) = @_;
    my $terminal = start( $class, before => 'COLUMNS=7 LINES=7' );
    like $terminal->output, qr/80 by 24/, "$class: the program shows the tty's size, ignoring COLUMNS and LINES";
    $terminal->type('abc');
    output_when( $terminal, qr/\nc/ );
    $terminal->resize( 100, 3 );
    like output_when( $terminal, qr/100 by 3.*c/s ), qr/100 by 3 Press some keys, or q\r\nb\r\nc\z/,
      "$class: after a resize, the program redraws only the lines that fit";
    return;
}

for my $class (qw(Tmux Pty)) {
    subtest "Keys, on $class"        => sub { test_keys($class) };
    subtest "Exiting, on $class"     => sub { test_exiting($class) };
    subtest "Job control, on $class" => sub { test_job_control($class) };
    subtest "Resizing, on $class"    => sub { test_resizing($class) };
}

done_testing;
