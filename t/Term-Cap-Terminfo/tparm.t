# Term::Cap::Terminfo's tparm.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Fixture qw(error_of terminfo);
use Tie::Hash;
use Test::More;

use warnings FATAL => 'all';

sub tparm {
    my ( $string, @values ) = @_;
    return terminfo( extended => [ {}, {}, { demo => $string } ] )->tparm( 'demo', @values );
}

my $terminal = terminfo( am => 1, cols => 80, el => \-2, pfx => '%p1%d=%p2%s', pln => '%p1%d=%p2%s', cup => '%p1%d' );

subtest 'the notation' => sub {
    my @cases = (
        [ '%i%p1%d;%p2%d', [ 4, 9 ], '5;10', 'tparm passes its arguments as %p1 and %p2, in order' ],
        [ join( q{}, map { "%p$_%d" } 1 .. 9 ), [ 1 .. 9 ], '123456789', 'tparm accepts nine parameters' ],
        [ '%p1%d,%p2%d,%p3%s.', [undef], '0,0,.', 'tparm reads a missing parameter as zero or an empty string' ],
        [
            '%p1%d,%p2%d,%p3%d', [ '007', 2.9, '-1e2' ],
            '7,2,-100',          "tparm's %d accepts numeric strings and truncates fractions"
        ],
        [
            '%p1%s,%p2%s,%p3%s,%p4%s',  [ '007', 2.5, -3, 2**40 ],
            '007,2.5,-3,1099511627776', "tparm's %s prints a number unchanged"
        ],
        [ '%p1%d%p2%d%p2%s', [ !0, !1 ], '10', "tparm accepts Perl's true and false" ],
        [ '%i%p1%s%p1%d',    [4],        '45', "tparm's %i changes a parameter for %d, but not for %s" ],
        [
            '%p1%l%d|%p1%5s|%p1%:-5s|%p1%.2s', ['abc'],
            '3|  abc|abc  |ab',                'tparm supports %l, and a width or precision in %s'
        ],
        [
            '<%p1%s>',          ['%p1%d %% $<5/>'],
            '<%p1%d %% $<5/>>', 'tparm does not interpret % codes or delays in a parameter'
        ],
        [ '$%p1%s', ['<5>'], '$<5>', 'tparm does not let a parameter complete a delay' ],
        [
            "\233%p1%s%p2%s%p1%l%d%p1%2s",
            [ "\x{263a}", "\xe9" ],
            "\233\x{263a}\xe91 \x{263a}",
            'tparm accepts wide characters in a parameter'
        ],
        [ '%p1%s',              ["\xe2\x80\x94"], "\xe2\x80\x94", 'tparm leaves UTF-8 bytes in a parameter unchanged' ],
        [ 'a$<5>%p1%d$<100/>b', [1],              'a1b',          'tparm omits delays' ],
        [ "%p1%c\200",          [0],              "\200\200",     'tparm returns NUL as \200, as tput does' ],
        [ '%p1%{0}%/%d%z', [1], '0',        'tparm evaluates a division by zero as 0, and omits an unknown code' ],
        [ "\e%!0%%\$<2>",  [],  "\e%!0%%",  'tparm does not evaluate a string that has no %p and gets no arguments' ],
        [ '[;%i%df',       [4], '[;5f',     'tparm evaluates a string that has no %p if it gets arguments' ],
        [ '%d,%d',         [ 3, 7 ], '3,7', 'tparm pushes the arguments on the stack for a string that has no %p' ],
        [ '%i%d,%d',       [ 3, 7 ], '8,4', 'tparm orders the stack as tput does after %i in a string that has no %p' ],
        [ '%p1%s',         [ 'x' x 1000 ], 'x' x 1000, 'tparm returns a 1000-byte result whole' ],
        [
            '%p1%s%p2%d',
            [
                map {
                    my $value = $_;
                    Actor->new( sub { $value } )
                } 'a',
                2
            ],
            'a2',
            'tparm accepts overloaded objects as parameters'
        ],
    );
    is tparm( $_->[0], @{ $_->[1] } ), $_->[2], $_->[3] for @cases;
    is tparm( '%i%p1%d%p2%d%p3%d', 1, 1, 1 ), 221, "tparm's %i increments only the first two parameters";

    is_deeply [ map { $terminal->tparm( $_, 1 ) } qw(el bel am cols cm), undef ], [ (undef) x 6 ],
      'tparm returns undef for a capname that is not a string capability of the entry';
    done_testing;
};

