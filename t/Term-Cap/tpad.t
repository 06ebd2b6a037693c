# How Tpad turns a delay into pad characters.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(object);
use Test::More;

my $terminal = object( _pc => 'pc' );

subtest 'a string without a delay' => sub {
    is $terminal->Tpad,        undef, 'Tpad without a string returns undef';
    is $terminal->Tpad('x5*'), 'x5*', 'Tpad returns a string without a leading delay unchanged';
    is_deeply [ $terminal->Tpad ], [undef], 'Tpad without a string returns one undef in list context';

    my $reference = [];
    is ref $terminal->Tpad($reference), 'ARRAY', 'Tpad returns a reference without stringifying it';
    is( Term::Cap->Tpad('x'), 'x', 'Tpad works as a class method for a string without a delay' );
    done_testing;
};

subtest 'delays' => sub {

    # Each row: the string, the count, PADDING, the expected result, and the test name.
    my @cases = (
        [ '3x',                     9,     1,     'x...',            'a fixed delay ignores the count' ],
        [ '3*x',                    2,     1,     'x......',         'a * delay is multiplied by the count' ],
        [ '3*x',                    undef, 1,     'x',               'a * delay with an undefined count adds nothing' ],
        [ '3*x',                    -1,    1,     'x',               'a * delay with a negative count adds nothing' ],
        [ '3*x',                    0.5,   1,     'x..',             'a * delay accepts a fractional count' ],
        [ '1*x',                    3,     2,     'x..',             'half a pad character rounds up' ],
        [ '2.9x',                   1,     2,     'x.',              'less than half a pad character rounds down' ],
        [ '1.5.9x',                 1,     1,     'x..',             'a second dot ends the value of the delay' ],
        [ '.x',                     1,     1,     'x',               'a lone dot is a delay of zero' ],
        [ '0000000000000002.0000x', 1,     1,     'x..',             'a delay may have many digits' ],
        [ '2.' . '0' x 400 . 'x',   1,     1,     'x..',             'a delay may have 400 decimal places' ],
        [ '2**x',                   1,     1,     '*x..',            'only the first * belongs to the delay' ],
        [ '1x',                     1,     0.1,   'x',               'a PADDING of 0.1 adds no padding' ],
        [ '.3x',                    1,     0.11,  'x...',            'a PADDING of 0.11 adds padding' ],
        [ '1x',                     1,     undef, 'x',               'an undefined PADDING adds no padding' ],
        [ "2\n",                    1,     1,     "\n..",            'a newline straight after the delay is kept' ],
        [ "2a\nb\n",                1,     1,     "a\nb\n..",        'inner and final newlines are kept' ],
        [ 'a$<2>',                  1,     1,     'a$<2>',           '$<..> is text in termcap notation' ],
        [ '%p1$<2*>$<x>',           2,     1,     '%p1....$<x>',     '$<..> is a delay in terminfo notation' ],
        [ '%p1$',                   1,     1,     '%p1$',            'a lone $ is text in terminfo notation' ],
        [ "1\x{263a}",              1,     1,     "\x{263a}.",       'a string with a wide character is padded' ],
        [ 2,                        1,     1,     q{..},             'a bare number is a delay with no text' ],
        [ '1000x',                  1,     1,     'x' . q{.} x 1000, 'a delay can add 1000 pad characters' ],
    );

    for (@cases) {
        my ( $string, $count, $padding, $expected, $name ) = @{$_};
        is object( PADDING => $padding )->Tpad( $string, $count ), $expected, "Tpad: $name";
    }

    is_deeply [ map { length Fixture::from_variable( 'demo:am:', OSPEED => $_ )->Tpad( "5*\e[M", 2 ) } 9600,
        99_999, 100_000 ],
      [ 13, 103, 3 ],
      'Tpad pads below 100,000 bits per second, but not at that speed';
    is object( PADDING => ~0 / 2 )->Tpad( '1*x', ~0 ), 'x..', 'Tpad accepts the largest unsigned integer as a count';
    done_testing;
};

subtest 'the pad character' => sub {
    is $terminal->Tpad( '1*a', 2 ), 'apcpc', 'Tpad repeats a _pc of several characters';
    is object( _pc => "\x{263a}" )->Tpad("1\xe9"), "\xe9\x{263a}", 'Tpad pads a byte string with a wide _pc';
    is object( _pc => undef )->Tpad('5x'),         'x',            'Tpad adds nothing if _pc is undefined';
    is length object( _pc => "\xff" )->Tpad( '1*', 9 << 20 ), 9 << 20,
      'a _pc above 127 counts as one byte towards the 16 MiB limit';
    done_testing;
};

done_testing;
