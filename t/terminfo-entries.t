# How compiled terminfo becomes termcap.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(capabilities compiled error_of load terminfo_folder);
use Test::More;

my $NAME = 'our-own-terminal';

sub from_bytes {
    my ($bytes) = @_;
    local $ENV{TERMINFO} = terminfo_folder( $NAME, $bytes );
    return load($NAME);
}

sub converts {
    my ( $terminfo, $expected, $name ) = @_;
    my $terminal = from_bytes( compiled( "$NAME|a test: of colons", %{$terminfo} ) );
    is_deeply capabilities($terminal), $expected, $name;
    local $ENV{TERMCAP} = $terminal->{TERMCAP};
    return is_deeply load($NAME), $terminal, '... and the text makes the round trip';
}

converts { am => 1, OTbs => 1, OTpt => 1, cols => 80, lines => -2, bel => "\a", el => \-2 },
  { am => 1, bs => 1, pt => 1, co => 80, li => q{}, bl => "\a", ce => q{} }, 'each kind of capability';
converts { wide => 1, colors => 256, pairs => 65_536, kend => "\eOF", kf11 => "\e[23~", sitm => "\e[3m" },
  { Co => 256, pa => 65_536, '@7' => "\eOF", F1 => "\e[23~", ZH => "\e[3m" }, '32-bit numbers, and what BSD did not know';
converts { cols => 80, extended => [ { AX => 1, Long => 1 }, { U8 => 1, co => 5 }, { Ss => "\e[%p1%d q", kUP5 => 'x', tc => 'x' } ] },
  { co => 80, AX => 1, U8 => 1, Ss => "\e[%d q" }, 'extended capabilities with a free two-character name';
converts { bel => "\x80\x9b:^\\n\\\x7f\x1c " }, { bl => "\0\x9b:^\\n\\\x7f\x1c " }, 'every kind of byte';

converts { clear => 'C$<50>', il1 => 'A$<2.5*/>', flash => 'a$<100/>b' }, { cl => '50C', al => '2.5*A', vb => 'ab' }, 'delays';
converts { el => 'E<10*>', kend => '%^M' }, { ce => '10*E<10*>', '@7' => "%\r" }, "infocmp's readings of slips in the database";
converts { ich1 => 'I', rs2 => 'R', is3 => 'S', xmc => 1, smul => 'U' },
  { ic => 'I', im => q{}, ei => q{}, rs => 'R', i2 => 'S', sg => 1, ug => 1, us => 'U' }, 'what infocmp derives';

my %motions = (
    '%i%p1%d;%p2%dH$<5>'                       => '5%i%d;%dH',
    '%p2%2d%p1%03d'                            => '%r%2%3',
    q{%p1%' '%+%c%p2%{33}%+%c}                 => '%+ %+!',
    '%p1%c%p2%{10}%/%{16}%*%p2%{10}%m%+%c'     => '%.%B%.',
    '%p1%p1%?%{30}%>%t%{32}%+%;%d'             => "%>\x1e %d",
    '%p1%{96}%^%c%p2%{96}%^%c'                 => '%n%.%.',
    '%p1%{2}%*%d;%p2%x$<5>'                    => '%p1%{2}%*%d;%p2%x$<5>',
);
converts { cup => $_ }, { cm => $motions{$_} }, "notation: $_" for sort keys %motions;
converts { setaf => "\e[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m" }, { AF => "\e[38;5;%dm" }, '256 colours';

my %attributes = ( sgr => "\e[0%?%p6%t;1%;m%?%p9%t\cN%e\cO%;", sgr0 => "\e[m\cO", smacs => "\cN", rmacs => "\cO" );
is from_bytes( compiled( $NAME, %attributes ) )->{_me}, "\e[0m", 'me leaves the character set alone';
is from_bytes( compiled( $NAME, %attributes, acsc => 'q-' ) )->{_me}, "\e[0m\cO", 'except where infocmp -C does not';
is from_bytes( compiled( $NAME, acsc => 'xxqq' ) )->{_ac},            'qqxx',     'the graphics map is sorted';
is from_bytes( compiled( 'other', am => 1 ) )->{TERMCAP}, "$NAME|other:am:", 'a file under another name gains that name';

my $standard = compiled( $NAME, am => 1, cols => 80, bel => "\a" );
my $whole    = compiled( $NAME, am => 1, cols => 80, bel => "\a", extended => [ { AX => 1 }, {}, { Se => 'x' } ] );
my @accepted = grep { error_of { from_bytes( substr $whole, 0, $_ ) } !~ /cut off or corrupt\z/ } 0 .. length($whole) - 1;
is_deeply \@accepted, [ length $standard, length($standard) % 2 ? 1 + length $standard : () ],
  'a cut-off file croaks, unless the cut is between its two parts';
like error_of { from_bytes( compiled( $NAME, bel => \500 ) ) }, qr/\ACan't find a valid termcap file: .*\Q$NAME\E is cut off or corrupt\z/,
  'an offset outside the table';

done_testing;