subtest 'control characters in a parameter' => sub {
    for my $control ( "\0", "\a", "\n", "\e", "\x7f", "\x9b", "\xc2\x9c", "\x{263a}\x9c" ) {
        is error_of { $terminal->tparm( 'pln', 1, "a${control}b" ) }, 'Value 2 holds a control character',
          sprintf 'tparm croaks on a control character in a parameter (hex %vx)', $control;
        is $terminal->tparm( 'pfx', 1, $control ), "1=$control",
          sprintf 'tparm allows a control character in a parameter of pfx (hex %vx)', $control;
    }
    for my $capname (qw(pfkey pfloc pfxl)) {
        is terminfo( $capname => '%p1%s' )->tparm( $capname, "\r" ), "\r",
          "tparm allows a control character in a parameter of $capname";
    }
    is tparm( '%p1%d;%p2%d', "3\n", 0 ), '3;0', 'tparm allows a trailing newline in a parameter of %d';
    is tparm( '%p1%l%d%?%p2%t%p3%s%;', "\e", 0, "\e", "\e" ), 1,
      'tparm allows a control character in a parameter that no %s prints';
    is error_of { tparm( '%p1%s', "3\n" ) }, 'Value 1 holds a control character',
      'tparm croaks on a trailing newline in a number that %s prints';
    utf8::upgrade( my $flagged = 'c' );
    is tparm( '%p1%s%p2%s', $flagged, "\xc3\x9c" ), "c\xc3\x9c",
      "the UTF-8 flag on an ASCII parameter does not change how tparm reads another's bytes";
    utf8::upgrade( $flagged = "\xc3\x9c" );
    is error_of { tparm( '%p1%s', $flagged ) }, 'Value 1 holds a control character',
      'tparm checks a non-ASCII parameter that has the UTF-8 flag as characters';
    is_deeply [
        grep {
            error_of { tparm( '%p1%s', chr ) }
              ne 'no error'
        } 0 .. 0x100
      ],
      [ 0 .. 0x1f, 0x7f .. 0x9f ], 'tparm rejects exactly the C0 controls, DEL and the C1 controls';
    done_testing;
};

subtest 'numbers' => sub {
    is_deeply [ map { tparm( '%p1%d', $_ ) } '12', 6 / 2.0, 0.3 / 0.1, -2**31, undef ], [ 12, 3, 3, -2**31, 0 ],
      "tparm's %d reads a number as Perl prints it, so 0.3 / 0.1 is 3";
    is tparm( '%p1%s,%p2%s', 7, '007' ), '7,007', "tparm's %s prints an integer, and keeps a string's leading zeros";
    {
        no warnings qw(numeric);    ## no critic (ProhibitNoWarnings)
        my $used = 'red';
        is error_of { $terminal->tparm( 'cup', $used ) if $used == 0 }, 'Value 1 is text, but must be a number',
          "tparm's %d rejects a non-numeric string even after its use as a number";
        $used = q{};
        is $used == 0 && $terminal->tparm( 'cup', $used ), 0,
          "tparm's %d reads an empty string as zero after its use as a number";
    }
    is error_of { $terminal->tparm( 'cup', $_ ) }, 'Value 1 is text, but must be a number',
      "tparm's %d croaks that '$_' is not a number"
      for 'red', '3x', q{};
    like error_of { $terminal->tparm( 'cup', $_ ) }, qr/limit of 32 bits/, "tparm croaks that $_ exceeds 32 bits"
      for 2**31, 9**9**9;
    is_deeply [ map { tparm( '%p1%d', $_ ) } 2**31 - 0.5, -2**31 - 0.5, '2147483647' ],
      [ 2**31 - 1, -2**31, 2**31 - 1 ],
      'tparm accepts the maximum and minimum 32-bit integers';
    like error_of { tparm( '%p1%d', -2**31 - 1 ) }, qr/limit of 32 bits/,
      'tparm croaks on a number below the minimum 32-bit integer';
    done_testing;
};

