# The code in Term::Cap::Terminfo's manual, as it stands there, on a real terminal.
use strict;
use warnings;
use lib 'xt/lib';

use Manual;
use Oracles qw(our_perl output_of read_file scratch);
use Test::More;
use Time::HiRes qw(sleep);
use Tmux;

delete @ENV{qw(COLORTERM ENV NO_COLOR PERL5LIB TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
local $ENV{HOME} = scratch();

my $manual = Manual->new('lib/Term/Cap/Terminfo.pm');

my $colour = $manual->recipe('Colour only where it is wanted');
for ( [ q{:}, 'error colour1' ], [ 'export NO_COLOR=1', 'error:' ], [ 'export NO_COLOR=', 'error colour1' ] ) {
    my ( $setup, $expected ) = @{$_};
    my @words = Tmux::words( Manual::start( 'xterm-256color', $colour, $setup )->screen_after(qr/status 0/) );
    is $words[1], "0,1 $expected", "colour on a tty, after '$setup'";
}
{
    local $ENV{TERM} = 'xterm-256color';
    is output_of( our_perl(), '-e', $colour ), "error: no such file\n", 'and none in a pipe';
}

for my $name (qw(tmux-256color xterm)) {
    my $tmux = Manual::start( $name, $manual->recipe('Reading keys') );
    $tmux->screen_after(qr/Press/);
    like $tmux->screen_after( qr/kf5/, qw(C-Up a Up C-Up F5) ), qr/^Ctrl-Up\na\nkcuu1\nCtrl-Up\nkf5$/m, "several keys in one read, as $name";
    like $tmux->screen_after( qr/^z/m, '-l', "\e[99;9~z" ),     qr/^kf5\nunknown\nz$/m,                 'a sequence that the entry lacks';
    like $tmux->screen_after( qr/^y/m, '-l', "\eOZ\eay" ),      qr/^z\nunknown\nunknown\ny$/m,          'and other keys that start with Escape';
    like $tmux->screen_after( qr/status/, 'Escape' ),           qr/^y\nstatus 0$/m,                     'a lone Escape';
}
{
    # Each read brings one byte.
    local $ENV{TERM} = 'xterm';
    my $one_at_a_time = 'BEGIN { *CORE::GLOBAL::sysread = sub (*\$$;$) { CORE::sysread STDIN, ${ $_[1] }, 1, $_[3] // 0 } }';
    my @command       = ( our_perl(), '-e', $one_at_a_time . $manual->recipe('Reading keys') );
    like output_of( 'sh', '-c', q{printf '\033[1;5Ax' | "$@" 2>/dev/null}, 'sh', @command ), qr/\nCtrl-Up\nx\n/, 'a key in pieces, and the end of the input';
}

# Unlike bash, dash does not mend the tty's modes when a job stops.
{
    my $tmux = Tmux->new( 'tmux-256color', 'env', 'PS1=prompt>', qw(dash -i) );
    $tmux->screen_after(qr/prompt>/);
    my $command = join q{ }, our_perl(), Manual::script( $manual->recipe('Ctrl-Z') );
    like $tmux->screen_after( qr/Press/, $command, 'Enter' ), qr/\APress Ctrl-Z/, 'the program takes the screen';
    is $tmux->modes, 'alternate screen, no cursor, keypad, -icanon, -echo', 'and the modes';
    like $tmux->screen_after( qr/Stopped.*prompt>/s, 'C-z' ), qr/\Aprompt>/, "Ctrl-Z brings the user's screen back";
    is $tmux->modes, q{}, 'and the modes';
    like $tmux->screen_after( qr/Press/, 'fg', 'Enter' ), qr/\APress Ctrl-Z/, 'fg takes them again';
    is $tmux->modes, 'alternate screen, no cursor, keypad, -icanon, -echo', 'both';
    $tmux->screen_after( qr/prompt>\s*\z/, 'C-c' );
    like $tmux->screen_after( qr/status \d/, 'echo status $?', 'Enter' ), qr/^status 1$/m, 'Ctrl-C ends it, with its own status';
    is $tmux->modes, q{}, 'and a sane terminal';
}

# bash reads with modes of its own. A shell script stops at once, so bash then takes the tty from its child.
for my $wrapper ( q{}, q{sh -c '"$@"; :' sh} ) {
    my $script = Manual::script( 'symlink "/proc/$$/stat", "$0.state";' . $manual->recipe('Ctrl-Z') );
    my $tmux   = Tmux->new( 'tmux-256color', 'env', 'PS1=prompt>', qw(bash --norc -i) );
    $tmux->screen_after(qr/prompt>/);
    $tmux->screen_after( qr/Press/, join( q{ }, $wrapper, our_perl(), $script ), 'Enter' );
    $tmux->screen_after( qr/\Aprompt>/, 'C-z' );
    for ( 1 .. 600 ) { read_file("$script.state") =~ / T / ? last : sleep 0.1 }
    $tmux->screen_after( qr/&\n/,   'bg', 'Enter' );
    $tmux->screen_after( qr/Press/, 'fg', 'Enter' );
    unlike $tmux->screen_after( qr/prompt>\s*\z/, 'Enter' ), qr/Press/, 'under bash, it goes on after bg and fg' . ( $wrapper && ', from a shell script' );
}
is join( q{, }, $manual->untried ), q{}, 'every recipe has been run';

like Manual::start( 'tmux-direct', $manual->code('SYNOPSIS') )->screen_after(qr/status 0/), qr/\e\[4:3m\e\[38;2;255;136;0mmisspelt/, 'the synopsis';

my ($clipboard) = $manual->code('METHODS') =~ /^( {4}use MIME::Base64;\n.*\n)/m;
is output_of( our_perl(), '-MTerm::Cap::Terminfo', '-e', "my \$terminal = Term::Cap::Terminfo->new('xterm'); $clipboard" ),
  output_of(qw(tput -Txterm Ms c c29tZSBieXRlcw==)), 'the clipboard';

done_testing;
