# Demonstrates cursor movement, text attributes and colour.
use 5.012;
use warnings;

use Term::Cap;

my $terminal = eval { Term::Cap->Tgetent( { TERM => $ENV{TERM} || 'dumb', OSPEED => 9600 } ) };
if ( !$terminal ) {
    print {*STDERR} "Going on as a dumb terminal: $@";
    $terminal = bless { TERM => 'dumb' }, 'Term::Cap';
}

# Returns a capability, or an empty string if the terminal lacks it.
sub string { my ($code) = @_; return $terminal->Tputs($code) // q{} }

sub styled {
    my ( $start, $text, $end ) = @_;
    return length $start ? $start . $text . string($end) : $text;
}

sub coloured {
    my ( $colour, $text ) = @_;
    return styled( $terminal->Tgoto( 'AF', 0, $colour ), $text, $terminal->{_op} ? 'op' : 'me' );
}

my @colours = qw(red green yellow blue magenta cyan);

# Column, row and text.
my @pieces = (
    [ 2,  1, styled( string('md'), "Term::Cap $Term::Cap::VERSION on $terminal->{TERM}", 'me' ) ],
    [ 4,  3, styled( string('md'), 'bold',                                               'me' ) ],
    [ 12, 4, styled( string('us'), 'underlined',                                         'ue' ) ],
    [ 26, 5, styled( string('mr'), 'reversed',                                           'me' ) ],
    [ 4,  7, join q{ }, map { coloured( $_, $colours[ $_ - 1 ] ) } 1 .. @colours ],
);

my $has_screen = -t STDOUT && eval { $terminal->Trequire(qw(cl cm)); 1 };    ## no critic (ProhibitInteractiveTest)
if ($has_screen) {
    $terminal->Tputs( 'cl', 1, \*STDOUT );

    # Draw from bottom to top, which is only possible with cursor movement.
    for my $piece ( reverse @pieces ) {
        my ( $column, $row, $text ) = @{$piece};
        print $terminal->Tgoto( 'cm', $column, $row ), $text;
    }
    $terminal->Tgoto( 'cm', 0, 9, \*STDOUT );
}
else {
    say q{ } x $_->[0], $_->[2] for @pieces;
}