subtest 'wide text' => sub {
    is_deeply [ map { tparm( '%p1%.2s|%p1%3s|%p1%:-3s|', $_ ) } "\x{263a}", "\x{263a}bc" ],
      [ "\x{263a}|  \x{263a}|\x{263a}  |", "\x{263a}b|\x{263a}bc|\x{263a}bc|" ],
      "the width and precision of tparm's %s count characters, not bytes";
    is_deeply [ map { tparm( '%p1%c%p2%s', $_, "\x{100}" ) } 0x7f, 0x80, 0x141 ],
      [ "\x7f\x{100}", "\x80\x{100}", "A\x{100}" ],
      "tparm's %c prints the low byte, even in a result that has wide characters";
    done_testing;
};

subtest 'other croaks' => sub {
    is error_of { $terminal->tparm( 'cup', 1 .. $_ ) }, 'Too many values: a terminfo string takes at most 9',
      "tparm croaks that $_ parameters are too many"
      for 10, 1000;
    like error_of { tparm( '%p1%s%p1%s', 'x' x ( 2**23 + 1 ) ) }, qr/limit of 16 MiB/,
      'tparm croaks if its output exceeds 16 MiB';
    like eval { $terminal->tparm( 'cup', 'red' ) } // $@, qr/ at \Q$0\E line ${\ __LINE__}\b/,
      "a croak from tparm names the caller's line";
    like error_of { Term::Cap::Terminfo::tparm( $_, 'cup' ) }, qr/Not a Term::Cap::Terminfo object|HASH ref/,
      'tparm croaks if its invocant is ' . ( ref() ? 'an unblessed ' . ref() . ' reference' : 'a string' )
      for +{}, [], 'x';
    done_testing;
};

subtest 'terminfo variables' => sub {
    my @stateful = ( cup => '%p1%PZ%p1%Pz', bel => '%gZ%d,%gz%d', el => '%gA%{1}%+%PA%gA%500d' );
    my ( $one, $other ) = map { terminfo(@stateful) } 1, 2;
    $one->tparm( 'cup', -7 );
    is_deeply [ map { $_->tparm('bel') } $one, $other ], [ '-7,0', '0,0' ],
      'variables A to Z persist in each object, and a to z last for one call of tparm';
    is_deeply [ map { 0 + $one->tparm('el') } 1, 2 ], [ 1, 2 ],
      'tparm updates a variable only once when a long result outgrows its buffer';

    tie my %tied, 'Tie::StdHash';
    %tied = %{ terminfo(@stateful) };
    Term::Cap::Terminfo::tparm( \%tied, 'cup', 200 );
    is Term::Cap::Terminfo::tparm( \%tied, 'bel' ), '200,0', 'tparm stores terminfo variables in a tied object';

    my $keeper = terminfo( cup => '%p1%PA%p2%PZ', bel => '%gA%d,%gZ%d' );
    is_deeply [ map { $keeper->tparm( 'cup', @{$_} ) . $keeper->tparm('bel') } [ 0x01020304, -2**31 ], [ 0, 0 ] ],
      [ '16909060,-2147483648', '0,0' ],
      'a terminfo variable keeps all 32 bits, and can be reset to zero';
    my $stateless = terminfo( tsl => '%p1%s' );
    $stateless->tparm( 'tsl', 'x' );
    ok !exists $stateless->{variables}, 'tparm adds no variables key to an object if the string sets no variable';
    done_testing;
};

subtest 'an edited, tied or locked object' => sub {
    my $edited = terminfo( cup => 'x' );
    $edited->{str}{cup} = "\x{263a}%p1%d";
    is $edited->tparm( 'cup', 0 ), "\x{263a}0", 'tparm expands a capability that has a wide character';
    tie $edited->{str}{cup}, 'Actor', sub { "\x{263a}%p1%d" };
    is $edited->tparm( 'cup', 1 ), "\x{263a}1", 'tparm expands a capability that is a tied scalar';
    Internals::SvREADONLY( %{$edited}, 1 );
    is $edited->tparm( 'cup', 2 ), "\x{263a}2", 'tparm works on a locked object';
    done_testing;
};

subtest 'an argument that runs Perl code' => sub {
    my $doomed    = terminfo( pfx => '%p1%d=%p2%s' );
    my @arguments = ( 'pfx', undef, 'text' );
    tie $arguments[1], 'Actor', sub {
        undef $doomed;
        @arguments = ();
        my @junk = map { 'z' x $_ } 1 .. 40;
        1;
    };
    is $doomed->tparm(@arguments), '1=text',
      'tparm survives a tied argument that frees the object and the other arguments';
    done_testing;
};

done_testing;
