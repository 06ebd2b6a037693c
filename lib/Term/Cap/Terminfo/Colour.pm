package Term::Cap::Terminfo::Colour;

# Term::Cap::Terminfo's foreground and background. A colour here is its red, green and blue, from 0 to 255.

use strict;
## no critic (RequireUseWarnings) as in Terminfo.pm

our $VERSION = '2.03';

# xterm's palettes: sixteen colours, then a cube with these levels on each axis, then greys.
my @SIXTEEN = qw(000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff);
my %LEVELS  = ( 256 => [ 0, 95, 135, 175, 215, 255 ], 88 => [ 0, 139, 205, 255 ] );
my %GREYS   = ( 256 => [ map { 8 + 10 * $_ } 0 .. 23 ], 88 => [ 46, 92, 115, 139, 162, 185, 208, 231 ] );

# A colour whose parts are this close to each other is a grey.
my $GREY_SPREAD = 32;

# A pattern made with qr// would be an object, and so be gone during global destruction.
sub _sends_an_index { my ($sequence) = @_; return $sequence =~ /\[(?:(?:[349]|10)[0-7]m|[34]8[;:]5[;:])/ }

# `$ground` is the letter that ends the capnames: setaf or setab.
sub sequence {
    my ( $terminal, $ground, $colour ) = @_;
    my ( $index, @rgb ) = _parse($colour);
    my $count = $terminal->getnum('colors') // 0;
    my $setter = "seta$ground";
    my $has_setter = defined $terminal->getstr($setter);

    # On a direct-colour entry the setter takes the colour itself, but for a few low numbers.
    my $has_rgb   = grep { defined $terminal->$_('RGB') } qw(getflag getnum getstr);
    my $is_direct = $has_setter && ( $count > 256 || $has_rgb && $terminal->tparm( $setter, 0xffffff ) =~ /8[;:]2[;:]/ );

    if ( $has_setter && defined $index && $index < ( $count < 256 && $count > 16 ? 16 : $count ) ) {
        my $sequence = $terminal->tparm( $setter, $index );
        return $sequence if !$is_direct || _sends_an_index($sequence);
    }
    return $terminal->tparm( "setrgb$ground", @rgb ) // (
          $is_direct                                       ? _direct( $terminal, $setter, $count, @rgb )
        : $has_rgb || _has_true_colour( $terminal, $count ) ? sprintf( "\e[%d;2;%d;%d;%dm", $ground eq 'f' ? 38 : 48, @rgb )
        :                                                    _from_palette( $terminal, $ground, $count, @rgb )
    );
}

# Returns the index, or undef, and then the colour.
sub _parse {
    my ($colour) = @_;
    my $text = q{} . ( $colour // 'undef' );
    return ( undef, unpack 'C3', pack 'H6', substr $text, 1 ) if $text =~ /\A#[0-9A-Fa-f]{6}\z/;
    return ( 0 + $text, _palette_colour($text) ) if $text =~ /\A[0-9]+\z/ && $text < 256;
    return Term::Cap::croak("'$text' is not a colour: give an index from 0 to 255, or '#rrggbb'");
}

sub _palette_colour {
    my ($index) = @_;
    return unpack 'C3', pack 'H6', $SIXTEEN[$index] if $index < 16;
    return ( $GREYS{256}[ $index - 232 ] ) x 3 if $index >= 232;
    return map { $LEVELS{256}[ int( ( $index - 16 ) / $_ ) % 6 ] } 36, 6, 1;
}

sub _has_true_colour {
    my ( $terminal, $count ) = @_;
    return $terminal->getflag('Tc') || $count >= 256 && ( $ENV{COLORTERM} // q{} ) =~ /\A(?:truecolor|24bit)\z/;
}

sub _direct {
    my ( $terminal, $setter, $count, @rgb ) = @_;
    my @bits  = _bits( $terminal, $count );
    my $value = 0;
    $value = $value << $bits[$_] | int( $rgb[$_] / 255 * ( 2**$bits[$_] - 1 ) + 0.5 ) for 0 .. 2;
    my $sequence = $terminal->tparm( $setter, $value );
    return $sequence if !_sends_an_index($sequence);

    # Black and the darkest blues would pass for indexes. So ask for a trace of red, and take it out again.
    $sequence = $terminal->tparm( $setter, $value | 1 << $bits[1] + $bits[2] );
    $sequence =~ s/(8[;:]2[;:]+)1(?=[;:])/${1}0/;
    return $sequence;
}

# Returns how many bits red, green and blue each have, by the rules of user_caps(5).
sub _bits {
    my ( $terminal, $count ) = @_;
    my @listed = ( $terminal->getstr('RGB') // q{} ) =~ m{\A([0-9])/([0-9])/([0-9])\z};
    return @listed if @listed;
    my $total = $count > 0x7fff ? length sprintf '%b', $count - 1 : 24;    # an old format holds no higher count
    my $each  = $terminal->getnum('RGB') || int( ( $total + 2 ) / 3 );

    # Red takes its share first, so blue and then green may run short.
    return map { my $bits = $each < $total ? $each : $total; $total -= $bits; $bits } qw(red green blue);
}

sub _from_palette {
    my ( $terminal, $ground, $count, @rgb ) = @_;
    return q{} if $count < 8;
    my $index = $LEVELS{$count} ? _nearest_in_cube( $count, @rgb ) : _nearest_of_first( $count < 16 ? 8 : 16, @rgb );

    # The older setf and setb swap red and blue.
    return $terminal->tparm( "seta$ground", $index )
      // $terminal->tparm( "set$ground", ( 0, 4, 2, 6, 1, 5, 3, 7 )[ _nearest_of_first( 8, @rgb ) ] ) // q{};
}

# Users change the first sixteen, so this leaves them out.
sub _nearest_in_cube {
    my ( $count, @rgb ) = @_;
    my ( $levels, $greys ) = ( $LEVELS{$count}, $GREYS{$count} );
    my @steps = map { my $part = $_; _least( map { abs $_ - $part } @{$levels} ) } @rgb;
    my $grey  = _least( map { abs 3 * $_ - $rgb[0] - $rgb[1] - $rgb[2] } @{$greys} );
    return 16 + @{$levels}**3 + $grey if _distance( \@rgb, ( $greys->[$grey] ) x 3 ) < _distance( \@rgb, @{$levels}[@steps] );
    return 16 + ( $steps[0] * @{$levels} + $steps[1] ) * @{$levels} + $steps[2];
}

# A grey stays one, although among eight colours yellow is nearest to a middling grey.
sub _nearest_of_first {
    my ( $count, @rgb ) = @_;
    my ( $lowest, undef, $highest ) = sort { $a <=> $b } @rgb;
    my @indexes = grep { $_ < $count } $highest - $lowest < $GREY_SPREAD ? ( 0, 7, 8, 15 ) : 0 .. 15;
    return $indexes[ _least( map { _distance( \@rgb, _palette_colour($_) ) } @indexes ) ];
}

sub _distance {
    my ( $one, @other ) = @_;
    return ( $one->[0] - $other[0] )**2 + ( $one->[1] - $other[1] )**2 + ( $one->[2] - $other[2] )**2;
}

# Returns the place of the least number.
sub _least {
    my @numbers = @_;
    my $place   = 0;
    for ( 1 .. $#numbers ) { $place = $_ if $numbers[$_] < $numbers[$place] }
    return $place;
}

1;
