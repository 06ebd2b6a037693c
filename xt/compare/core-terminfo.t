# Checks every terminal in ncurses' database against the conversion rules, and compares it with core.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Conversion;
use Differences qw(same shown);
use Documented;
use Ncurses qw(folded sorted_acsc terminal_names);
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS)};
local $ENV{TERMPATH} = '/no/such/file';

my @COMMON = qw(
  xterm xterm-256color tmux-256color screen screen-256color linux rxvt-unicode-256color alacritty putty vte-256color
  konsole nsterm ansi vt100 vt220 dumb
);

sub without_path {
    my ($name) = @_;
    local $ENV{PATH} = q{};
    return Term::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } );
}

sub capabilities {
    my ($object) = @_;
    return { map { substr( $_, 1 ) => $object->{$_} } grep { /\A_/ } keys %{$object} };
}

# Returns the expected value of a string with parameters: either the stored string, or termcap notation with the
# trailing delay moved to the front. For termcap notation only the delay is predicted here; ncurses-tparm.t checks the
# rest.
sub with_parameters {
    my ( $stored, $ours ) = @_;
    return ( $stored =~ /\A[\d.]/ ? '0*' : q{} ) . folded($stored)
      if Model::is_terminfo($ours) || !Conversion::takes_two_numbers_at_most($stored);
    my ( $delay, $marks ) = $stored =~ m{\$<([\d.]+)([*/]*)>\z};
    return ( $delay // q{} ) . ( $marks // q{} ) =~ tr{*}{}cdr . ( Model::split_delay($ours) )[2];
}

# Returns a description of each capability whose value breaks the conversion rules.
sub rule_violations {
    my ( $ours, $stored ) = @_;
    my %expected = ( pc => "\0", bc => "\b" );
    for my $code ( keys %{$stored} ) {
        my ( $kind, $value ) = @{ $stored->{$code} }{qw(kind value)};
        $expected{$code} =
            $kind ne 'str'             ? $value
          : Model::is_terminfo($value) ? with_parameters( $value, $ours->{$code} // q{} )
          :                              Conversion::plain_value($value);
    }
    $expected{ac} = $ours->{ac} if $ours->{ac} && sorted_acsc( $ours->{ac} ) eq sorted_acsc( $expected{ac} // q{} );
    my %codes = ( %expected, %{$ours} );
    return
      map { "$_ " . shown( $ours->{$_}, $expected{$_} ) } grep { !same( $ours->{$_}, $expected{$_} ) } sort keys %codes;
}

# Returns the correctly decoded value of a field in the termcap text that core got from infocmp.
sub as_infocmp_wrote {
    my ( $core, $code ) = @_;
    my ($raw) = $core->{TERMCAP} =~ /:\Q$code\E=([^:]*)/ or return $core->{"_$code"};
    return Model::decode( $raw =~ s/\\\\/\\134/gr );
}

# Explains why our value differs from core's. Returns the correction's number and the reason, or nothing if the
# difference is unexplained.
sub why_changed {
    my ( $code, $value, $stored, $core ) = @_;
    return if !defined $value;
    my $meant = as_infocmp_wrote( $core, $code );
    return ( 3,  'core misreads an escape' ) if $value eq $meant;
    return ( 11, 'the rule for sgr' )        if $code eq 'me';
    return ( 11, 'a leading digit would be read as part of the delay' )
      if $value =~ s/\A([\d.]+)[*](?=\d)/$1/r eq $meant;
    return ( 11, 'infocmp mistakes text for a delay' )
      if $meant =~ /\A([\d.]+[*]?)\Q$value\E\z/ && $stored =~ /[^\$]<\Q$1\E/;
    return ( 11, 'infocmp leaves a caret unescaped' ) if $value =~ s/%\^%/%\cE/r eq $meant;
    return                                            if !Model::is_terminfo($stored);

    my $send = sub { Model::Tgoto( { %{$core}, PADDING => 0 }, $meant, reverse @_ ) };
    return ( 11, "core's string does not send what tparm sends" )
      if Conversion::first_disagreement( $code, $stored, $meant, $send, Conversion::values_for( $core, $code ) );
    return ( 11, "core's string loses a delay" ) if $stored =~ /\$<[\d.*\/]+>./s;
    return;
}

my $differences = Differences->new;
my ( @broken_rules, @no_round_trip, %changed, %by_rule );
my @names = terminal_names();
for my $name (@names) {
    my ( $terminal, $core ) = ( without_path($name), Core::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } ) );
    my ( $ours, $theirs, $stored ) =
      ( capabilities($terminal), capabilities($core), Conversion::stored_by_code($name) );
    push @broken_rules, map { "$name $_" } rule_violations( $ours, $stored );

    $differences->tally( 11, $name ) if grep { !exists $theirs->{$_} } keys %{$ours};
    for my $code ( grep { !same( $ours->{$_}, $theirs->{$_} ) } sort keys %{$theirs} ) {
        my ( $correction, $rule ) = why_changed( $code, $ours->{$code}, $stored->{$code}{value} // q{}, $core );
        $differences->tally( $correction, $name, $code, $ours->{$code}, $theirs->{$code}, $stored->{$code}{value} );
        $changed{$name}{$code} = 1;
        $by_rule{ $code eq 'me' ? "$rule (me)" : $rule }{$name} = 1 if $rule;
    }
    $differences->compare_methods( $name, $terminal );

    local $ENV{TERMCAP} = $terminal->{TERMCAP};
    my $again = without_path($name);
    push @no_round_trip, $name if $again->{TERMCAP} ne $terminal->{TERMCAP} || !eq_hash( capabilities($again), $ours );
}

note sprintf "%d of %d terminals have a capability whose value differs from core's", scalar keys %changed,
  scalar @names;
note sprintf '%4d: %s', scalar keys %{ $by_rule{$_} }, $_ for sort keys %by_rule;
is scalar @broken_rules, 0, 'every capability from terminfo follows the conversion rules'
  or diag join "\n", splice @broken_rules, 0, 30;
is "@no_round_trip", q{}, 'loading the TERMCAP text of a terminfo entry returns the same capabilities';

$differences->report('terminals');

my @common = map {
    my $name = $_;
    map { "$name $_" } sort keys %{ $changed{$name} // {} }
} @COMMON;
is join( q{, }, grep { !/ me\z/ } @common ), q{},
  "the common terminals have core's values, ignoring the capability 'me'";

# Core's values come from infocmp, so they depend on the ncurses release.
if ( Documented::is_for_this_ncurses() ) {
    is "@common", q{}, "the common terminals have core's values, including the capability 'me'";
    is_deeply $differences->counts, Documented::corrections('terminfo'),
      'differences.md has the right terminfo count for each correction';
    is_deeply [ scalar keys %changed ],
      [ Documented::counts( 'differences', qr/On ([\d,]+) terminals, a capability/ ) ],
      'differences.md has the right count of terminals with a changed value';
}

done_testing;
