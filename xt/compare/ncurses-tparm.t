# Compares Tgoto with ncurses' tparm, for every string in ncurses' database that takes one or two numeric parameters.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Conversion;
use Differences qw(shown);
use Ncurses     qw(terminal_names);
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS)};
local $ENV{TERMPATH} = '/no/such/file';

my ( %disagreement, @wrong );
my ( $compared, $in_termcap_notation ) = ( 0, 0 );
my @names = terminal_names();
for my $name (@names) {
    my $terminal = do { local $ENV{PATH} = q{}; Term::Cap->Tgetent( { TERM => $name, OSPEED => 1e6 } ) };
    my $stored   = Conversion::stored_by_code($name);
    for my $code ( grep { Conversion::takes_two_numbers_at_most( $stored->{$_}{value} ) } sort keys %{$stored} ) {
        my @strings = ( $code, $stored->{$code}{value}, $terminal->{"_$code"} // q{} );
        my $tgoto   = sub {
            my ( $row, $column ) = @_;
            eval { $terminal->Tgoto( $code, $column, $row ) } // $@;
        };
        my @values = Conversion::values_for( $terminal, $code );

        # Cache the result, because many terminals share each string.
        my $found = $disagreement{"@strings @values"} //=
          [ Conversion::first_disagreement( @strings, $tgoto, @values ) ];
        push @wrong, "$name: " . shown( @strings, @{$found} ) if @{$found};
        $compared++;
        $in_termcap_notation++ if !Model::is_terminfo( $strings[-1] );
    }
}
note sprintf '%d terminals have %d such strings, %d of them in termcap notation', scalar @names, $compared,
  $in_termcap_notation;
cmp_ok $compared, '>', 10_000, 'over 10,000 strings with parameters were compared';
is scalar @wrong, 0, "Tgoto matches ncurses' tparm for every string" or diag join "\n", splice @wrong, 0, 30;

done_testing;
