# Term::Cap::Terminfo's foreground and background.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(terminfo);
use Test::More;

use warnings FATAL => 'all';

my $PARTS = '%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%d';

sub indexed {
    my ( $count, @extended ) = @_;
    return terminfo(
        colors   => $count,
        setaf    => 'F%p1%d',
        setab    => 'B%p1%d',
        extended => [ map { $_ // {} } @extended[ 0 .. 2 ] ]
    );
}

# The setters of a direct-colour entry take the numbers below `$indexes` for indexes.
sub direct {
    my ( $indexes, $extended, %values ) = @_;
    my %setters = map { ( "seta$_->[0]" => "\e[$_->[1];%?%p1%{$indexes}%<%t5;%p1%d%e2;$PARTS%;m" ) } [ f => 38 ],
      [ b => 48 ];
    return terminfo( wide => 1, colors => 2**24, %setters, extended => $extended // [ { RGB => 1 }, {}, {} ], %values );
}

sub sends {
    my ( $terminal, $what, %expected ) = @_;
    return is_deeply {
        map { $_ => $terminal->foreground($_) } keys %expected
    }, \%expected, $what;
}

my $ORANGE = "\e[38;2;255;136;0m";
my %true   = (
    'setrgbf' => indexed(
        256, {}, {}, { map { ( "setrgb$_->[0]" => "\e[$_->[1];2;%p1%d;%p2%d;%p3%dm" ) } [ f => 38 ], [ b => 48 ] }
    ),
    'Tc'                           => indexed( 256, { Tc  => 1 } ),
    'Tc on eight colours'          => indexed( 8,   { Tc  => 1 } ),
    'RGB beside a palette'         => indexed( 256, { RGB => 1 } ),
    'the same as a number'         => indexed( 256, {}, { RGB => 8 } ),
    'the same as a string'         => indexed( 256, {}, {}, { RGB => '8/8/8' } ),
    'RGB as a flag'                => direct(8),
    'RGB as a number'              => direct( 0, [ {}, { RGB => 8 }, {} ] ),
    'RGB as a string'              => direct( 8, [ {}, {}, { RGB => '8/8/8' } ] ),
    'RGB in the 16-bit format'     => direct( 8, undef, wide => 0, colors => 0x7fff ),
    'RGB with too low a count'     => direct( 8, undef, colors => 256 ),
    'a direct entry that omits it' => direct( 8, [ {}, {}, {} ] ),
);
for my $what ( sort keys %true ) {
    is_deeply [ $true{$what}->foreground('#ff8800'), $true{$what}->background('#FF8800') ],
      [ $ORANGE, "\e[48;2;255;136;0m" ], $what;
}
sends indexed( 8, @{$_} ), 'one bit each for red, green and blue is eight colours',
  '#ff8800' => 'F3',
  208       => 'F3',
  4         => 'F4'
  for [ {}, { RGB => 1 } ],
  [ {}, {}, { RGB => '1/1/1' } ];
sends indexed( 256, {}, {}, { RGB => '3/3/2' } ), 'eight bits in all are a palette', '#ff8800' => 'F208';
sends indexed( 256, {}, { RGB => 3 } ), 'and nine are not', '#ff8800' => $ORANGE;
sends terminfo( colors => 256, setaf => 'F', extended => [ { Tc => 1 }, {}, { setrgbf => '%p1%d,%p2%d,%p3%d' } ] ),
  "the entry's own string wins",
  '#010203' => '1,2,3';

for (
    [ truecolor      => 256, $ORANGE ],
    [ '24bit'        => 256, $ORANGE ],
    [ 'no-truecolor' => 256, 'F208' ],
    [ truecolor      => 16,  'F3' ]
  )
{
    local $ENV{COLORTERM} = $_->[0];
    sends indexed( $_->[1] ), "COLORTERM=$_->[0] on $_->[1] colours", '#ff8800' => $_->[2], 1 => 'F1';
}

# The entry's name, the variables beside COLORTERM, and whether that counts.
for (
    [ 'xterm-256color',        { STY => '1.pts-0' },                0 ],
    [ 'tmux-256color',         { STY => '1.pts-0', TMUX => 'set' }, 0 ],
    [ 'screen-256color',       {},                                  0 ],
    [ 'screen.xterm-256color', { TMUX => q{} },                     0 ],
    [ 'screen-256color',       { TMUX => 'set' },                   1 ],
    [ 'my-screen',             { STY => q{} },                      1 ],
  )
{
    my ( $name, $variables, $counts ) = @{$_};
    my $terminal = indexed(256);
    $terminal->{name} = $name;
    local @ENV{ 'COLORTERM', keys %{$variables} } = ( 'truecolor', values %{$variables} );
    sends $terminal, "COLORTERM on $name, with (@{[ sort keys %{$variables} ]})",
      '#ff8800' => $counts ? $ORANGE : 'F208';
}
{
    local @ENV{qw(COLORTERM STY)} = qw(truecolor 1.pts-0);
    sends $true{Tc}, "GNU screen changes nothing that the entry itself says", '#ff8800' => $ORANGE;
}
{
    my $edited = indexed(256);
    my @sent   = $edited->foreground('#ff8800');
    $edited->{num}{colors} = 8;
    push @sent, $edited->foreground('#ff8800');
    @{ $edited->{flag} }{qw(Tc RGB)} = ( 0, undef );
    $edited->{str}{setrgbf} = undef;
    push @sent, $edited->foreground('#ff8800');
    $edited->{flag}{Tc} = 1;
    is_deeply [ @sent, $edited->foreground('#ff8800') ], [ 'F208', 'F3', 'F3', $ORANGE ],
      'an edit shows at the next call';
}
{

    package Fewer;
    use parent -norequire, 'Term::Cap::Terminfo';
    sub getnum { my ( $self, $capname ) = @_; return $capname eq 'colors' ? 8 : $self->SUPER::getnum($capname) }

    package Truer;    ## no critic (ProhibitMultiplePackages)
    use parent -norequire, 'Term::Cap::Terminfo';

    sub tparm {
        my ( $self, $capname, @values ) = @_;
        return $capname eq 'setrgbf' ? "@values" : $self->SUPER::tparm( $capname, @values );
    }
}
sends bless( indexed(256), 'Fewer' ), "a subclass's accessors count", '#ff8800' => 'F3';
sends bless( indexed(256), 'Truer' ), 'and so does its tparm',        '#ff8800' => '255 136 0';
@Same::ISA = 'Term::Cap::Terminfo';
for my $what ( sort keys %true ) {
    my $same = bless { %{ $true{$what} } }, 'Same';
    is_deeply [ $same->foreground('#ff8800'), $same->background('#ff8800') ], [ $ORANGE, "\e[48;2;255;136;0m" ],
      "$what, in a subclass";
}

my @NAMES =
  map { ( "${_}black", "${_}red", "${_}green", "${_}yellow", "${_}blue", "${_}magenta", "${_}cyan", "${_}white" ) } q{},
  'bright_';
sends indexed(256), 'the sixteen names, in any case', map { ( $NAMES[$_] => "F$_", uc $NAMES[$_] => "F$_" ) } 0 .. 15;
sends indexed(8),   'a name is its index',            Bright_Red => 'F1';
sends $true{Tc},    'three digits stand for six',     '#f80'     => $ORANGE, '#1aB' => "\e[38;2;17;170;187m";

sends $true{$_}, "with $_, an index stays one where the palette has it",
  208 => 'F208'
  for 'Tc',
  'setrgbf', 'RGB beside a palette';
sends $true{'Tc on eight colours'}, 'and is true colour where not', 7 => 'F7', 208 => "\e[38;2;255;135;0m";
sends direct(8), 'on a direct entry an index is the same colour',
  7   => "\e[38;5;7m",
  8   => "\e[38;2;127;127;127m",
  67  => "\e[38;2;95;135;175m",
  208 => "\e[38;2;255;135;0m",
  255 => "\e[38;2;238;238;238m";
sends direct(8), 'the parts of a colour do not pass for an index',
  '#080500' => "\e[38;2;8;5;0m",
  '#260501' => "\e[38;2;38;5;1m";
sends direct(0), 'even the first', 1 => "\e[38;2;205;0;0m";
sends direct(256), 'and a dark blue is no index',
  208       => "\e[38;5;208m",
  '#000000' => "\e[38;2;0;0;0m",
  '#0000ff' => "\e[38;2;0;0;255m";

my %rgb_by_bits = (
    '111111 100001 0000' => [ { RGB => 1 }, {},            {} ],
    '11111 10000 00000'  => [ {},           { RGB => 5 },  {} ],
    '1111111111 100001'  => [ {},           { RGB => 10 }, {} ],
    '1111111111111111'   => [ {},           { RGB => 24 }, {} ],
    '11111 100001 00000' => [ {},           {},            { RGB => '5/6/5' } ],
);
for my $bits ( sort keys %rgb_by_bits ) {
    sends direct( 0, $rgb_by_bits{$bits}, colors => 2**16, setaf => '%p1%d' ), "16 bits as $bits",
      '#ff8700' => oct '0b' . join q{},
      split q{ }, $bits;
}

my @LEVELS = ( 0, 95, 135, 175, 215, 255 );
my @PALETTE =
  ( ( map { [ @LEVELS[ $_ / 36, $_ / 6 % 6, $_ % 6 ] ] } 0 .. 215 ), map { [ ( 8 + 10 * $_ ) x 3 ] } 0 .. 23 );
my $many = indexed(256);
is_deeply [ map { $many->foreground( sprintf '#%02x%02x%02x', @{$_} ) } @PALETTE ], [ map { "F$_" } 16 .. 255 ],
  'each of 256 colours is itself';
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

sends indexed(88), '88 colours have a cube of their own',
  9         => 'F9',
  21        => 'F19',
  208       => 'F68',
  '#ff8800' => 'F68',
  '#737373' => 'F82',
  196       => 'F64';
sends indexed(16), '16 colours', 12 => 'F12', 196 => 'F9', '#808080' => 'F8', '#00b000' => 'F2', '#fefefe' => 'F15';
sends indexed(64), 'serve any count between', 15 => 'F15', 21 => 'F4';
sends indexed(8), '8 colours', ( map { ( $_ => 'F' . $_ % 8 ) } 0 .. 7, 9 .. 15 ),
  8         => 'F7',
  '#808080' => 'F7',
  '#404040' => 'F0',
  208       => 'F3';
my %HUES = ( '#e06c75' => 'F1', '#98c379' => 'F2', '#4682b4' => 'F6', '#006400' => 'F2', '#002b36' => 'F0' );
sends indexed($_), "among $_, a strong colour keeps its hue", %HUES for 8, 16;
sends indexed(8), 'even a pale one', '#90ee90' => 'F2';
sends indexed(16), 'and takes the nearer shade',
  '#90ee90' => 'F10',
  '#e60000' => 'F1',
  '#e70000' => 'F9',
  '#8080ff' => 'F12',
  '#2020ff' => 'F4';
sends indexed(16), 'strong is bright enough', '#500000' => 'F1', '#4f0000' => 'F0';
sends indexed(16), 'and spread enough', '#c88c8c' => 'F1', '#c88d8d' => 'F8', '#503838' => 'F1', '#503939' => 'F8';
sends indexed(8), 'each hue ends halfway to the next',
  '#c86400' => 'F1',
  '#c86500' => 'F3',
  '#65c800' => 'F3',
  '#64c800' => 'F2',
  '#00c864' => 'F2',
  '#00c865' => 'F6',
  '#0065c8' => 'F6',
  '#0064c8' => 'F4',
  '#6400c8' => 'F4',
  '#6500c8' => 'F5',
  '#c80065' => 'F5',
  '#c80064' => 'F1';
sends indexed(8), 'a grey has parts less than 32 apart', '#8c8c6d' => 'F7', '#8c8c6c' => 'F3';
sends indexed(16), 'there are four greys',
  '#3f3f3f' => 'F0',
  '#404040' => 'F8',
  '#b2b2b2' => 'F7',
  '#f2f2f2' => 'F7',
  '#f3f3f3' => 'F15';
sends indexed(8), 'and on eight colours a dark one is black', '#727272' => 'F0', '#737373' => 'F7';

my %RED_BY_COUNT =
  ( 7 => q{}, 8 => 'F1', 15 => 'F1', 16 => 'F9', 87 => 'F9', 88 => 'F64', 89 => 'F9', 255 => 'F9', 256 => 'F196' );
is_deeply {
    map { $_ => indexed($_)->foreground('#ff0000') } keys %RED_BY_COUNT
}, \%RED_BY_COUNT, 'the count chooses the palette';
is indexed(257)->foreground('#ff0000'), 'F16711680', 'and above 256 there is none';
is_deeply [
    map { indexed( $_->[0] )->foreground( $_->[1] ) } [ 4, 3 ],
    [ 4,   4 ],
    [ 9,   8 ],
    [ 9,   9 ],
    [ 16,  16 ],
    [ 17,  16 ],
    [ 255, 16 ]
  ],
  [ 'F3', q{}, 'F8', 'F1', 'F0', 'F0', 'F0' ], 'an index is sent as it is only where the terminal has it';
{
    local $ENV{COLORTERM} = 'truecolor';
    sends indexed(255), 'COLORTERM needs all 256', '#ff0000' => 'F9';
}

my @SIXTEEN =
  qw(000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff);
my $no_indexes = direct(0);
is_deeply [ map { $no_indexes->foreground($_) } 0 .. 255 ],
  [ map { sprintf "\e[38;2;%d;%d;%dm", @{$_} } ( map { [ unpack 'C3', pack 'H6', $_ ] } @SIXTEEN ), @PALETTE ],
  "each index is xterm's colour";

my @LEVELS_OF_88  = ( 0, 139, 205, 255 );
my @PALETTE_OF_88 = (
    ( map { [ @LEVELS_OF_88[ $_ / 16, $_ / 4 % 4, $_ % 4 ] ] } 0 .. 63 ),
    map { [ ($_) x 3 ] } 46,
    92, 115, 139, 162, 185, 208, 231
);
my $some = indexed(88);
is_deeply [ map { $some->foreground( sprintf '#%02x%02x%02x', @{$_} ) } @PALETTE_OF_88 ],
  [ map { $_ == 83 ? 'F37' : "F$_" } 16 .. 87 ],
  'each of 88 colours is itself, but for a grey that the cube has too';

# Returns the index of a palette's nearest colour; of two that are as near, the earlier.
sub nearest_in {
    my ( $palette, $rgb ) = @_;
    my @distances = map { distance( $rgb, $_ ) } @{$palette};
    my $best      = 0;
    $distances[$_] < $distances[$best] and $best = $_ for 1 .. $#distances;
    return 16 + $best;
}

# These cross each border between two levels or two greys, so that a wrong one would move it.
my @STEPS = map { ( [ $_, 0, 255 ], [ $_, $_, $_ ], [ $_, $_, $_ ^ 1 ], [ $_, $_, ( $_ + 1 ) % 256 ] ) } 0 .. 255;
is_deeply [ map { $some->foreground( sprintf '#%02x%02x%02x', @{$_} ) } @STEPS ],
  [ map { 'F' . nearest_in( \@PALETTE_OF_88, $_ ) } @STEPS ],
  'any other is the nearest of the 88';

my $five_bits = direct( 0, [ {}, { RGB => 5 }, {} ], colors => 2**15, setaf => '%p1%d' );
sends $five_bits, 'fewer bits are rounded', '#000004' => 0, '#000005' => 1, '#0000fa' => 30, '#0000fb' => 31;
sends direct( 0, undef, colors => $_->[0], setaf => '%p1%d' ), "a count of $_->[0] gives the bits",
  '#ffffff' => $_->[1]
  for [ 0x7fff, 0xffffff ],
  [ 0x8000, 0x7fff ], [ 0x8001, 0xffff ];
sends direct( 8, [ {}, {}, { setrgbf => '%p1%d,%p2%d,%p3%d' } ] ),
  'setrgbf serves an index that a direct setaf would misread',
  7   => "\e[38;5;7m",
  208 => '255,135,0';
sends direct( 0, undef, setaf => "\e[%?%p1%{8}%<%t$_->[0]%p1%d%e38:2::%p1%d%;m" ),
  "$_->[0]1 is " . ( $_->[1] ? 'an' : 'no' ) . ' index',
  1 => $_->[1] ? "\e[$_->[0]1m" : sprintf "\e[38:2::%dm",
  0xcd0000
  for [ 3, 1 ], [ 4, 1 ], [ 9, 1 ], [ 10, 1 ], [ '48:5:', 1 ], [ 5, 0 ];

my $old = terminfo( colors => 8, setf => 'f%p1%d', setb => 'b%p1%d' );
sends $old, 'setf has blue for 1',
  '#0000ff' => 'f1',
  map { ( $_ => 'f' . (qw(0 4 2 6 1 5 3 7))[$_] ) } 0 .. 7;
sends terminfo( colors => 16, setf => 'f%p1%d' ), 'and is asked for eight colours', 9 => 'f4';
is $old->background(6), 'b3', 'and so has setb';
{
    local $ENV{COLORTERM} = 'truecolor';
    sends $_, 'no colour',
      1         => q{},
      '#ff8800' => q{} for terminfo(),
      terminfo( colors => 8 ), terminfo( setaf => 'F' );
}

my $FORMS = q{an index from 0 to 255, or '#rrggbb', or '#rgb', or a name such as 'red' or 'bright_red'};
for my $colour (
    undef,    q{},          256,        -1,        1.5,         "1\n",
    'orange', 'bright red', "red\n",    '#f8',     '#f800',     "#f80\n",
    '#g80',   'ff8800',     '#ff88001', '#gg0000', "#ff8800\n", "\x{661}"
  )
{
    like eval { terminfo()->background($colour) } // $@,
      qr/\A'.*' is not a colour: give \Q$FORMS\E at \Q$0\E line ${\ ( __LINE__ - 1 ) }\b/s, 'anything else is a croak';
}

done_testing;
