# Tgetent beside core's, from each source.
use strict;
use warnings;

use Bench qw($XTERM heading loop race row terminal);
use Limit;
use Oracles qw(databases load_core);
use Term::Cap;

load_core();
die "A termcap file hides terminfo from core: @{[ Term::Cap::termcap_path() ]}\n" if Term::Cap::termcap_path();
my $freebsd = eval { databases() . '/freebsd.tc' } or warn "Leaving out the row for FreeBSD's file. $@";

sub tgetent_row {
    my ( $work, $target, %environment ) = @_;
    local @ENV{ keys %environment } = values %environment;
    my $keys  = keys %{ terminal('Term::Cap') };
    my $hash  = "{ TERM => '$XTERM', OSPEED => 9600 }";
    my @calls = ( "Core::Cap->Tgetent($hash)", "Term::Cap->Tgetent($hash)", "Limit->fill( $hash, $keys )" );
    return row( "$work ($keys keys)", $target, race( map { loop($_) } @calls ) );
}

heading( 'Tgetent', 'Core' );
tgetent_row( 'From terminfo', '55%' );
tgetent_row( 'From freebsd.tc', '25x', TERMPATH => $freebsd ) if $freebsd;
tgetent_row( 'From $ENV{TERMCAP}', '12x', TERMCAP => terminal('Core::Cap')->{TERMCAP} );
