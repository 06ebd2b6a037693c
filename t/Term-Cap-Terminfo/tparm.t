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
        [ '%i%p1%d;%p2%d',                      [ 4, 9 ],   '5;10',      'the values are in order' ],
        [ join( q{}, map { "%p$_%d" } 1 .. 9 ), [ 1 .. 9 ], '123456789', 'nine of them' ],
        [ '%p1%d,%p2%d,%p3%s.',                 [undef],    '0,0,.',     'a missing one is zero, or no text' ],
        [ '%p1%d,%p2%d,%p3%d', [ '007', 2.9, '-1e2' ],      '7,2,-100',  'a number can be text, or have a fraction' ],
        [
            '%p1%s,%p2%s,%p3%s,%p4%s',  [ '007', 2.5, -3, 2**40 ],
            '007,2.5,-3,1099511627776', 'and as text it is unchanged'
        ],
        [ '%p1%d%p2%d%p2%s',                 [ !0, !1 ],         '10',                         'true and false' ],
        [ '%i%p1%s%p1%d',                    [4],                '45',                         'even by %i' ],
        [ '%p1%l%d|%p1%5s|%p1%:-5s|%p1%.2s', ['abc'],            '3|  abc|abc  |ab',           'lengths and widths' ],
        [ '<%p1%s>',                         ['%p1%d %% $<5/>'], '<%p1%d %% $<5/>>',           'text stays text' ],
        [ '$%p1%s',                          ['<5>'],            '$<5>',                       'and makes no delay' ],
        [ "\233%p1%s%p2%s%p1%l%d%p1%2s", [ "\x{263a}", "\xe9" ], "\233\x{263a}\xe91 \x{263a}", 'wide characters' ],
        [ '%p1%s',                       ["\xe2\x80\x94"],       "\xe2\x80\x94",               'bytes of UTF-8' ],
        [ 'a$<5>%p1%d$<100/>b',          [1],                    'a1b',                        'delays are left out' ],
        [ "%p1%c\200",                   [0],            "\200\200", 'NUL is \200, as tput has it' ],
        [ '%p1%{0}%/%d%z',               [1],            '0',        'as is a division by zero, or an unknown code' ],
        [ "\e%!0%%\$<2>",                [],             "\e%!0%%",  'a string without parameters is not evaluated' ],
        [ '[;%i%df',                     [4],            '[;5f',     'unless it is given values' ],
        [ '%d,%d',                       [ 3, 7 ],       '3,7',      'which it finds on the stack' ],
        [ '%i%d,%d',                     [ 3, 7 ],       '8,4',      "in tput's order" ],
        [ '%p1%s',                       [ 'x' x 1000 ], 'x' x 1000, 'a long result' ],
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
            'overloaded values'
        ],
    );
    is tparm( $_->[0], @{ $_->[1] } ), $_->[2], $_->[3] for @cases;
    is tparm( '%i%p1%d%p2%d%p3%d', 1, 1, 1 ), 221, '%i is for the first two values';

    is_deeply [ map { $terminal->tparm( $_, 1 ) } qw(el bel am cols cm), undef ], [ (undef) x 6 ],
      'undef if there is no such string';
    done_testing;
};

subtest 'control characters in a value' => sub {
    for my $control ( "\0", "\a", "\n", "\e", "\x7f", "\x9b", "\xc2\x9c", "\x{263a}\x9c" ) {
        is error_of { $terminal->tparm( 'pln', 1, "a${control}b" ) }, 'Value 2 holds a control character',
          sprintf 'the control %vx', $control;
        is $terminal->tparm( 'pfx', 1, $control ), "1=$control", 'can program a key';
    }
    for my $capname (qw(pfkey pfloc pfxl)) {
        is terminfo( $capname => '%p1%s' )->tparm( $capname, "\r" ), "\r", "and so can $capname";
    }
    is tparm( '%p1%d;%p2%d', "3\n", 0 ), '3;0', 'a number may end in a newline';
    is tparm( '%p1%l%d%?%p2%t%p3%s%;', "\e", 0, "\e", "\e" ), 1,
      'a value that is not sent as text is not checked as text';
    is error_of { tparm( '%p1%s', "3\n" ) }, 'Value 1 holds a control character', 'and one that is, is';
    utf8::upgrade( my $flagged = 'c' );
    is tparm( '%p1%s%p2%s', $flagged, "\xc3\x9c" ), "c\xc3\x9c", "Perl's UTF-8 flag on ASCII changes nothing";
    utf8::upgrade( $flagged = "\xc3\x9c" );
    is error_of { tparm( '%p1%s', $flagged ) }, 'Value 1 holds a control character',
      'on other text it means characters';
    is_deeply [
        grep {
            error_of { tparm( '%p1%s', chr ) }
              ne 'no error'
        } 0 .. 0x100
      ],
      [ 0 .. 0x1f, 0x7f .. 0x9f ], 'which characters are controls';
    done_testing;
};

