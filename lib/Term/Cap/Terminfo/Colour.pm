package Term::Cap::Terminfo::Colour;

# Builds the colour sequences for Term::Cap::Terminfo's foreground and background methods. The palettes are in the Rust
# engine. Throughout this file:
#   $rgb      is a colour as a number, 0xRRGGBB
#   $ground   is 'f' (foreground) or 'b' (background), the last letter of capnames such as setaf and setab
#   $count    is the number of colours that the entry declares

use strict;
## no critic (RequireUseWarnings) as in Terminfo.pm

our $VERSION = '2.06';

my @NAMES = qw(black red green yellow blue magenta cyan white);
my %INDEX_BY_NAME;
@INDEX_BY_NAME{ @NAMES, map { "bright_$_" } @NAMES } = 0 .. 15;

# The older capabilities setf and setb number the colours with red and blue swapped.
my @SETF_BY_INDEX = ( 0, 4, 2, 6, 1, 5, 3, 7 );

# Returns the sequence that selects the terminal's closest match for a colour.
sub sequence {
    my ( $terminal, $ground, $colour ) = @_;
    my $text = q{} . ( $colour // 'undef' );
    my ( $rgb, $index ) = $text =~ /\A#([0-9A-Fa-f]{6})\z/ ? hex $1 : _parse($text);

    # Reading the object's hashes directly is faster, but a subclass may have overridden the accessors.
    my $entry = ref $terminal eq 'Term::Cap::Terminfo' ? $terminal : _entry_by_methods($terminal);
    my $count = exists $entry->{num}{colors} && $entry->{num}{colors} || 0;
    my $mode  = _mode( $terminal, $entry, $ground, $count );

    # Send an index unchanged if the terminal has it. With more than 16 colours but fewer than 256, only the first 16
    # indexes match xterm's 256-colour palette.
    if ( defined $index && $index < ( $count > 16 && $count < 256 ? 16 : $count ) ) {
        my $sequence  = $terminal->tparm( "seta$ground", $index );
        my $is_direct = $mode eq 'direct' || $mode eq 'setrgb' && _is_direct( $terminal, $ground, $count );
        return $sequence if defined $sequence && ( !$is_direct || _sends_an_index($sequence) );
    }
    if ( $mode eq 'palette' ) {
        return $terminal->tparm( "seta$ground", Term::Cap::Private::best_index( $rgb, $count ) )
          // $terminal->tparm( "set$ground", $SETF_BY_INDEX[ Term::Cap::Private::best_index( $rgb, 8 ) ] ) // q{};
    }
    return sprintf "\e[%d;2;%d;%d;%dm", $ground eq 'f' ? 38 : 48, _parts($rgb) if $mode eq 'true colour';
    return $terminal->tparm( "setrgb$ground", _parts($rgb) ) if $mode eq 'setrgb';
    return $mode eq 'direct' ? _direct( $terminal, $ground, $count, $rgb ) : q{};
}

# Parses any form of colour except #rrggbb. Returns its RGB value, and also its index if it is an index or a name.
sub _parse {
    my ($text) = @_;
    if ( $text =~ /\A#([0-9A-Fa-f])([0-9A-Fa-f])([0-9A-Fa-f])\z/ ) { return hex "$1$1$2$2$3$3" }
    my $index = $text =~ /\A[0-9]+\z/ && $text < 256 ? 0 + $text : $INDEX_BY_NAME{ lc $text };
    return Term::Cap::Private::colour_at($index), $index if defined $index;
    my $forms = q{an index from 0 to 255, or '#rrggbb', or '#rgb', or a name such as 'red' or 'bright_red'};
    return Term::Cap::croak("'$text' is not a colour: give $forms");
}

sub _parts { my ($rgb) = @_; return $rgb >> 16, $rgb >> 8 & 255, $rgb & 255 }

sub _entry_by_methods {
    my ($terminal) = @_;
    my %entry;
    $entry{flag}{$_} = $terminal->getflag($_)          for qw(RGB Tc);
    $entry{num}{$_}  = $terminal->getnum($_)           for qw(RGB colors);
    $entry{str}{$_}  = $terminal->tparm( $_, 0, 0, 0 ) for qw(setrgbf setrgbb);
    $entry{str}{RGB} = $terminal->getstr('RGB');
    return \%entry;
}

# ---- Choosing a colour mode ----

# Returns the best mode that the terminal supports for setting a colour:
#   setrgb        the entry's setrgbf or setrgbb takes the red, green and blue components
#   direct        setaf or setab takes an RGB value instead of an index
#   true colour   the terminal accepts the usual 38;2 or 48;2 sequence, but the entry has no capability for it
#   palette       the terminal takes a palette index
#   none          the terminal has no usable colour support
sub _mode {
    my ( $terminal, $entry, $ground, $count ) = @_;
    return 'setrgb' if exists $entry->{str}{"setrgb$ground"} && defined $entry->{str}{"setrgb$ground"};

    # This cheap test lets most entries skip the two slower tests in the block.
    if ( $count > 256 || exists $entry->{flag}{RGB} || exists $entry->{num}{RGB} || exists $entry->{str}{RGB} ) {
        return 'direct' if _is_direct( $terminal, $ground, $count );
        my ( $red, $green, $blue ) = _bits( $terminal, $count );
        return 'true colour' if _has_rgb($terminal) && $red + $green + $blue > 8;    # 8 bits or fewer is a palette
    }
    return 'true colour' if exists $entry->{flag}{Tc} && $entry->{flag}{Tc};
    return 'true colour' if $count >= 256 && $ENV{COLORTERM} && _colorterm_promises_it($terminal);
    return $count >= 8 ? 'palette' : 'none';
}

sub _has_rgb {
    my ($terminal) = @_;
    return defined( $terminal->getflag('RGB') // $terminal->getnum('RGB') // $terminal->getstr('RGB') );
}

sub _is_direct {
    my ( $terminal, $ground, $count ) = @_;
    return 0 if !defined $terminal->getstr("seta$ground");
    return $count > 256 || _has_rgb($terminal) && $terminal->tparm( "seta$ground", 0xffffff ) =~ /8[;:]2[;:]/;
}

# Returns true if COLORTERM promises true colour and can be trusted. GNU screen passes the variable on but garbles the
# sequences. A terminal named screen may really be tmux, which handles them.
sub _colorterm_promises_it {
    my ($terminal) = @_;
    return 0 if $ENV{COLORTERM} ne 'truecolor' && $ENV{COLORTERM} ne '24bit' || length $ENV{STY};
    return length $ENV{TMUX} || ( $terminal->name // q{} ) !~ /\Ascreen/;
}

# ---- Direct-colour entries ----

# Returns true if a sequence selects a palette index. A direct-colour entry treats its lowest few values as indexes.
sub _sends_an_index { my ($sequence) = @_; return scalar $sequence =~ /\[(?:(?:[349]|10)[0-7]m|[34]8[;:]5[;:])/ }

sub _direct {
    my ( $terminal, $ground, $count, $rgb ) = @_;
    my @components = _parts($rgb);
    my @bits       = _bits( $terminal, $count );
    my $value      = 0;
    $value = $value << $bits[$_] | int( $components[$_] / 255 * ( 2**$bits[$_] - 1 ) + 0.5 ) for 0 .. 2;
    my $sequence = $terminal->tparm( "seta$ground", $value );
    return $sequence if !_sends_an_index($sequence);

    # The entry treated this value (black or a very dark blue) as an index. Set the lowest red bit to get an RGB
    # sequence, then change the red component in that sequence back from 1 to 0.
    $sequence = $terminal->tparm( "seta$ground", $value | 1 << $bits[1] + $bits[2] );
    $sequence =~ s/(8[;:]2[;:]+)1(?=[;:])/${1}0/;
    return $sequence;
}

# Returns the number of bits for each of red, green and blue, following the rules in user_caps(5).
sub _bits {
    my ( $terminal, $count ) = @_;
    my @listed = ( $terminal->getstr('RGB') // q{} ) =~ m{\A([0-9])/([0-9])/([0-9])\z};
    return @listed if @listed;

    # The legacy file format caps the count at 0x7fff, so only a higher count shows the number of bits.
    my $total = $count > 0x7fff ? length sprintf '%b', $count - 1 : 24;
    my $each  = $terminal->getnum('RGB') || int( ( $total + 2 ) / 3 );

    # Bits are allocated to red first, so if there are too few, blue gets fewer, and then green.
    return map { my $bits = $each < $total ? $each : $total; $total -= $bits; $bits } qw(red green blue);
}

1;
