# Real programs behave the same with libtermcap as with libtinfo.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files qw(read_file scratch_directory write_file);
use Libtermcap;
use Ncurses  qw(terminal_names);
use Oracles  qw(compile_c);
use Programs qw(output_of run);
use Test::More;
use Tmux;

delete @ENV{qw(INPUTRC LESS LESSOPEN TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
my $preload = 'LD_PRELOAD=' . Libtermcap::prefix() . '/lib/libtermcap.so';
local $ENV{HOME} = scratch_directory();

# libtinfo cannot read a termcap file, so a program can use this terminal only if it really calls libtermcap.
my $entry        = output_of(qw(infocmp -CrT tmux-256color)) =~ s/^tmux-256color/only-in-termcap/mr;
my @from_termcap = ( 'only-in-termcap', $preload, 'TERMPATH=' . write_file( "$ENV{HOME}/termcap", $entry ) );

# Runs a program in tmux. Each step is [ pattern, keys... ]: type the keys, then wait for the screen to match. Returns
# the screen after each step, and every byte that the program wrote.
sub session {
    my ( $command, $steps, $name, @environment ) = @_;
    my $capture = scratch_directory() . '/bytes';
    my $tmux    = Tmux->new( $name, 'sh', '-c', 'read go && exec "$@"', 'sh', 'env', @environment, @{$command} );
    $tmux->record_to($capture);
    my @screens = map { $tmux->screen_after( @{$_} ) } @{$steps};
    return { screens => \@screens, bytes => read_file($capture) };
}

sub compare {
    my ( $what, @run ) = @_;
    my %theirs = map { $_ => session( @run, $_ ) } qw(tmux-256color xterm vt100);
    is_deeply session( @run, $_, $preload ), $theirs{$_},
      "$what writes the same bytes with libtermcap as with libtinfo, on $_"
      for sort keys %theirs;
    is_deeply session( @run, @from_termcap )->{screens}, $theirs{'tmux-256color'}{screens},
      "$what shows the same screens when libtermcap reads the entry from a termcap file";
    return \%theirs;
}

my $text = write_file( "$ENV{HOME}/text", map { "line-$_ b\bb_\bu\n" } 1 .. 100 );
my $less = compare(
    less => [ "LESS_TERMCAP_md=\e]2;\342\200\224\a\e[1m", 'less', '-Pready', $text ],
    [
        [ qr/line-23 .*\nready/, 'Enter' ],
        [ qr/\Aline-24 /,        'Space' ],
        [ qr/\Aline-23 /,        'Up' ],
        [ qr/\Aline-60 /,        '/line-60', 'Enter' ]
    ],
);
like join( "\n", Tmux::words( $less->{'tmux-256color'}{screens}[-1] ) ),
  qr/\A0,0 line-60 reverse\n8,0 b bold\n9,0 u underline\n/,
  'the compared less session includes reverse, bold and underlined text';
like $less->{xterm}{bytes}, qr/\342\200\224/, 'the compared less session includes the UTF-8 dash from LESS_TERMCAP_md';

# Type one key at a time, because readline skips some redrawing when more input is waiting.
my $bash = compare(
    bash => [ 'PS1=ready>', 'HISTFILE=', qw(bash --norc --noprofile) ],
    [
        [ qr/ready>/,      'Enter' ],
        [ qr/>a/,          'a' ],
        [ qr/>ac/,         'c' ],
        [ qr/>ac/,         'C-b' ],
        [ qr/>abc/,        'b' ],
        [ qr/\Aready>abc/, 'C-l' ],
        [ qr/>c/,          'C-u' ]
    ],
);
like $bash->{vt100}{bytes}, qr/\e\[J\0{100}/, 'the compared bash session includes padding on vt100';

my @mixed = map { compile_c( 'xt/c/mixed.c', @{$_}, '-ltinfo' ) } [ Libtermcap::flags() ], [];
like output_of( 'ldd', $mixed[0] ), qr/libtermcap[.]so.*libtinfo/s,
  'a program links with libtermcap first and libtinfo second';
for my $name (qw(xterm xterm-256color linux vt100 screen wy60)) {
    local $ENV{TERM} = $name;
    my ( $ours, $theirs ) = map { output_of($_) } @mixed;
    is $ours, $theirs, "passing tgetstr's strings to tparm prints the same as with libtinfo alone, on $name";
    like $ours, qr/\A\e\[5;10H\e\[1;23r/, "tparm takes the row first in libtermcap's strings for xterm"
      if $name eq 'xterm';
}

# clear is a terminfo program. It passes tigetstr's result for E3 to tputs, and that is (char *)-1 on most terminals.
my @crashed = grep { ( run( 'sh', '-c', 'exec env "$@" clear 2>/dev/null', 'sh', $preload, "TERM=$_" ) )[1] & 127 }
  terminal_names();
is scalar @crashed, 0, 'clear with libtermcap preloaded does not crash on any terminal';
is output_of( 'env', $preload, qw(TERM=vt100 clear) ), "\e[H\e[J", 'clear with libtermcap preloaded clears a vt100';

done_testing;
