# Compares Term::Cap::Terminfo with infocmp, libtinfo's tparm and tput, on every terminal in ncurses' database.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Differences qw(same shown);
use Ncurses     qw(listing sorted_acsc standard_capabilities terminal_names text_parameters tparm without_delays);
use Programs    qw(output_of);
use Term::Cap::Terminfo;
use Test::More;

delete @ENV{qw(COLUMNS LINES TERMINFO TERMINFO_DIRS)};

my %VARNAME = map { $_->{capname} => $_->{varname} } standard_capabilities();
my @NUMBERS =
  ( [ (0) x 9 ], [ (1) x 9 ], [ 1 .. 9 ], [ 4, 10, 0, 1, 0, 1, 0, 1, 0 ], [ 23, 79, 255, 1000, 7, 16, 0, 0, 1 ] );
my @TEXTS = ( q{}, 'a', '%d and %p1%s', 'more than the sixteen characters of a label' );

sub as_listed {
    my ( $capname, $value ) = @_;
    return $capname eq 'acsc' ? sorted_acsc($value) : $value;
}

sub misread {
    my ( $terminal, $kind, $listed ) = @_;
    my ( $get, $by_varname, $capnames, $varnames ) =
      ( "get$kind", map { "${kind}_$_" } qw(by_varname capnames varnames) );
    my @capnames = sort keys %{$listed};
    return $capnames if "@{[ $terminal->$capnames ]}" ne "@capnames";
    return $varnames if "@{[ $terminal->$varnames ]}" ne join q{ }, sort map { $VARNAME{$_} // $_ } @capnames;
    return map { "$_ " . shown( $terminal->$get($_), $listed->{$_} ) } grep {
             !same( as_listed( $_, $terminal->$get($_) ),         as_listed( $_, $listed->{$_} ) )
          || !same( $terminal->$by_varname( $VARNAME{$_} // $_ ), $terminal->$get($_) )
    } @capnames;
}

# Describes the first call whose result differs from libtinfo's, if any. Each call uses a new object, just as each call
# of libtinfo's tparm uses a new terminal, so that no terminfo variable keeps its value between calls.
sub misevaluated {
    my ( $name, $capname, $string ) = @_;
    my %is_text = map { $_ => 1 } text_parameters($string);
    for my $numbers (@NUMBERS) {
        for my $text ( %is_text ? @TEXTS : undef ) {
            my @values   = map { $is_text{$_} ? \$text : $numbers->[$_] } 0 .. 8;
            my $expected = tparm( without_delays($string), @values );
            my $ours     = eval {
                Term::Cap::Terminfo->new($name)->tparm( $capname, map { ref ? ${$_} : $_ } @values );
            } // $@;
            return "$capname " . shown( $string, "@{$numbers}", $text, $ours, $expected ) if $ours ne $expected;
        }
    }
    return;
}

my ( @misread, @misevaluated, %evaluated );
my $values = 0;
for my $name ( terminal_names() ) {
    my ( $terminal, $listing ) = ( Term::Cap::Terminfo->new($name), listing($name) );
    push @misread, map { "$name $_" } map { misread( $terminal, $_, $listing->{$_} ) } qw(flag num str);
    $values += keys %{ $listing->{$_} } for qw(flag num str);

    my $strings = $listing->{str};
    push @misevaluated, map { "$name $_" } map { misevaluated( $name, $_, $strings->{$_} ) }
      grep { $strings->{$_} =~ /%[a-z]/ && $_ ne 'acsc' && !$evaluated{ $strings->{$_} }++ } sort keys %{$strings};
}
my $with_text = grep { text_parameters($_) } keys %evaluated;
note sprintf '%d values; %d distinct strings with parameters, %d of which take text', $values, scalar keys %evaluated,
  $with_text;
ok $values > 100_000 && $with_text > 20, 'over 100,000 values and over 20 strings with string parameters were compared';
is scalar @misread, 0, 'every capability name and value matches infocmp' or diag join "\n", splice @misread, 0, 30;
is scalar @misevaluated, 0, "tparm matches libtinfo's tparm for every string"
  or diag join "\n", splice @misevaluated, 0, 30;

for (
    [qw(xterm-256color kUP5)],         [qw(xterm-256color initc 3 1000 500 0)],
    [qw(xterm-256color Ms c aGk=)],    [qw(xterm-direct setaf 1193046)],
    [qw(tmux-256color Smulx 3)],       [qw(vt100 cup 0 0)],
    [qw(vt100 sgr 1 0 1 0 0 1 0 0 1)], [qw(d216-unix cup 0 4)],
    [qw(att4415 pln 1 label)],         [qw(tek4105 smcup)],
  )
{
    my ( $name, @arguments ) = @{$_};
    is(
        Term::Cap::Terminfo->new($name)->tparm(@arguments),
        output_of( 'tput', "-T$name", @arguments ),
        "tparm matches tput -T@{$_}"
    );
}

is(
    Term::Cap::Terminfo->new('xterm')->tparm('clear') . Term::Cap::Terminfo->new('xterm')->tparm('E3'),
    output_of(qw(tput -Txterm clear)),
    'tparm of clear followed by E3 matches tput clear'
);

# Check red on every terminal. On direct-colour terminals, also check the same orange by RGB value and by index (208),
# and an RGB value so small that setaf would read it as an index.
delete $ENV{COLORTERM};
my ( @wrong_colours, $direct );
for my $name ( terminal_names() ) {
    my ( $terminal, $listing ) = ( Term::Cap::Terminfo->new($name), listing($name) );
    my ( $setaf, $setf )       = map { defined ? without_delays($_) : undef } @{ $listing->{str} }{qw(setaf setf)};
    my $count = $listing->{num}{colors} // 0;
    my $red   = $count < 8 ? q{} : defined $setaf ? tparm( $setaf, 1 ) : defined $setf ? tparm( $setf, 4 ) : q{};
    push @wrong_colours, "$name red" if $terminal->foreground(1) ne $red;
    next if $count <= 256;
    $direct++;
    push @wrong_colours, "$name orange" if $terminal->foreground('#ff8700') ne tparm( $setaf, 0xff8700 );
    push @wrong_colours, "$name 208" if $terminal->foreground(208) !~ /\A\e\[38[;:](?:5;208|2[;:]+255[;:]135[;:]0)m\z/;
    push @wrong_colours, "$name black" if $terminal->foreground('#000001') !~ /\A\e\[38[;:]2[;:]+0[;:]0[;:]1m\z/;
}
cmp_ok $direct, '>=', 20, 'at least 20 direct-colour terminals were checked';
is "@wrong_colours", q{}, 'foreground sends what tparm sends for the colour';

done_testing;
