# Cursor motion against `tput cup`, and the terminfo evaluator against tparm, on every terminal.
use strict;
use warnings;
use lib 'xt/lib';

use Differences qw(shown);
use Infocmp;
use Oracles qw(output_of terminal_names tparm);
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS)};
local $ENV{TERMPATH} = '/no/such/file';

my @POSITIONS = ( [ 0, 0 ], [ 4, 10 ], [ 10, 4 ], [ 1, 2 ], [ 9, 19 ], [ 20, 31 ], [ 23, 79 ] );

# ncurses sends NUL as \200.
sub folded { my ($bytes) = @_; return $bytes =~ tr/\200/\0/r }

sub without_delays { my ($string) = @_; return $string =~ s{\$<[\d.*/]+>}{}gr }

# Whether ours differs only because `%.` stepped over a value, which the contract keeps from core.
sub is_stepped {
    my ( $terminal, $position, $ours, $tput ) = @_;
    my $cm = $terminal->{_cm};
    return $ours eq folded( Model::Tgoto( $terminal, $cm,                  reverse @{$position} ) )
      && $tput eq folded( Model::Tgoto( $terminal, $cm =~ s/%[.]/%+\0/gr, reverse @{$position} ) );
}

my ( %stepped, @unexplained, %strings );
my $with_motion = 0;
for my $name ( terminal_names() ) {
    my $listed = Infocmp::terminfo_strings($name);
    $strings{$_} = 1 for grep { /%p[12]/ && !/%p[3-9]|%[-:\d.]*[sl]/ } values %{$listed};
    next if !defined $listed->{cup};
    $with_motion++;

    my $terminal = do { local $ENV{PATH} = q{}; Term::Cap->Tgetent( { TERM => $name, OSPEED => 1e6 } ) };
    for my $position (@POSITIONS) {
        my $ours = folded( $terminal->Tgoto( 'cm', reverse @{$position} ) );

        # tput prints a delay as text when it follows a dollar sign.
        my $tput = folded( without_delays( output_of( 'tput', "-T$name", 'cup', @{$position} ) ) );
        next if $ours eq $tput;
        next if $terminal->{_cm} =~ /%[23]/ && $ours =~ tr/ /0/r eq $tput =~ tr/ /0/r;
        if ( is_stepped( $terminal, $position, $ours, $tput ) ) {
            $stepped{$name} = 1;
        }
        else {
            push @unexplained, "$name at @{$position}: " . shown( $listed->{cup}, $terminal->{_cm}, $ours, $tput );
            last;
        }
    }
}
note "$with_motion terminals have cursor motion";
note scalar( keys %stepped ) . ' step over 0, 4 and 10: ' . join q{ }, sort keys %stepped;
is scalar @unexplained, 0, 'cursor motion is what tput sends' or diag join "\n", @unexplained;

my @disagreements;
for my $string ( sort keys %strings ) {
    my $terminal = bless { _xx => $string }, 'Term::Cap';
    for my $values ( @POSITIONS, [ 7, 8 ], [ 15, 16 ], [ 255, 256 ], [ 1000, 70_000 ], [ -1, -20 ] ) {
        my $ours     = eval { $terminal->Tgoto( 'xx', reverse @{$values} ) } // $@;
        my $expected = tparm( without_delays($string) =~ tr/\0/\200/r, @{$values} );

        # tparm ends its result at a character whose low byte is zero.
        next if folded($ours) eq folded($expected) || index( $ours, "$expected\0" ) == 0;
        push @disagreements, shown( $string, "@{$values}", $ours, $expected );
        last;
    }
}
note scalar( keys %strings ) . ' distinct strings take one or two numbers';
is scalar @disagreements, 0, 'the evaluator agrees with tparm' or diag join "\n", @disagreements;

done_testing;
