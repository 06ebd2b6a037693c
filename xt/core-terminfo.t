# Every terminal in ncurses' database, against core and against `infocmp -CrT`.
use strict;
use warnings;
use lib 'xt/lib';

use Differences qw(core_decodes same shown);
use Infocmp;
use Oracles qw(terminal_names);
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS)};
local $ENV{TERMPATH} = '/no/such/file';

sub without_path {
    my ($name) = @_;
    local $ENV{PATH} = q{};
    return Term::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } );
}

sub capabilities {
    my ($object) = @_;
    return { map { $_ => $object->{$_} } grep { /\A_/ } keys %{$object} };
}

my $differences = Differences->new;
my ( @missing, @no_round_trip );
my @names = terminal_names();
for my $name (@names) {
    my $ours   = without_path($name);
    my $core   = Core::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } );
    my $listed = Infocmp::termcap_fields( $name, '-CrTx' );
    push @missing, map { "$name $_" } grep { !exists $ours->{"_$_"} } keys %{$listed};

    my %keys = ( %{$ours}, %{$core} );
    for my $key ( grep { $_ ne 'TERMCAP' && !same( $ours->{$_}, $core->{$_} ) } sort keys %keys ) {
        my $field = $listed->{ substr $key, 1 } // {};
        my $correction =
            !same( $ours->{$key}, $field->{value} )                                     ? undef
          : !defined $core->{$key} || $key =~ /\A_[bp]c\z/ && $core->{TERMCAP} !~ /:[bp]c=/ ? 11
          : defined $field->{raw} && same( $core->{$key}, core_decodes( $field->{raw} ) ) ? 3
          :                                                                               undef;
        $differences->tally( $correction, $name, $key, $ours->{$key}, $core->{$key}, $field->{value} );
    }
    $differences->compare_methods( $name, $ours );

    local $ENV{TERMCAP} = $ours->{TERMCAP};
    my $again = without_path($name);
    push @no_round_trip, $name
      if $again->{TERMCAP} ne $ours->{TERMCAP} || !eq_hash( capabilities($again), capabilities($ours) );
}

note scalar(@names) . ' terminals';
$differences->report('terminals');
is "@missing",       q{}, 'no capability that infocmp lists is missing';
is "@no_round_trip", q{}, 'the TERMCAP text gives the same capabilities again';

done_testing;
