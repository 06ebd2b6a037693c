# Which keys a compiled terminfo entry gives.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(capabilities compiled error_of load terminfo_directory);
use Test::More;

my $NAME = 'our-own-terminal';

sub from_bytes {
    my ($bytes) = @_;
    local $ENV{TERMINFO} = terminfo_directory( $NAME, $bytes );
    return load($NAME);
}

sub converts {
    my ( $terminfo, $expected, $name ) = @_;
    my $terminal = from_bytes( compiled( "$NAME|a test: of colons", %{$terminfo} ) );
    is_deeply capabilities($terminal), $expected, $name;
    local $ENV{TERMCAP} = $terminal->{TERMCAP};
    return is_deeply load($NAME), $terminal, '... and the text makes the round trip';
}

subtest 'capabilities and their values' => sub {
    converts { am => 1, OTbs => 1, OTpt => 1, cols => 80, lines => -2, bel => "\a", el => \-2 },
      { am => 1, bs => 1, pt => 1, co => 80, li => q{}, bl => "\a", ce => q{} }, 'each kind of capability';
    converts { wide => 1, colors => 256, pairs => 65_536, kend => "\eOF", kf11 => "\e[23~", sitm => "\e[3m" },
      { Co => 256, pa => 65_536, '@7' => "\eOF", F1 => "\e[23~", ZH => "\e[3m" },
      '32-bit numbers, and what BSD did not know';
    converts {
        cols     => 80,
        extended => [ { AX => 1, Long => 1 }, { U8 => 1, co => 5 }, { Ss => "\e[%p1%d q", kUP5 => 'x', tc => 'x' } ]
      },
      { co => 80, AX => 1, U8 => 1, Ss => "\e[%d q" }, 'extended capabilities with a two-character name';
    converts { extended => [ { cl => 1 }, { am => 1 }, { xr => "\eP>", co => 'x' } ] }, {},
      'but none that is a standard code of any kind';
    converts { bel => "\x80\x9b:^\\n\\e\\s\x7f\x1c " },  { bl => "\0\x9b:^\\n\\e\\s\x7f\x1c " }, 'every kind of byte';
    converts { bel => pack 'C*', 1 .. 127, 129 .. 255 }, { bl => pack 'C*', 1 .. 127, 129 .. 255 }, 'and each byte';
    like from_bytes( compiled( $NAME, bel => pack 'C*', 1 .. 255 ) )->{TERMCAP}, qr/\A[ -~]+\z/,
      'for which the text is printable';
    converts { cols => 0, lines => 0x7fff, xmc => -1 }, { co => 0, li => 0x7fff },
      'the least and greatest 16-bit numbers';
    converts { wide => 1, cols => 0x7fff_ffff, lines => -2, xmc => 0x8000, extended => [ {}, { U8 => 0x1_0000 }, {} ] },
      { co => 0x7fff_ffff, li => q{}, sg => 0x8000, U8 => 0x1_0000 }, 'and 32-bit ones';
    converts { am => 127, xenl => 254, OTbs => 255, OTpt => 128, OTNL => 2 }, { am => 1, xn => q{}, NL => 1 },
      'a flag is set if positive, and cancelled by -2';
    converts { acsc => 'xxqq', el => 'E<10*>', kend => '%^M' }, { ac => 'xxqq', ce => 'E<10*>', '@7' => '%^M' },
      'nothing is tidied';

    my $newer = pack 'v6 Z4 C100 v100 v1000 Z*', oct 432, 4, 100, 100, 1000, 2, 'new', 0, 1, (0) x 97, 1, 80,
      (-1) x 98, 5,
      -1, 0, (-1) x 997, 0, 'B';
    is_deeply capabilities( from_bytes($newer) ), { am => 1, co => 80, bl => 'B' },
      'capabilities newer than ours are left unread';
    done_testing;
};

