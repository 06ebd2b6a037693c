# Tpad.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(object);
use Test::More;

my $terminal = object( _pc => 'pc' );

subtest 'a string without a delay' => sub {
    is $terminal->Tpad,        undef, 'no string';
    is $terminal->Tpad('x5*'), 'x5*', 'no delay';
    is_deeply [ $terminal->Tpad ], [undef], 'one value in list context';

    my $reference = [];
    is ref $terminal->Tpad($reference), 'ARRAY', 'a value without a delay comes back as it is';
    is( Term::Cap->Tpad('x'), 'x', 'and needs no object' );
    done_testing;
};

subtest 'delays' => sub {
    my @cases = (
        [ '3x',                     9,     1,     'x...',            'a fixed delay ignores the count' ],
        [ '3*x',                    2,     1,     'x......',         'a starred one is multiplied' ],
        [ '3*x',                    undef, 1,     'x',               'by nothing' ],
        [ '3*x',                    -1,    1,     'x',               'by a negative count' ],
        [ '3*x',                    0.5,   1,     'x..',             'by a fraction' ],
        [ '1*x',                    3,     2,     'x..',             'half rounds up' ],
        [ '2.9x',                   1,     2,     'x.',              'less rounds down' ],
        [ '1.5.9x',                 1,     1,     'x..',             'a second dot ends the number' ],
        [ '.x',                     1,     1,     'x',               'a dot alone is no time' ],
        [ '0000000000000002.0000x', 1,     1,     'x..',             'a long number' ],
        [ '2.' . '0' x 400 . 'x',   1,     1,     'x..',             'more decimals than a double can scale' ],
        [ '2**x',                   1,     1,     '*x..',            'one star is the mark' ],
        [ '1x',                     1,     0.1,   'x',               'a fast line gets no padding' ],
        [ '.3x',                    1,     0.11,  'x...',            'one just slower does' ],
        [ '1x',                     1,     undef, 'x',               'nor does an unknown one' ],
        [ "2\n",                    1,     1,     "\n..",            'a newline is kept' ],
        [ "2a\nb\n",                1,     1,     "a\nb\n..",        'wherever it is' ],
        [ 'a$<2>',                  1,     1,     'a$<2>',           '$<..> is text in termcap notation' ],
        [ '%p1$<2*>$<x>',           2,     1,     '%p1....$<x>',     'and a delay in terminfo notation' ],
        [ '%p1$',                   1,     1,     '%p1$',            'where a lone dollar sign is text' ],
        [ "1\x{263a}",              1,     1,     "\x{263a}.",       'a wide string' ],
        [ 2,                        1,     1,     q{..},             'a number is all delay' ],
        [ '1000x',                  1,     1,     'x' . q{.} x 1000, 'a long result' ],
    );

    for (@cases) {
        my ( $string, $count, $padding, $expected, $name ) = @{$_};
        is object( PADDING => $padding )->Tpad( $string, $count ), $expected, $name;
    }

    is_deeply [ map { length Fixture::from_variable( 'demo:am:', OSPEED => $_ )->Tpad( "5*\e[M", 2 ) } 9600,
        99_999, 100_000 ],
      [ 13, 103, 3 ],
      'there is no padding from 100,000 bits a second up';
    is object( PADDING => ~0 / 2 )->Tpad( '1*x', ~0 ), 'x..', 'an unsigned count';
    done_testing;
};

subtest 'the pad character' => sub {
    is $terminal->Tpad( '1*a', 2 ),                           'apcpc',        'the pad string can be long';
    is object( _pc => "\x{263a}" )->Tpad("1\xe9"),            "\xe9\x{263a}", 'a wide pad character';
    is object( _pc => undef )->Tpad('5x'),                    'x',            'no pad character';
    is length object( _pc => "\xff" )->Tpad( '1*', 9 << 20 ), 9 << 20, 'the limit counts a byte above 127 as one';
    done_testing;
};

done_testing;
