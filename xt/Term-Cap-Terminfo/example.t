# Term::Cap::Terminfo's example, on a real terminal.
use strict;
use warnings;
use lib 'xt/lib';

use Cwd     qw(abs_path);
use Oracles qw(our_perl output_of scratch write_file);
use Test::More;
use Tmux;

delete @ENV{qw(COLORTERM PERL5LIB TERMINFO_DIRS)};
local $ENV{TERMINFO} = scratch();
output_of( qw(tic -x), write_file( "$ENV{TERMINFO}/source", <<'END' ) );
with-setrgbf|tmux with the strings for true colour,
	setrgbf=\E[38;2;%p1%d;%p2%d;%p3%dm, use=tmux-256color,
with-Tc|tmux with the flag for it,
	Tc, use=tmux-256color,
END

my %ORANGE = ( 'tmux-direct' => '38;2;255;136;0', ( map { ( "with-$_" => '38;2;255;136;0' ) } qw(setrgbf Tc) ), 'tmux-256color' => '38;5;208' );
for my $name ( sort keys %ORANGE ) {
    my $tmux = Tmux->new( $name, 'sh', '-c', '"$@"; echo ended', 'sh', qw(env -u COLORTERM), our_perl(), abs_path('examples/window.pl') );
    like $tmux->screen_after(qr/Press/),                  qr/\A\e\[$ORANGE{$name}m80x24/, "the colour, as $name";
    like $tmux->screen_after( qr/That was/, 'C-Up' ), qr/\n{23}.*That was Ctrl-Up/,   'a modified arrow key';
    $tmux->resize( 100, 30 );
    like $tmux->screen_after(qr/Resized/), qr/m100x30.*\n{29}.*Resized/, 'the size is asked afresh';
    like $tmux->screen_after( qr/ended/, 'Up' ), qr/\Aended/, 'the plain arrow is another key, and the screen is restored';
}

done_testing;