subtest 'the keys that are left out' => sub {
    converts { kf1 => 'K', ( map { ( "lf$_" => 'label' ) } 0 .. 10 ), lh => 1, lw => 8 }, { k1 => 'K' },
      'labels are left out';
    converts(
        { chr => $_, kend => $_, bel => $_, extended => [ {}, {}, { Qq => $_ } ] },
        { bl  => $_ },
        'so is the start of an arrow key'
    ) for "\e", "\e[", "\eO";
    converts {
        kcud1    => 'D',
        kcuf1    => 'R',
        kind     => 'D',
        kend     => 'R',
        khome    => 'D',
        sitm     => 'D',
        extended => [ {}, {}, { kq => 'D' } ]
      },
      { kd => 'D', kr => 'R', kh => 'D', ZH => 'D' }, 'and a key that 4.4BSD lacked, if it is the same as an arrow';
    converts { kcuu1 => 'U', kcub1 => 'L', kind => 'U', kend => 'L' }, { ku => 'U', kl => 'L' }, 'as any arrow';
    converts { kcuu1 => 'AU', kend => 'BU', extended => [ {}, {}, { Qq => 'AU' } ] },
      { ku => 'AU', '@7' => 'BU', Qq => 'AU' },
      'but not a key that only ends as one does, nor a string that is no key';
    converts { extended => [ {}, {}, { map { $_ => 'x' } qw(l/ l; lb lx .x x@ x: x) } ] },
      { map { $_ => 'x' } qw(l/ l; lb lx) },
      "an extended name must be a code, and may be next to a label's";

    # In this entry each of the 414 standard strings is an ESC.
    my $all_escapes = pack 'v6 Z4 v414 Z*', oct 432, 4, 0, 0, 414, 2, 'all', (0) x 414, "\e";
    is_deeply [ sort keys %{ capabilities( from_bytes($all_escapes) ) }, 'bc', 'pc' ], [
        qw(
          AL CC CM DC DL DO IC K1 K2 K3 K4 K5 LE RI SF SR UP ae al as bc bl bt cd ce cl cm cr cs ct dc dl dm do ds ec ed
          ei ff fs hd ho hu i1 i2 i3 ic if im ip is k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 kD kH kI kN kP kb kd ke kh kl kr ks ku
          le ll ma mb md me mh mm mo mr nd nl nw pc rc rp rs sa sc se sf so sr st ta te ti ts uc ue up us vb ve vi vs
        )
      ],
      'the strings that 4.4BSD had are kept, whatever they send';
    is_deeply [ @{ from_bytes($all_escapes) }{qw(_bc _pc)} ], [ "\e", "\e" ], 'and so are the two that have defaults';
    done_testing;
};

subtest 'what termcap programs expect' => sub {
    converts { is3 => 'I', rs2  => 'R' }, { i2 => 'I', rs => 'R' }, "termcap's names for is3 and rs2";
    converts { rs1 => 'Q', rs2  => 'R' }, { r1 => 'Q', r2 => 'R' }, 'but not if there are other reset strings';
    converts { rs2 => 'R', rs3  => 'S' }, { r2 => 'R', r3 => 'S' }, 'before it or after';
    converts { is3 => 'I', OTi2 => 'J', rs2 => 'R', OTrs => 'S' }, { i3 => 'I', i2 => 'J', r2 => 'R', rs => 'S' },
      'or if they are taken';
    converts { is3 => \-2, rs2 => \-2 }, { i3 => q{}, r2 => q{} }, 'or cancelled';
    converts { ich1 => 'I' }, { ic => 'I', im => q{}, ei => q{} }, 'an empty insert mode';
    converts { ich  => 'I' }, { IC => 'I', im => q{}, ei => q{} }, 'for either way to insert';
    converts { ich1 => 'I', smir => 'S', rmir => 'R' }, { ic => 'I', im => 'S', ei => 'R' },
      'unless there is a real one';
    converts { ich1 => 'I', smir => 'S' }, { ic => 'I', im => 'S' }, 'even one with no end';
    is from_bytes( compiled( $NAME, ich1 => 'I', smir => \-2, rmir => 'R' ) )->{TERMCAP}, "$NAME:im\@:ei=R:ic=I:",
      'and neither code is given twice';
    converts { nel => "\n" },                       { nw => "\n", NL => 1 },         'NL';
    converts { nel => "\r\n" },                     { nw => "\r\n" },                'only for a newline alone';
    converts { xmc => 1, smul => 'U' },             { sg => 1, ug => 1, us => 'U' }, 'ug is sg';
    converts { xmc => 1, smul => 'U', OTug => 2 },  { sg => 1, ug => 2, us => 'U' }, 'unless the entry says otherwise';
    converts { xmc => 1, smul => 'U', OTug => -2 }, { sg => 1, ug => q{}, us => 'U' }, 'or cancels it';
    converts { xmc => 1 },                          { sg => 1 },                       'or cannot underline';
    done_testing;
};

