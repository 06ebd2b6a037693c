# Term::Cap::Terminfo's foreground and background.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(error_of terminfo);
use Test::More;

use warnings FATAL => 'all';

my $PARTS = '%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%d';

sub indexed {
    my ( $count, @extended ) = @_;
    return terminfo( colors => $count, setaf => 'F%p1%d', setab => 'B%p1%d', extended => [ map { $_ // {} } @extended[ 0 .. 2 ] ] );
}

# The setters of a direct-colour entry take the numbers below `$indexes` for indexes.
sub direct {
    my ( $indexes, $extended, %values ) = @_;
    my %setters = map { ( "seta$_->[0]" => "\e[$_->[1];%?%p1%{$indexes}%<%t5;%p1%d%e2;$PARTS%;m" ) } [ f => 38 ], [ b => 48 ];
    return terminfo( wide => 1, colors => 2**24, %setters, extended => $extended // [ { RGB => 1 }, {}, {} ], %values );
}

sub sends {
    my ( $terminal, $what, %expected ) = @_;
    return is_deeply { map { $_ => $terminal->foreground($_) } keys %expected }, \%expected, $what;
}

my $ORANGE = "\e[38;2;255;136;0m";
my %true   = (
    'setrgbf'                      => indexed( 256, {}, {}, { map { ( "setrgb$_->[0]" => "\e[$_->[1];2;%p1%d;%p2%d;%p3%dm" ) } [ f => 38 ], [ b => 48 ] } ),
    'Tc'                           => indexed( 256, { Tc => 1 } ),
    'Tc on eight colours'          => indexed( 8,   { Tc => 1 } ),
    'RGB beside a palette'         => indexed( 256, { RGB => 1 } ),
    'RGB as a flag'                => direct(8),
    'RGB as a number'              => direct( 0, [ {}, { RGB => 8 }, {} ] ),
    'RGB as a string'              => direct( 8, [ {}, {}, { RGB => '8/8/8' } ] ),
    'RGB in the 16-bit format'     => direct( 8, undef, wide => 0, colors => 0x7fff ),
    'RGB with too low a count'     => direct( 8, undef, colors => 256 ),
    'a direct entry that omits it' => direct( 8, [ {}, {}, {} ] ),
);
for my $what ( sort keys %true ) {
    is_deeply [ $true{$what}->foreground('#ff8800'), $true{$what}->background('#FF8800') ], [ $ORANGE, "\e[48;2;255;136;0m" ], $what;
}
sends terminfo( colors => 256, setaf => 'F', extended => [ { Tc => 1 }, {}, { setrgbf => '%p1%d,%p2%d,%p3%d' } ] ), "the entry's own string wins",
  '#010203' => '1,2,3';

for ( [ truecolor => 256, $ORANGE ], [ '24bit' => 256, $ORANGE ], [ 'no-truecolor' => 256, 'F208' ], [ truecolor => 16, 'F3' ] ) {
    local $ENV{COLORTERM} = $_->[0];
    sends indexed( $_->[1] ), "COLORTERM=$_->[0] on $_->[1] colours", '#ff8800' => $_->[2], 1 => 'F1';
}

sends $true{Tc}, 'an index stays one where the palette has it', 208 => 'F208';
sends $true{'Tc on eight colours'}, 'and is true colour where not', 7 => 'F7', 208 => "\e[38;2;255;135;0m";
sends direct(8), 'on a direct entry an index is the same colour',
  7 => "\e[38;5;7m", 8 => "\e[38;2;127;127;127m", 67 => "\e[38;2;95;135;175m", 208 => "\e[38;2;255;135;0m", 255 => "\e[38;2;238;238;238m";
sends direct(8), 'the parts of a colour do not pass for an index', '#080500' => "\e[38;2;8;5;0m", '#260501' => "\e[38;2;38;5;1m";
sends direct(0), 'even the first', 1 => "\e[38;2;205;0;0m";
sends direct(256), 'and a dark blue is no index', 208 => "\e[38;5;208m", '#000000' => "\e[38;2;0;0;0m", '#0000ff' => "\e[38;2;0;0;255m";

my %rgb_by_bits = (
    '111111 100001 0000' => [ { RGB => 1 }, {}, {} ],
    '11111 10000 00000'  => [ {}, { RGB => 5 },  {} ],
    '1111111111 100001'  => [ {}, { RGB => 10 }, {} ],
    '1111111111111111'   => [ {}, { RGB => 24 }, {} ],
    '11111 100001 00000' => [ {}, {}, { RGB => '5/6/5' } ],
);
for my $bits ( sort keys %rgb_by_bits ) {
    sends direct( 0, $rgb_by_bits{$bits}, colors => 2**16, setaf => '%p1%d' ), "16 bits as $bits", '#ff8700' => oct '0b' . join q{}, split q{ }, $bits;
}

my @LEVELS  = ( 0, 95, 135, 175, 215, 255 );
my @PALETTE = ( ( map { [ @LEVELS[ $_ / 36, $_ / 6 % 6, $_ % 6 ] ] } 0 .. 215 ), map { [ ( 8 + 10 * $_ ) x 3 ] } 0 .. 23 );
my $many    = indexed(256);
is_deeply [ map { $many->foreground( sprintf '#%02x%02x%02x', @{$_} ) } @PALETTE ], [ map { "F$_" } 16 .. 255 ], 'each of 256 colours is itself';
is_deeply [ map { $many->background($_) } 0 .. 255 ], [ map { "B$_" } 0 .. 255 ], 'and so is each index';

sub distance {
    my ( $one, $other ) = @_;
    my $sum = 0;
    $sum += ( $one->[$_] - $other->[$_] )**2 for 0 .. 2;
    return $sum;
}
my @not_nearest = grep {
    my $rgb  = $_;
    my $ours = distance( $rgb, $PALETTE[ substr( $many->foreground( sprintf '#%02x%02x%02x', @{$rgb} ), 1 ) - 16 ] );
    grep { distance( $rgb, $_ ) < $ours } @PALETTE;
} map { ( [ $_ * 37 % 256, $_ * 101 % 256, $_ * 59 % 256 ], [ $_, $_, $_ * 0.9 >> 0 ] ) } 0 .. 255;
is scalar @not_nearest, 0, 'any other is the nearest';

sends indexed(88), '88 colours have a cube of their own', 9 => 'F9', 21 => 'F19', 208 => 'F68', '#ff8800' => 'F68', '#737373' => 'F82', 196 => 'F64';
sends indexed(16), '16 colours', 12 => 'F12', 196 => 'F9', '#808080' => 'F8', '#00b000' => 'F2', '#fefefe' => 'F15';
sends indexed(64), 'serve any count between', 15 => 'F15', 21 => 'F4';
sends indexed(8), '8 colours', ( map { ( $_ => 'F' . $_ % 8 ) } 0 .. 7, 9 .. 15 ), 8 => 'F7', '#808080' => 'F7', '#404040' => 'F0', 208 => 'F3';
my $old = terminfo( colors => 8, setf => 'f%p1%d', setb => 'b%p1%d' );
sends $old, 'setf has blue for 1', 1 => 'f4', 3 => 'f6', '#0000ff' => 'f1', 2 => 'f2';
is $old->background(6), 'b3', 'and so has setb';
{
    local $ENV{COLORTERM} = 'truecolor';
    sends $_, 'no colour', 1 => q{}, '#ff8800' => q{} for terminfo(), terminfo( colors => 8 ), terminfo( setaf => 'F' );
}

for my $colour ( undef, q{}, 256, -1, 1.5, "1\n", 'red', '#f80', 'ff8800', '#ff88001', '#gg0000', "#ff8800\n", "\x{661}" ) {
    like eval { terminfo()->background($colour) } // $@,
      qr/\A'.*' is not a colour: give an index from 0 to 255, or '#rrggbb' at \Q$0\E line ${\ ( __LINE__ - 1 ) }\b/s, 'anything else is a croak';
}

done_testing;