subtest 'numbers' => sub {
    is_deeply [ map { tparm( '%p1%d', $_ ) } '12', 6 / 2.0, 0.3 / 0.1, -2**31, undef ], [ 12, 3, 3, -2**31, 0 ],
      'a number is what Perl prints for it';
    is tparm( '%p1%s,%p2%s', 7, '007' ), '7,007', 'whole numbers as text';
    {
        no warnings qw(numeric);    ## no critic (ProhibitNoWarnings)
        my $used = 'red';
        is error_of { $terminal->tparm( 'cup', $used ) if $used == 0 }, 'Value 1 is text, but must be a number',
          'arithmetic makes no number of text';
        $used = q{};
        is $used == 0 && $terminal->tparm( 'cup', $used ), 0, 'but it makes zero of empty text';
    }
    is error_of { $terminal->tparm( 'cup', $_ ) }, 'Value 1 is text, but must be a number', "'$_' is no number"
      for 'red', '3x', q{};
    like error_of { $terminal->tparm( 'cup', $_ ) }, qr/limit of 32 bits/, "the number $_" for 2**31, 9**9**9;
    is_deeply [ map { tparm( '%p1%d', $_ ) } 2**31 - 0.5, -2**31 - 0.5, '2147483647' ],
      [ 2**31 - 1, -2**31, 2**31 - 1 ],
      'the greatest and least numbers';
    like error_of { tparm( '%p1%d', -2**31 - 1 ) }, qr/limit of 32 bits/, 'and one less';
    done_testing;
};

subtest 'wide text' => sub {
    is_deeply [ map { tparm( '%p1%.2s|%p1%3s|%p1%:-3s|', $_ ) } "\x{263a}", "\x{263a}bc" ],
      [ "\x{263a}|  \x{263a}|\x{263a}  |", "\x{263a}b|\x{263a}bc|\x{263a}bc|" ],
      'widths count characters';
    is_deeply [ map { tparm( '%p1%c%p2%s', $_, "\x{100}" ) } 0x7f, 0x80, 0x141 ],
      [ "\x7f\x{100}", "\x80\x{100}", "A\x{100}" ], '%c is a byte, beside wide text too';
    done_testing;
};

subtest 'other croaks' => sub {
    is error_of { $terminal->tparm( 'cup', 1 .. $_ ) }, 'Too many values: a terminfo string takes at most 9',
      "$_ values"
      for 10, 1000;
    like error_of { tparm( '%p1%s%p1%s', 'x' x ( 2**23 + 1 ) ) }, qr/limit of 16 MiB/, 'too much output';
    like eval { $terminal->tparm( 'cup', 'red' ) } // $@, qr/ at \Q$0\E line ${\ __LINE__}\b/,
      "a croak has the caller's line";
    like error_of { Term::Cap::Terminfo::tparm( $_, 'cup' ) }, qr/Not a Term::Cap::Terminfo object|HASH ref/,
      'no object'
      for +{}, [], 'x';
    done_testing;
};

subtest 'variables' => sub {
    my @stateful = ( cup => '%p1%PZ%p1%Pz', bel => '%gZ%d,%gz%d', el => '%gA%{1}%+%PA%gA%500d' );
    my ( $one, $other ) = map { terminfo(@stateful) } 1, 2;
    $one->tparm( 'cup', -7 );
    is_deeply [ map { $_->tparm('bel') } $one, $other ], [ '-7,0', '0,0' ],
      'A to Z last as long as the object, and a to z for one call';
    is_deeply [ map { 0 + $one->tparm('el') } 1, 2 ], [ 1, 2 ], 'a long result changes them once';

    tie my %tied, 'Tie::StdHash';
    %tied = %{ terminfo(@stateful) };
    Term::Cap::Terminfo::tparm( \%tied, 'cup', 200 );
    is Term::Cap::Terminfo::tparm( \%tied, 'bel' ), '200,0', 'a tied object keeps its variables';

    my $keeper = terminfo( cup => '%p1%PA%p2%PZ', bel => '%gA%d,%gZ%d' );
    is_deeply [ map { $keeper->tparm( 'cup', @{$_} ) . $keeper->tparm('bel') } [ 0x01020304, -2**31 ], [ 0, 0 ] ],
      [ '16909060,-2147483648', '0,0' ],
      'a variable keeps all its bits, and can be zero again';
    my $stateless = terminfo( tsl => '%p1%s' );
    $stateless->tparm( 'tsl', 'x' );
    ok !exists $stateless->{variables}, 'an object that sets none gains no key';
    done_testing;
};

subtest 'an object that is not plain' => sub {
    my $edited = terminfo( cup => 'x' );
    $edited->{str}{cup} = "\x{263a}%p1%d";
    is $edited->tparm( 'cup', 0 ), "\x{263a}0", 'a wide string';
    tie $edited->{str}{cup}, 'Actor', sub { "\x{263a}%p1%d" };
    is $edited->tparm( 'cup', 1 ), "\x{263a}1", 'a tied string';
    Internals::SvREADONLY( %{$edited}, 1 );
    is $edited->tparm( 'cup', 2 ), "\x{263a}2", 'a locked object';
    done_testing;
};

subtest 'a value that runs Perl code' => sub {
    my $doomed    = terminfo( pfx => '%p1%d=%p2%s' );
    my @arguments = ( 'pfx', undef, 'text' );
    tie $arguments[1], 'Actor', sub {
        undef $doomed;
        @arguments = ();
        my @junk = map { 'z' x $_ } 1 .. 40;
        1;
    };
    is $doomed->tparm(@arguments), '1=text', 'a value may free the object and the arguments';
    done_testing;
};

done_testing;