subtest 'the reset in me' => sub {
    my @resets = (
        [ "\e[0%?%p6%t;1%;m%?%p9%t\cN%e\cO%;", "\cO",       "\e[0m", 'the reset, then rmacs' ],
        [ "%?%p9%t\e(0%e\e(B%;\e[m\$<2>",      "\e(B\$<4>", "2\e[m", "rmacs, then the reset, with sgr's delay" ],
        [ "\e[0;10%?%p1%t;7%;m",               "\e[10m",    "\e[0m", 'both in one' ],
        [ "\e[0;10m%?%p9%t\cN%e\cO%;",         "\cO",       'sgr0',  'something more' ],
        [ "\e[0%?%p1%t;7%;m",                  "\cO",       'sgr0',  'no rmacs in it' ],
        [ "\e[0%?%p1%t;7%;m",                  undef,       'sgr0',  'no rmacs at all' ],
        [ undef,                               "\cO",       'sgr0',  'no sgr' ],
        [ "\e[m",                              '$<2>',      'sgr0',  'an rmacs that sends nothing' ],
        [ "\e[0;10m",                          "\cO",       'sgr0',  'both in one, but another rmacs' ],
        [ "\e[0;11m",                          "\e[10m",    'sgr0',  'that rmacs, but another reset' ],
        [ "\e[m\e[10m",                        "\e[10m",    "\e[m",  'that rmacs, after the reset' ],
        [ "\e[m\$<1>\cO",                      "\cO",       "\e[m",  'a delay between the two' ],
    );

    for (@resets) {
        my ( $sgr, $rmacs, $expected, $name ) = @{$_};
        is from_bytes( compiled( $NAME, sgr => $sgr, rmacs => $rmacs, sgr0 => 'sgr0', acsc => 'q-' ) )->{_me},
          $expected,
          "me: $name";
    }
    done_testing;
};

subtest "the entry's names" => sub {
    is from_bytes( compiled( 'other', am => 1 ) )->{TERMCAP}, "$NAME|other:am:",
      'a file under another name gains that name';
    is from_bytes( compiled( "other|$NAME", am => 1 ) )->{TERMCAP}, "other|$NAME:am:", 'one that lists it does not';
    is from_bytes( compiled( "$_|$NAME", am => 1 ) )->{TERMCAP}, "$NAME|$_|$NAME:am:", "unless it starts with $_"
      for '/path', '#comment';
    is from_bytes( compiled( q{}, am => 1 ) )->{TERMCAP}, "$NAME|:am:", 'a file may have no names';
    is from_bytes( compiled( "$NAME|a:b\nc\rd", am => 1 ) )->{TERMCAP}, "$NAME|a b c d:am:",
      'and what would end them becomes a blank';
    done_testing;
};

sub is_corrupt {
    my ($bytes) = @_;
    return error_of { from_bytes($bytes) } =~ /cut off or corrupt\z/ ? 1 : 0;
}
sub edited { my ( $bytes, $offset, $value ) = @_; substr $bytes, $offset, 2, pack 's<', $value; return $bytes }

subtest 'a corrupt file' => sub {
    my $standard = compiled( $NAME, am => 1, cols => 80, bel => "\a" );
    my $whole    = compiled( $NAME, am => 1, cols => 80, bel => "\a", extended => [ { AX => 1 }, {}, { Se => 'x' } ] );
    my @accepted = grep {
        error_of { from_bytes( substr $whole, 0, $_ ) }
        !~ /cut off or corrupt\z/
    } 0 .. length($whole) - 1;
    is_deeply \@accepted, [ length $standard, length($standard) % 2 ? 1 + length $standard : () ],
      'a cut-off file croaks, unless the cut is between its two parts';
    like error_of { from_bytes( compiled( $NAME, bel => \500 ) ) },
      qr/\ACan't find a valid termcap file: .*\Q$NAME\E is cut off or corrupt\z/,
      'an offset outside the table';

    is_deeply [ map { is_corrupt( compiled( $NAME, bel => 'ab', el => \$_ ) ) } 0, 2, 3 ], [ 0, 0, 1 ],
      "an offset may be the table's last NUL, and no more";
    is_deeply [ map { is_corrupt( edited( compiled($NAME), 0, oct ) ) } qw(431 432 433 1035 1036 1037) ],
      [ 1, 0, 1, 1, 0, 1 ], 'there are two magic numbers';
    is_deeply [ map { is_corrupt( edited( $standard, 2 * $_, -1 ) ) } 1 .. 5 ], [ (1) x 5 ], 'no size may be negative';
    is is_corrupt( pack 'v6 a2', oct 432, 2, 0, 0, 0, 0, 'ab' ), 1, 'the names must end in NUL';

    my $one_flag = compiled( $NAME, extended => [ { AX => 1 }, {}, {} ] );
    is_deeply [ map { is_corrupt( edited( $one_flag, -5, $_ ) ) } -1, 0, 2, 3 ], [ 1, 0, 0, 1 ],
      "an extended name must be in its table";
    done_testing;
};

done_testing;
