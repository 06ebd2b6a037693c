# Whole programs, with core and with ours.
use strict;
use warnings;

use Bench qw($PROGRAM $STAGED $XTERM duration heading our_command race_commands row);
use Config;
use Files   qw(write_file);
use Oracles qw(core_perl);

local $ENV{TERM} = $XTERM;
my @PERLS = ( [ core_perl() ], [ our_command() ] );

sub with_each {
    my @arguments = @_;
    return map { [ @{$_}, @arguments ] } @PERLS;
}

my $page =
  write_file( "$STAGED/page.pod", "=head1 NAME\n\npage - B<bold>, I<italic> and C<code>\n\n", 'Words to wrap. ' x 50 );

heading( 'Whole programs', 'Core' );
row( 'Load, Tgetent, Tputs', race_commands( with_each( '-e', $PROGRAM ), [ our_command(), '-e', 'use Baseline' ] ) );
row( 'pod2text -t on a short page', race_commands( with_each( "$Config{scriptdirexp}/pod2text", '-t', $page ) ) );
row( 'Redraw 80 by 24 in colour',   race_commands( with_each( 'bench/redraw.pl',                "$STAGED/screen" ) ) );

my @steps = (
    [ 'Perl itself',         1 ],
    [ 'An empty XS module',  'use Baseline' ],
    [ 'This module instead', 'use Term::Cap' ],
    [ 'Tgetent and Tputs',   $PROGRAM ]
);
my @times = ( 0, race_commands( map { [ our_command(), '-e', $_->[1] ] } @steps ) );
printf "\n%-44s %9s %9s\n", 'Load, Tgetent, Tputs: step by step', qw(Total Added);
printf "%-44s %9s %9s\n", $steps[$_][0], duration( $times[ $_ + 1 ] ), duration( $times[ $_ + 1 ] - $times[$_] )
  for 0 .. $#steps;
