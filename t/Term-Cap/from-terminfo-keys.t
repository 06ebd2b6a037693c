# Which keys Tgetent stores for a compiled terminfo entry.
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

# Checks the capabilities that a terminfo entry converts to, and that loading its TERMCAP key yields the same object.
sub converts {
    my ( $terminfo, $expected, $name ) = @_;
    my $terminal = from_bytes( compiled( "$NAME|a test: of colons", %{$terminfo} ) );
    is_deeply capabilities($terminal), $expected, "from terminfo: $name";
    local $ENV{TERMCAP} = $terminal->{TERMCAP};
    return is_deeply load($NAME), $terminal, "from terminfo, then reloaded from the TERMCAP key: $name";
}

subtest 'capabilities and their values' => sub {
    converts { am => 1, OTbs => 1, OTpt => 1, cols => 80, lines => -2, bel => "\a", el => \-2 },
      { am => 1, bs => 1, pt => 1, co => 80, li => q{}, bl => "\a", ce => q{} },
      'flags, numbers, strings and cancelled capabilities become keys';
    converts { wide => 1, colors => 256, pairs => 65_536, kend => "\eOF", kf11 => "\e[23~", sitm => "\e[3m" },
      { Co => 256, pa => 65_536, '@7' => "\eOF", F1 => "\e[23~", ZH => "\e[3m" },
      '32-bit numbers, and capabilities that 4.4BSD lacked, become keys';
    converts {
        cols     => 80,
        extended => [ { AX => 1, Long => 1 }, { U8 => 1, co => 5 }, { Ss => "\e[%p1%d q", kUP5 => 'x', tc => 'x' } ]
      },
      { co => 80, AX => 1, U8 => 1, Ss => "\e[%d q" },
      'an extended capability becomes a key only if its name is an unused two-character code';
    converts { extended => [ { cl => 1 }, { am => 1 }, { xr => "\eP>", co => 'x' } ] }, {},
      'an extended capability is omitted if its name is a standard code of any type';
    converts { bel => "\x80\x9b:^\\n\\e\\s\x7f\x1c " }, { bl => "\0\x9b:^\\n\\e\\s\x7f\x1c " },
      'bytes that are special in termcap text are preserved, and \200 becomes NUL';
    converts { bel => pack 'C*', 1 .. 127, 129 .. 255 }, { bl => pack 'C*', 1 .. 127, 129 .. 255 },
      'every byte except NUL and \200 is preserved in a string';
    like from_bytes( compiled( $NAME, bel => pack 'C*', 1 .. 255 ) )->{TERMCAP}, qr/\A[ -~]+\z/,
      'the TERMCAP key is printable ASCII, whatever bytes a terminfo string contains';
    converts { cols => 0, lines => 0x7fff, xmc => -1 }, { co => 0, li => 0x7fff },
      '16-bit numbers from 0 to 32767 are read, and -1 means absent';
    converts { wide => 1, cols => 0x7fff_ffff, lines => -2, xmc => 0x8000, extended => [ {}, { U8 => 0x1_0000 }, {} ] },
      { co => 0x7fff_ffff, li => q{}, sg => 0x8000, U8 => 0x1_0000 },
      '32-bit numbers up to 2**31 - 1 are read, and -2 means cancelled';
    converts { am => 127, xenl => 254, OTbs => 255, OTpt => 128, OTNL => 2 }, { am => 1, xn => q{}, NL => 1 },
      'a flag is set if its byte is positive, and cancelled if its byte is -2';
    converts { acsc => 'xxqq', el => 'E<10*>', kend => '%^M' }, { ac => 'xxqq', ce => 'E<10*>', '@7' => '%^M' },
      'strings are not normalised: acsc keeps its order, and <10*> and %^M stay as they are';

    # This entry has 100 flags, 100 numbers and 1000 strings: more of each than the standard defines.
    my $newer = pack 'v6 Z4 C100 v100 v1000 Z*', oct 432, 4, 100, 100, 1000, 2, 'new', 0, 1, (0) x 97, 1, 80,
      (-1) x 98, 5,
      -1, 0, (-1) x 997, 0, 'B';
    is_deeply capabilities( from_bytes($newer) ), { am => 1, co => 80, bl => 'B' },
      'standard terminfo capabilities beyond the end of the known table are ignored';
    done_testing;
};

