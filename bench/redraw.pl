# Redraws an 80 by 24 screen once, cell by cell and in colour, to the file that the argument names.
use strict;
use warnings;

use Term::Cap;

my $terminal = Term::Cap->Tgetent( { OSPEED => 9600 } );

# Core gets no colours from terminfo, and both modules must do the same work.
$terminal->{_AF} //= "\e[38;5;%dm";

open my $screen, '>', shift or die "Cannot write the screen: $!\n";    ## no critic (RequireBriefOpen)
$terminal->Tputs( 'cl', 1, $screen );
for my $row ( 0 .. 23 ) {
    for my $column ( 0 .. 79 ) {
        $terminal->Tgoto( 'cm', $column, $row, $screen );
        $terminal->Tgoto( 'AF', 0, ( $row * 80 + $column ) % 256, $screen );
        print {$screen} q{#};
        $terminal->Tputs( 'me', 1, $screen );
    }
}
close $screen or die "Cannot write the screen: $!\n";
