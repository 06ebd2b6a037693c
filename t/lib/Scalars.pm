package Scalars;

# Each kind of scalar that Perl has. The XS reads their flags, some of whose bits have two meanings.

use strict;
use warnings;

use Actor;
use Math::BigInt;
use Scalar::Util qw(dualvar weaken);

## no critic (RequireArgUnpacking RequireFinalReturn) a copy would lose what makes each what it is

my ( $array, $big, $wide ) = ( [], Math::BigInt->new(5), Actor->new( sub { "5\x{263a}" } ) );

# Each makes its argument a scalar of that kind.
my %MAKERS = (
    'undef'                   => sub { $_[0] = undef },
    'undef that was unsigned' => sub { $_[0] = ~0; $_[0] = undef },
    'an integer'              => sub { $_[0] = 5 },
    'a negative integer'      => sub { $_[0] = -5 },
    'a printed integer'       => sub { $_[0] = 5; my $text = "$_[0]" },
    'a float'                 => sub { $_[0] = 5.5 },
    'a whole float'           => sub { $_[0] = 10 / 2.5 },
    'a float used as integer' => sub { $_[0] = 5.5; my $bits = $_[0] | 0 },
    'digits'                  => sub { $_[0] = '5' },
    'digits used as a number' => sub { $_[0] = '5'; my $sum = $_[0] + 1 },
    'digits, once unsigned'   => sub { $_[0] = ~0;  $_[0] = '5' },
    'digits in UTF-8'         => sub { utf8::upgrade( $_[0] = '5' ) },
    'digits cut from a text'  => sub { $_[0]     = 'abc'; $_[0] .= '5'; substr $_[0], 0, 3, q{} },
    'a hash key'              => sub { ( $_[0] ) = keys %{ { 5 => 1 } } },
    'text'                    => sub { $_[0]     = '5x' },
    'text used as a number' => sub { no warnings; $_[0] = '5x'; my $sum = $_[0] + 1 }, ## no critic (ProhibitNoWarnings)
    'text with a position'  => sub { $_[0] = '55'; pos $_[0] = 1 },
    'studied text'          => sub { $_[0] = '5';  study $_[0] },
    'wide text'             => sub { $_[0] = "5\x{263a}" },
    'empty text'            => sub { $_[0] = q{} },
    'true'                  => sub { $_[0] = !0 },
    'false'                 => sub { $_[0] = !1 },
    'a dualvar'              => sub { $_[0] = dualvar( 5,   '7' ) },
    'a dualvar with a float' => sub { $_[0] = dualvar( 5.5, 'x' ) },
    'a v-string'             => sub { $_[0] = v53.54 },
    'a glob'                 => sub { $_[0] = *Scalars::GLOB },
    'a pattern'              => sub { $_[0] = ${qr/5/} },
    'a read-only value'      => sub { $_[0] = 5; Internals::SvREADONLY( $_[0], 1 ) },
    'a blessed scalar'       => sub { $_[0] = 5; bless \$_[0] },                      ## no critic (ProhibitOneArgBless)
    'a tied scalar'          => sub {
        tie $_[0], 'Actor', sub { 5 }
    },
    'a reference'             => sub { $_[0] = $array },
    'a weak reference'        => sub { weaken( $_[0] = $array ) },
    'an object'               => sub { $_[0] = $big },
    'a weak object'           => sub { weaken( $_[0] = $big ) },
    'an object, printed wide' => sub { $_[0] = $wide; my $text = "$_[0]" },
);

sub kinds { my @kinds = sort keys %MAKERS; return @kinds }
sub make  { $MAKERS{ $_[0] }->( $_[1] ) }

# Where a scalar can go: what is read from it there, the method, the place, and the usual arguments. A
# place is an argument's index, or a key of the object.
my @PLACES = (
    [ text   => Tgoto    => 0,         'cm',  2, 3 ],
    [ number => Tgoto    => 1,         'cm',  2, 3 ],
    [ number => Tgoto    => 2,         'cm',  2, 3 ],
    [ text   => Tgoto    => '_cm',     'cm',  2, 3 ],
    [ number => Tgoto    => 'PADDING', 'dl',  2, 3 ],
    [ text   => Tgoto    => '_bc',     'st',  2, 0 ],
    [ text   => Tputs    => 0,         'dl',  1 ],
    [ number => Tputs    => 1,         'dl',  1 ],
    [ text   => Tputs    => '_dl',     'dl',  1 ],
    [ text   => Tputs    => 'dl',      'dl',  1 ],
    [ text   => Tpad     => 0,         '2*x', 1 ],
    [ number => Tpad     => 1,         '2*x', 1 ],
    [ number => Tpad     => 'PADDING', '9*x', 1 ],
    [ text   => Tpad     => '_pc',     '2*x', 1 ],
    [ text   => Trequire => 0,         'cm' ],
    [ text   => Trequire => '_cm',     'cm' ],
);

sub places { return @PLACES }

# Calls a method on `$terminal` after `$fill` has set the scalar in a place. Returns the result as text,
# or the error.
sub call {
    my ( $terminal, $where, $fill ) = @_;
    my ( undef, $method, $place, @arguments ) = @{$where};
    %{$terminal} = (
        PADDING => 1,
        _pc     => q{.},
        _bc     => '<',
        _cm     => '[%d,%d',
        _dl     => '2*D',
        _st     => '%.',
        _5      => 'five',
        _7      => 'seven'
    );
    my $scalar =
      $place =~ /\A\d/ ? \$arguments[$place] : \$terminal->{$place};    # a missing key would be passed as a proxy
    $fill->( ${$scalar} );
    return eval { q{} . ( $terminal->$method(@arguments) // q{} ) } // $@ =~ /\A(.*?) at /s && $1;
}

1;