subtest 'capabilities that are omitted' => sub {
    converts { kf1 => 'K', ( map { ( "lf$_" => 'label' ) } 0 .. 10 ), lh => 1, lw => 8 }, { k1 => 'K' },
      'function key labels, lh and lw are omitted';
    converts(
        { chr => $_, kend => $_, bel => $_, extended => [ {}, {}, { Qq => $_ } ] },
        { bl  => $_ },
        sprintf 'a string that 4.4BSD lacked is omitted if it is only the arrow key prefix %vx', $_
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
      { kd => 'D', kr => 'R', kh => 'D', ZH => 'D' },
      'a keyboard string that 4.4BSD lacked is omitted if it equals the down or right arrow';
    converts { kcuu1 => 'U', kcub1 => 'L', kind => 'U', kend => 'L' }, { ku => 'U', kl => 'L' },
      'a keyboard string that 4.4BSD lacked is omitted if it equals the up or left arrow';
    converts { kcuu1 => 'AU', kend => 'BU', extended => [ {}, {}, { Qq => 'AU' } ] },
      { ku => 'AU', '@7' => 'BU', Qq => 'AU' },
      'a keyboard string that only ends like an arrow is kept, as is a non-keyboard string equal to an arrow';
    converts { extended => [ {}, {}, { map { $_ => 'x' } qw(l/ l; lb lx .x x@ x: x) } ] },
      { map { $_ => 'x' } qw(l/ l; lb lx) },
      'an extended name is omitted if it is not a valid code, but kept if it only resembles a label';

    # In this entry each of the 414 standard strings is an ESC.
    my $all_escapes = pack 'v6 Z4 v414 Z*', oct 432, 4, 0, 0, 414, 2, 'all', (0) x 414, "\e";
    is_deeply [ sort keys %{ capabilities( from_bytes($all_escapes) ) }, 'bc', 'pc' ], [
        qw(
          AL CC CM DC DL DO IC K1 K2 K3 K4 K5 LE RI SF SR UP ae al as bc bl bt cd ce cl cm cr cs ct dc dl dm do ds ec ed
          ei ff fs hd ho hu i1 i2 i3 ic if im ip is k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 kD kH kI kN kP kb kd ke kh kl kr ks ku
          le ll ma mb md me mh mm mo mr nd nl nw pc rc rp rs sa sc se sf so sr st ta te ti ts uc ue up us vb ve vi vs
        )
      ],
      'terminfo strings that 4.4BSD had are kept even if they are only ESC, and the rest are omitted';
    is_deeply [ @{ from_bytes($all_escapes) }{qw(_bc _pc)} ], [ "\e", "\e" ],
      'bc and pc from terminfo override their defaults even if they are only ESC';
    done_testing;
};

subtest 'what termcap programs expect' => sub {
    converts { is3 => 'I', rs2  => 'R' }, { i2 => 'I', rs => 'R' }, 'is3 becomes i2, and a lone rs2 becomes rs';
    converts { rs1 => 'Q', rs2  => 'R' }, { r1 => 'Q', r2 => 'R' }, 'rs2 stays r2 if the entry has rs1';
    converts { rs2 => 'R', rs3  => 'S' }, { r2 => 'R', r3 => 'S' }, 'rs2 stays r2 if the entry has rs3';
    converts { is3 => 'I', OTi2 => 'J', rs2 => 'R', OTrs => 'S' }, { i3 => 'I', i2 => 'J', r2 => 'R', rs => 'S' },
      'is3 and rs2 stay i3 and r2 if the entry has its own i2 and rs';
    converts { is3 => \-2, rs2 => \-2 }, { i3 => q{}, r2 => q{} }, 'a cancelled is3 and rs2 stay i3 and r2';
    converts { ich1 => 'I' }, { ic => 'I', im => q{}, ei => q{} },
      'ich1 without an insert mode adds an empty im and ei';
    converts { ich => 'I' }, { IC => 'I', im => q{}, ei => q{} }, 'ich without an insert mode adds an empty im and ei';
    converts { ich1 => 'I', smir => 'S', rmir => 'R' }, { ic => 'I', im => 'S', ei => 'R' },
      'smir and rmir are not replaced by an empty im and ei';
    converts { ich1 => 'I', smir => 'S' }, { ic => 'I', im => 'S' }, 'smir without rmir does not add an empty ei';
    is from_bytes( compiled( $NAME, ich1 => 'I', smir => \-2, rmir => 'R' ) )->{TERMCAP}, "$NAME:im\@:ei=R:ic=I:",
      'a cancelled smir does not add a second im or ei to the TERMCAP key';
    converts { nel => "\n" },   { nw => "\n", NL => 1 }, 'NL is set if nel is a newline';
    converts { nel => "\r\n" }, { nw => "\r\n" },        'NL is not set if nel is CRLF';
    converts { xmc => 1, smul => 'U' }, { sg => 1, ug => 1, us => 'U' }, 'ug defaults to sg';
    converts { xmc => 1, smul => 'U', OTug => 2 }, { sg => 1, ug => 2, us => 'U' },
      'an explicit ug is not replaced by sg';
    converts { xmc => 1, smul => 'U', OTug => -2 }, { sg => 1, ug => q{}, us => 'U' }, 'a cancelled ug stays cancelled';
    converts { xmc => 1 }, { sg => 1 }, 'ug is not added without smul';
    done_testing;
};

subtest 'deriving me from sgr' => sub {

    # Each row: sgr, rmacs, the expected me, and the condition that the row tests. "The reset" is \E[m or \E[0m.
    my @resets = (
        [ "\e[0%?%p6%t;1%;m%?%p9%t\cN%e\cO%;", "\cO",       "\e[0m", 'sgr sends the reset, then rmacs' ],
        [ "%?%p9%t\e(0%e\e(B%;\e[m\$<2>",      "\e(B\$<4>", "2\e[m", 'sgr sends rmacs, the reset and a delay' ],
        [ "\e[0;10%?%p1%t;7%;m",               "\e[10m",    "\e[0m", 'sgr sends \E[0;10m and rmacs is \E[10m' ],
        [ "\e[0;10m%?%p9%t\cN%e\cO%;",         "\cO",       'sgr0',  'sgr sends more than the reset and rmacs' ],
        [ "\e[0%?%p1%t;7%;m",                  "\cO",       'sgr0',  'sgr does not send rmacs' ],
        [ "\e[0%?%p1%t;7%;m",                  undef,       'sgr0',  'the entry has no rmacs' ],
        [ undef,                               "\cO",       'sgr0',  'the entry has no sgr' ],
        [ "\e[m",                              '$<2>',      'sgr0',  'rmacs is only a delay' ],
        [ "\e[0;10m",                          "\cO",       'sgr0',  'sgr sends \E[0;10m but rmacs is ^O' ],
        [ "\e[0;11m",                          "\e[10m",    'sgr0',  'rmacs is \E[10m but sgr sends \E[0;11m' ],
        [ "\e[m\e[10m",                        "\e[10m",    "\e[m",  'sgr sends the reset, then the rmacs \E[10m' ],
        [ "\e[m\$<1>\cO",                      "\cO",       "\e[m",  'sgr has a delay between the reset and rmacs' ],
    );

    for (@resets) {
        my ( $sgr, $rmacs, $expected, $condition ) = @{$_};
        is from_bytes( compiled( $NAME, sgr => $sgr, rmacs => $rmacs, sgr0 => 'sgr0', acsc => 'q-' ) )->{_me},
          $expected,
          'me is ' . ( $expected eq 'sgr0' ? 'sgr0' : 'the bare reset' ) . " if $condition";
    }
    done_testing;
};

subtest "the entry's names" => sub {
    is from_bytes( compiled( 'other', am => 1 ) )->{TERMCAP}, "$NAME|other:am:",
      'the requested name is prepended to the names of a terminfo entry that lacks it';
    is from_bytes( compiled( "other|$NAME", am => 1 ) )->{TERMCAP}, "other|$NAME:am:",
      'the names of a terminfo entry are unchanged if they include the requested name';
    is from_bytes( compiled( "$_|$NAME", am => 1 ) )->{TERMCAP}, "$NAME|$_|$NAME:am:",
      "the requested name is prepended if a terminfo entry's first name is $_"
      for '/path', '#comment';
    is from_bytes( compiled( q{}, am => 1 ) )->{TERMCAP}, "$NAME|:am:",
      'a terminfo entry with no names gets the requested name';
    is from_bytes( compiled( "$NAME|a:b\nc\rd", am => 1 ) )->{TERMCAP}, "$NAME|a b c d:am:",
      'a colon, newline or carriage return in the names of a terminfo entry becomes a space';
    done_testing;
};

sub is_corrupt {
    my ($bytes) = @_;
    return error_of { from_bytes($bytes) } =~ /cut off or corrupt\z/ ? 1 : 0;
}

# Returns `$bytes` with the 16-bit integer at `$offset` replaced.
sub edited { my ( $bytes, $offset, $value ) = @_; substr $bytes, $offset, 2, pack 's<', $value; return $bytes }

subtest 'a corrupt file' => sub {
    my $standard = compiled( $NAME, am => 1, cols => 80, bel => "\a" );
    my $whole    = compiled( $NAME, am => 1, cols => 80, bel => "\a", extended => [ { AX => 1 }, {}, { Se => 'x' } ] );
    my @accepted = grep {
        error_of { from_bytes( substr $whole, 0, $_ ) }
        !~ /cut off or corrupt\z/
    } 0 .. length($whole) - 1;
    is_deeply \@accepted, [ length $standard, length($standard) % 2 ? 1 + length $standard : () ],
      'a truncated terminfo file croaks, unless it ends where the extended section would start';
    like error_of { from_bytes( compiled( $NAME, bel => \500 ) ) },
      qr/\ACan't find a valid termcap file: .*\Q$NAME\E is cut off or corrupt\z/,
      'a terminfo string offset outside the string table croaks, naming the file';

    is_deeply [ map { is_corrupt( compiled( $NAME, bel => 'ab', el => \$_ ) ) } 0, 2, 3 ], [ 0, 0, 1 ],
      "a terminfo string offset may point to the table's last NUL, but not beyond";
    is_deeply [ map { is_corrupt( edited( compiled($NAME), 0, oct ) ) } qw(431 432 433 1035 1036 1037) ],
      [ 1, 0, 1, 1, 0, 1 ], 'only the terminfo magic numbers 0432 and 01036 are accepted';
    is_deeply [ map { is_corrupt( edited( $standard, 2 * $_, -1 ) ) } 1 .. 5 ], [ (1) x 5 ],
      'a negative size in a terminfo header is reported as corrupt';
    is is_corrupt( pack 'v6 a2', oct 432, 2, 0, 0, 0, 0, 'ab' ), 1,
      'a terminfo names section without a final NUL is reported as corrupt';

    my $one_flag = compiled( $NAME, extended => [ { AX => 1 }, {}, {} ] );
    is_deeply [ map { is_corrupt( edited( $one_flag, -5, $_ ) ) } -1, 0, 2, 3 ], [ 1, 0, 0, 1 ],
      'an extended name offset outside the string table is reported as corrupt';
    done_testing;
};

done_testing;
