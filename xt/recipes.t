# The code in Term::Cap's manual, as it stands there, on a real terminal.
use strict;
use warnings;
use lib 'xt/lib';

use Manual;
use Oracles qw(our_perl output_of scratch);
use Test::More;
use Tmux;

delete @ENV{qw(PERL5LIB TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
local $ENV{HOME} = scratch();

my $manual = Manual->new('lib/Term/Cap.pm');

sub start { my ( $title, $name, $setup ) = @_; return Manual::start( $name, $manual->recipe($title), $setup ) }

sub words { my ($screen) = @_; return join q{, }, Tmux::words($screen) }

for my $name (qw(tmux-256color xterm)) {
    like words( start( 'Colour', $name )->screen_after(qr/status 0/) ), qr/0,1 red colour1, 4,1 and, 8,1 plain,/, "colour, as $name";

    my $tmux = start( 'Arrow keys', $name );
    $tmux->screen_after(qr/Press/);
    like $tmux->screen_after( qr/status 0/, 'Left' ), qr/^That was kl$/m, "an arrow key, as $name";

    for ( [ Enter => 0 ], [ 'C-c' => 1 ] ) {
        my ( $key, $status ) = @{$_};
        $tmux = start( 'A full-screen program', $name );
        like words( $tmux->screen_after(qr/Press/) ), qr/\A10,5 Press,/,              "a screen of its own, as $name";
        like $tmux->screen_after( qr/status/, $key ), qr/\Abefore\nstatus $status\n/, "and the user's again after $key";
    }
}
like words( start( 'Colour', 'vt100' )->screen_after(qr/status 0/) ), qr/0,1 red, 4,1 and/, 'no colour on a terminal without it';

# tmux shows line-drawing characters as a VT100's letters, between shift-out and shift-in.
for my $name (qw(tmux-256color xterm vt100)) {
    like start( 'A box', $name )->screen_after(qr/status 0/), qr/\n\x0elqqqqk\nx    x\nmqqqqj\n\x0fstatus/, "a box, as $name";
}
like start( 'A box', 'dumb' )->screen_after(qr/status 0/), qr/\n\Q+----+\E\n[|]    [|]\n/, 'and in ASCII, as dumb';

like start( "The window's size", 'xterm', 'stty cols 70 rows 20' )->screen_after(qr/status 0/), qr/^70 by 20$/m, 'the size';

# This one takes the place of the opening lines.
my $unknown = $manual->recipe_alone('An unknown terminal');
my %NEAREST = ( vt100 => 'vt100', 'xterm-no-such' => 'xterm-256color', q{} => 'dumb' );
for my $name ( sort keys %NEAREST ) {
    like Manual::start( $name, $unknown . 'print "This is $terminal->{TERM}\n";' . $manual->recipe_alone('Colour') )->screen_after(qr/status 0/),
      qr/^This is $NEAREST{$name}\n.*red.* and plain/m, "a terminal called '$name', with another recipe after it";
}

my %MILLISECONDS = ( 1200 => '8.3', 57_600 => '0.2', 230_400 => '0.1' );
for my $speed ( sort keys %MILLISECONDS ) {
    like start( "The line's speed", 'vt100', "stty $speed" )->screen_after(qr/status 0/), qr/takes \Q$MILLISECONDS{$speed}\E ms/,
      "a speed of $speed";
}
is join( q{, }, $manual->untried ), q{}, 'every recipe has been run';

my ($one_liner) = $manual->code('DIAGNOSTICS') =~ /^ {4}perl (.*)/m;
local $ENV{TERM} = 'no-such-terminal';
like output_of( 'sh', '-c', qq{! "\$@" $one_liner 2>&1}, 'sh', our_perl() ), qr{'no-such-terminal' in .*/usr/share/terminfo},
  'the one-liner says where a terminal was looked for';

done_testing;
