package Scalars;

# Builds each kind of scalar that Perl has. The XS reads SV flags directly, and some flag bits have two meanings.

use strict;
use warnings;

use Actor;
use Math::BigInt;
use Scalar::Util qw(dualvar weaken);

## no critic (RequireArgUnpacking RequireFinalReturn) copying a scalar would lose its flags and magic

my ( $array, $big, $wide ) = ( [], Math::BigInt->new(5), Actor->new( sub { "5\x{263a}" } ) );

# Each sub turns its argument, in place, into a scalar of the named kind.
my %MAKERS = (
    'undef'                        => sub { $_[0] = undef },
    'undef that was unsigned'      => sub { $_[0] = ~0; $_[0] = undef },
    'an integer'                   => sub { $_[0] = 5 },
    'a negative integer'           => sub { $_[0] = -5 },
    'a printed integer'            => sub { $_[0] = 5; my $text = "$_[0]" },
    'a float'                      => sub { $_[0] = 5.5 },
    'a whole float'                => sub { $_[0] = 10 / 2.5 },
    'a float used as integer'      => sub { $_[0] = 5.5; my $bits = $_[0] | 0 },
    'digits'                       => sub { $_[0] = '5' },
    'digits used as a number'      => sub { $_[0] = '5'; my $sum = $_[0] + 1 },
    'digits that were unsigned'    => sub { $_[0] = ~0;  $_[0] = '5' },
    'digits in UTF-8'              => sub { utf8::upgrade( $_[0] = '5' ) },
    'digits with a chopped prefix' => sub { $_[0]     = 'abc'; $_[0] .= '5'; substr $_[0], 0, 3, q{} },
    'a hash key'                   => sub { ( $_[0] ) = keys %{ { 5 => 1 } } },
    'text'                         => sub { $_[0]     = '5x' },
    'text used as a number' => sub { no warnings; $_[0] = '5x'; my $sum = $_[0] + 1 }, ## no critic (ProhibitNoWarnings)
    'text with pos() set'   => sub { $_[0] = '55'; pos $_[0] = 1 },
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
    'a reference'                => sub { $_[0] = $array },
    'a weak reference'           => sub { weaken( $_[0] = $array ) },
    'an object'                  => sub { $_[0] = $big },
    'a weak object'              => sub { weaken( $_[0] = $big ) },
    'an object that prints wide' => sub { $_[0] = $wide; my $text = "$_[0]" },
);

sub kinds { my @kinds = sort keys %MAKERS; return @kinds }
sub make  { $MAKERS{ $_[0] }->( $_[1] ) }

# The inputs of Term::Cap's methods. Each row holds: whether the input is read as text or as a number, the method,
# the input's position (an argument index or a key of the object), and the method's default arguments.
my @INPUTS = (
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

sub inputs { return @INPUTS }

# Resets `$terminal`, lets `$fill` set the scalar for `$input` (a row of @INPUTS), and calls that row's method.
# Returns the result as a string, or the error.
sub call {
    my ( $terminal, $input, $fill ) = @_;
    my ( undef, $method, $position, @arguments ) = @{$input};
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

    # Take a reference first: a missing hash element would be passed to $fill as a deferred lvalue, not as itself.
    my $scalar = $position =~ /\A\d/ ? \$arguments[$position] : \$terminal->{$position};
    $fill->( ${$scalar} );
    return eval { q{} . ( $terminal->$method(@arguments) // q{} ) } // $@ =~ /\A(.*?) at /s && $1;
}

1;
