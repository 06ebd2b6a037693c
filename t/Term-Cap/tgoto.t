# Tgoto, on strings in termcap notation.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(error_of object);
use Test::More;

sub expand {
    my ( $string, @position ) = @_;
    return object( _xx => $string, _up => q{^} )->Tgoto( 'xx', @position );
}

subtest 'each code' => sub {
    my @cases = (
        [ '%d;%d',           7,     3,     '3;7',            'the row is the first value' ],
        [ '%d;%d;%d',        7,     3,     '3;7;0',          'and a third is zero' ],
        [ '%r%d;%d',         7,     3,     '7;3',            '%r' ],
        [ '%i%d;%d',         7,     3,     '4;8',            '%i' ],
        [ '%d%i;%d;%d',      7,     3,     '3;8;1',          '%i after a value' ],
        [ '%2;%3',           7,     3,     '03;007',         '%2 and %3 fill with zeros' ],
        [ '%2;%3',           -7,    1234,  '1234;-07',       'and take any number' ],
        [ 'a%21',            undef, undef, 'a001',           'no values' ],
        [ '%d;%d',           2.9,   -2.9,  '-2;2',           'fractions are cut' ],
        [ '%.%.',            66,    65,    'AB',             '%.' ],
        [ '%+ %+a',          1,     33,    'Ab',             '%+' ],
        [ 'a%+',             0,     1,     "a\1",            '%+ at the end' ],
        [ '%+%%d',           7,     1,     '&7',             '%+ takes any character' ],
        [ '%>!!%d,%>!!%d',   33,    34,    '67,33',          '%>' ],
        [ 'a%>1',            0,     99,    'a',              '%> cut short' ],
        [ 'a%.%.b',          4,     0,     "a\1\5b<^",       '%. steps over 0 and 4' ],
        [ '%r%.%.',          10,    9,     "\13\t^",         'and 10' ],
        [ '%d%.',            0,     1,     "1\1<",           '%d does not change the direction' ],
        [ '%.',              0,     4.5,   "\4",             'a fraction is not stepped over' ],
        [ "\xe9%.",          0,     300,   "\xe9\x{12c}",    'a value above 255 is a wide character' ],
        [ "%+\x{263a}%.",    200,   1,     "\x{263b}\xc8",   'a wide string' ],
        [ '%.',              0,     2**31, chr 2**31,        "any of Perl's characters" ],
        [ '2*x%d',           3,     9,     'x9......',       'the column is the padding count' ],
        [ 'a%%b',            0,     0,     'a%b',            '%%' ],
        [ '%B%d,%B%d',       9,     23,    '35,9',           '%B' ],
        [ '%n%d,%d',         97,    1,     '97,1',           '%n' ],
        [ '%D%d,%D%d',       3,     37,    '27,-3',          '%D' ],
        [ "%d\n%d\n",        2,     1,     "1\n2\n",         'newlines are kept' ],
        [ '%+ ' . 'z' x 300, 0,     1,     q{!} . 'z' x 300, 'and long tails' ],
        [ '1%d',             0,     5,     '5.',             "only the string's own number is a delay" ],
        [ "a%\nb%",          0,     0,     "a%\nb%",         'a % that ends a line is text' ],
        [ 'a%z',             0,     0,     'OOPS',           'an unknown code' ],
        [ undef,             0,     0,     q{},              'an undefined capability' ],
    );
    for (@cases) {
        my ( $string, $column, $row, $expected, $name ) = @{$_};
        is expand( $string, $column, $row ), $expected, $name;
    }
    is object()->Tgoto( 'no', 1, 1 ), q{}, 'a missing capability';
    is_deeply [ map { expand( "[%$_%d", 0, 0 ) eq 'OOPS' ? () : $_ } map { chr } 32 .. 126 ],
      [ split //, '%+.23>BDdinr' ],
      'there is no other code';
    is_deeply [ map { expand( '[%B%d,%D%d', $_, $_ ) } 9, 10, 15, 16 ], [ '[9,-9', '[16,-10', '[21,-15', '[22,16' ],
      '%B and %D where they turn';
    is_deeply [ map { expand( "[%>\x{100}\x{101}%d", 0, $_ ) } 0, 1 ], [ '[0', '[2' ],
      '%> takes the low byte of a wide character';
    is expand( '[%i%i%d,%d', 1, 2 ), '[4,3', 'each %i counts';
    done_testing;
};

subtest 'steps' => sub {
    is object( _xx => '%.%.', _up => $_ )->Tgoto( 'xx', 0, 1 ), "\1\0", 'no step up without a true _up' for undef, 0;
    is_deeply [ grep { expand( '%.', 0, $_ ) ne chr } 0 .. 255 ], [ 0, 4, 10 ], '%. steps over no other value';
    is expand( '%2%.%.', 0, 7 ), "07\1\1^<", '%2 changes the direction of a step';
    done_testing;
};

subtest 'numbers of every size' => sub {
    my $infinity = 9**9**9;
    is expand( '%i%d;%3', -$infinity, $infinity - $infinity ), 'NaN;-Inf', 'what is not finite is spelt out';
    is error_of { expand( '%.', 0, $infinity ) }, q{Cannot printf Inf with 'c'}, 'and is no character';
    like error_of { expand( '%.', 0, -1 ) }, qr/\AUse of code point 0xF{16} is not allowed/, 'nor is a negative number';
    is expand( '%d;%d', -1e30, 1e30 ), '-1;-9223372036854775808', 'huge values wrap as in core';
  SKIP: {
        skip 'this Perl has 32-bit integers', 3 if ~0 < 2**32;
        is expand( '%d', 0, '18446744073709551615' ), -1, 'digits too many for a signed integer';
        is expand( '%i%d;%d', '-9007199254740995', '9007199254740993' ), '9007199254740994;-9007199254740994',
          'integers are exact';
        is expand( '%i%d;%d', ~0 - 2, ~0 >> 1 ), '-9223372036854775808;-2', 'unsigned ones too';
    }

    is_deeply [ map { object( _cm => '[%i%d;%d' )->Tgoto( 'cm', $_, 8 ) } 998, 999, 70_000 ],
      [ '[9;999', '[9;1000', '[9;70001' ],
      'a value that outgrows three digits';
    is expand( '%i%d;%d', "$_", 8 ), '9;' . ( $_ + 1 ), "the digits $_" for 0, 2**31, 2**32 + 1;

    my @EDGES = ( -100, -99, -10, -9, -1, 0, 9, 10, 99, 100, 999, 1000, 65_535, 65_536 );
    for ( [ d => '%d' ], [ 2 => '%02d' ], [ 3 => '%03d' ] ) {
        my ( $code, $format ) = @{$_};
        is_deeply [ map { expand( "[%$code", 0, $_ ) } @EDGES ], [ map { sprintf "[$format", $_ } @EDGES ],
          "%$code at each change of length";
    }
    done_testing;
};

subtest 'results from one place' => sub {
    my @results = map { scalar object( _cm => $_ )->Tgoto( 'cm', 1, 2 ) } "\x{263a}%d and more", "\xe9%d", '%d',
      'x' x 100;
    is_deeply \@results, [ "\x{263a}2 and more", "\xe92", 2, 'x' x 100 ],
      'one place in a script gives results of any length and kind';
    done_testing;
};

subtest 'wrapping in %+' => sub {
    is expand( "\037%+\377%+\377", 9, 5 ), "\037\004\010", '%+ wraps at 256 if its character is above 127';
    is_deeply [
        map { ord expand( "%+$_->[0]", 0, $_->[1] ) } [ "\377", 0 ],
        [ "\200",    128 ],
        [ "\377",    300 ],
        [ "\377",    -256 ],
        [ "\177",    129 ],
        [ "\x{100}", 1 ]
      ],
      [ 255, 0, 43, 255, 256, 257 ], 'and not for any other';
    is expand( "\x{263a}%+\377", 0, 5 ), "\x{263a}\4", 'in a wide string too';
    done_testing;
};

subtest 'wide characters' => sub {
    no warnings qw(utf8);    ## no critic (ProhibitNoWarnings) an old Perl objects to 0xFFFF
    my @CHARACTERS = map { ( $_ - 1, $_ ) } 0x80, 0x100, 0x800, 0x1_0000, 0x20_0000, 0x400_0000;
    is_deeply [ map { ord expand( '%.', 0, $_ ) } @CHARACTERS ], \@CHARACTERS, "%. at each change of length in UTF-8";
    is_deeply [ map { ord expand( '%+' . chr, 0, 0 ) } @CHARACTERS[ 0 .. 7 ] ], [ @CHARACTERS[ 0 .. 7 ] ],
      'and %+ of such a character';
  SKIP: {
        skip 'this Perl has 32-bit integers', 1 if ~0 < 2**32;
        my @huge = map { ( $_ - 1, $_ ) } 1 << 31, 1 << 36;
        is_deeply [ map { ord expand( '%.', 0, $_ ) } @huge ], \@huge, "and in Perl's extension of it";
    }
    done_testing;
};

done_testing;
