# What docs/libtermcap.md says goes wrong with our C library does, and does not with libtinfo.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files qw(read_file scratch_folder);
use Libtermcap;
use Oracles  qw(compile_c);
use Programs qw(output_of);
use Test::More;
use Tmux;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS TERMPATH)};
my $preload = 'LD_PRELOAD=' . Libtermcap::prefix() . '/lib/libtermcap.so';
local @ENV{qw(HOME TERM)} = ( scratch_folder(), 'xterm-256color' );

sub without_and_with_preload {
    my @command = @_;
    return [ output_of(@command), output_of( 'env', $preload, @command ) ];
}

is_deeply without_and_with_preload( qw(zsh -f -c),
    'print -n $terminfo[colors]; TERM=linux; print -n " $terminfo[colors]"' ),
  [ '256 8', '256 256' ], "zsh's \$terminfo keeps the old terminal";

my $setupterm = compile_c( 'xt/c/setupterm.c', '-ltinfo' );
is_deeply without_and_with_preload( $setupterm, '2x' ), [ '2x', 'x' ], 'after setupterm a leading digit is lost';

my ( $dump, $dumped ) = ( compile_c( 'xt/c/dump.c', Libtermcap::flags() ), "$ENV{HOME}/dumped" );
my $twice = '{ "$0" Co "$TERM"; unset TERMCAP; "$0" Co "$TERM"; } >"$1"; echo saved; read x';
my $tmux  = Tmux->new( 'xterm-256color', qw(screen -q -c /dev/null -T screen-256color sh -c), $twice, $dump, $dumped );
$tmux->screen_after(qr/saved/);
$tmux->screen_after( qr/screen is terminating/, 'Enter' );
is_deeply [ read_file($dumped) =~ /^number Co (\d+)/mg ], [ 8, 256 ],
  'inside GNU screen there are 8 colours, until TERMCAP is unset';

done_testing;
