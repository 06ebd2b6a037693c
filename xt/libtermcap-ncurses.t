# One C client, linked with our library and with libtinfo, on every terminal in ncurses' database.
# The bytes are compared raw. docs/libtermcap.md lists each reason for a difference that is given here.
use strict;
use warnings;
use lib 'xt/lib';

use Conversion;
use Differences qw(same shown);
use Libtermcap;
use Ncurses qw(listing standard_capabilities terminal_names);
use Oracles qw(compile_c);
use Term::Cap::Terminfo;
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS LINES COLUMNS)};
local $ENV{TERMPATH} = '/no/such/file';

my @names = terminal_names();
my %codes = map { $_->{code} => 1 } standard_capabilities();
for my $terminal ( map { Term::Cap::Terminfo->new($_) } @names ) {
    $codes{ substr $_, 0, 2 } = 1 for map { $terminal->$_ } qw(flag_capnames num_capnames str_capnames);
}
my @clients = map { compile_c( 'xt/c/dump.c', 'xt/c/waits.c', @{$_} ) } [ Libtermcap::flags() ], ['-ltinfo'];

# A string's dump has its value, then what tputs sends at five speeds, then what tgoto gives.
my $FIRST_TGOTO = 6;

sub reason_for_difference {
    my ( $name, $key, $our, $their ) = @_;
    return if !ref $our;
    my $string = $our->[0];
    return 'me follows the rule for sgr' if $key eq 'string me' && $string eq Conversion::reset_string( listing($name)->{str} );
    return 'libtinfo sees one of the two capabilities called ML' if $key eq 'string ML' && !defined $their;
    return if !ref $their || grep { $our->[$_] ne $their->[$_] } 0 .. $FIRST_TGOTO - 1;

    my @positions = $FIRST_TGOTO .. $#{$their};
    return 'tgoto is given a third parameter, or one for text'
      if $string =~ /%p[3-9]|%[-:\d.]*[sl]/ && !grep { $_ ne '(null)' } @{$their}[@positions];
    return 'tgoto is given a string without %p' if !Model::is_terminfo($string);
    return;
}

my %explained;

sub compare {
    my ( $what, @codes )  = @_;
    my ( $ours, $theirs ) = map { Libtermcap::dumped( [$_], \@codes, @names ) } @clients;
    my ( $compared, @unexplained ) = (0);
    for my $name (@names) {
        my %keys = ( %{ $ours->{$name} }, %{ $theirs->{$name} } );
        $compared += keys %keys;
        for my $key ( sort keys %keys ) {
            my ( $our, $their ) = map { $_->{$name}{$key} } $ours, $theirs;
            next if same( map { ref ? unpack( 'H*', pack '(N/a)*', @{$_} ) : $_ } $our, $their );
            my $reason = reason_for_difference( $name, $key, $our, $their );
            $explained{$reason}{$name} = 1 if $reason;
            push @unexplained, "$name $key: " . shown( map { ref ? @{$_} : $_ } $our, $their ) if !$reason;
        }
    }
    is scalar @unexplained, 0, "$what: no unexplained difference in $compared values" or diag join "\n", splice @unexplained, 0, 20;
    return $ours;
}

my $all = compare( 'every code', sort keys %codes );
note sprintf '%4d terminals: %s', scalar keys %{ $explained{$_} }, $_ for sort keys %explained;
is_deeply [ @{ $all->{xterm}{'string vb'} }[ 1 .. 5 ] ], [ ("\e[?5h<wait 100>\e[?5l") x 5 ], 'xterm waits in its bell, at any speed';
is $all->{vt100}{'string cl'}[3], "\e[H\e[J" . "\0" x 53, 'vt100 is padded';

for (
    [ '80 24',  {} ],
    [ '132 50', { COLUMNS     => 132,    LINES   => 50 } ],
    [ '16 24',  { COLUMNS     => '0x10', LINES   => '50x' } ],
    [ '100 40', { DUMP_ON_TTY => 1 } ],
    [ '100 50', { DUMP_ON_TTY => 1,      LINES   => 50, COLUMNS => 0 } ],
  )
{
    my ( $size, $environment ) = @{$_};
    local @ENV{ keys %{$environment} } = values %{$environment};
    my $linux = compare( "with (@{[ %{$environment} ]})", qw(co li) )->{linux};
    is "@{$linux}{ 'number co', 'number li' }", $size, "linux, whose entry has no size, is $size";
}

done_testing;
