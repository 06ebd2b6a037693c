# Tgoto, on strings in terminfo notation.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(error_of object);
use Test::More;

sub expand {
    my ( $string, $p1, $p2 ) = @_;
    return object( _xx => $string )->Tgoto( 'xx', $p2, $p1 );
}

# Returns what C's printf prints for a 32-bit integer.
sub printf_of {
    my ( $format, $letter, $value ) = @_;
    return sprintf "%$format$letter", $letter eq 'd' ? $value : unpack 'L', pack 'l', $value;
}

subtest 'each code' => sub {
    my @cases = (
        [ '%p2%d;%p1%d;%p2%d',                     3,  7, '7;3;7',    'the row is %p1 and the column %p2' ],
        [ '%i%i%p1%d;%p2%d;%p3%d',                 3,  7, '4;8;0',    '%i applies once, to %p1 and %p2' ],
        [ '%p1%p2%-%d %p1%p2%/%d %p1%p2%m%d',      17, 5, '12 3 2',   '%-, %/ and %m take operands in order' ],
        [ '%p1%p2%&%d %p1%p2%|%d %p1%p2%^%d',      6,  3, '2 7 5',    '%&, %| and %^ are bitwise' ],
        [ '%p1%~%d %p1%!%d %p1%p2%A%d %p1%p2%O%d', 6,  0, '-7 0 0 1', '%~ complements; %!, %A, %O are logical' ],
        [ '%p1%p2%<%d%p1%p2%=%d%p1%p2%>%d',        1,  2, '100',      '%<, %= and %> compare' ],
        [ q{%p1%'A'%+%c%{66}%c%%},                 2,  0, 'CB%',      'character and integer constants work' ],
        [ "%p1%'\0'%+%c%p2%c",                     1,  0, "\x81\0",   'a NUL constant is \200; %c sends NUL' ],
        [ '%p1%Pa%p2%PZ%gZ%ga%*%d%gb%d',           6,  7, '420',      '%P and %g store and fetch variables' ],
        [ '%?%p1%ta%e%p2%tb%ec%;.',                0,  1, 'b.',       'else-if chains work' ],
        [ '%?%p1%t%?%p2%ta%eb%;%ec%;',             0,  1, 'c',        'conditionals nest' ],
        [
            '%p1%3d|%p1%03d|%p1%:-3d|%p1%.2d|%p1% d', 5, 0, '  5|005|5  |05| 5',
            '%d takes a width, precision and flags'
        ],
        [
            '%p1%x %p1%#X %p1%#o %p2%2.2X %p2%:+d', 255, 1, 'ff 0XFF 0377 01 +1',
            '%x, %X and %o print in hex and octal'
        ],
        [ '%p1%d%d%+%d',          4,   0, '400',          'popping an empty stack yields zero' ],
        [ 'a$<2>%p1%d$<1*/>',     9,   3, 'a..9...',      'delays become padding' ],
        [ '%p1%c<2>',             36,  0, '$<2>',         'output from %c does not start a delay' ],
        [ "\x{263a}%p1%c",        233, 0, "\x{263a}\xe9", 'wide characters are preserved' ],
        [ '%%p1%d',               4,   0, '%p14',         '%%p alone means termcap notation' ],
        [ '%p1%z',                0,   0, 'OOPS',         'an unknown code returns OOPS' ],
        [ '%p1%d%p2%s',           0,   0, 'OOPS',         '%s returns OOPS' ],
        [ '%?%p1%t%p2%l%d%;',     0,   0, 'OOPS',         '%l returns OOPS even in an unused branch' ],
        [ '%{2147483648}%p1%/%d', -1,  0, '-2147483648',  'arithmetic wraps at 32 bits' ],
    );
    for (@cases) {
        my ( $string, $p1, $p2, $expected, $name ) = @{$_};
        is expand( $string, $p1, $p2 ), $expected, "Tgoto, terminfo notation: $name";
    }
    done_testing;
};

subtest 'croaks' => sub {
    is error_of { expand( "%p1%p2%$_%d", 1, 0 ) }, 'Illegal division by zero in a terminfo string',
      "%$_ with a zero divisor croaks in a terminfo string"
      for qw(/ m);
    like error_of { expand( "%p1%${_}d", 1, 0 ) }, qr/limit of 16 MiB/,
      "the format %${_}d in a terminfo string croaks, naming the 16 MiB limit"
      for '9' x 30, '.99999999';
    like error_of { expand( '%p1%d', $_, 0 ) }, qr/limit of 32 bits/,
      "the parameter $_ for a terminfo string croaks, naming the 32-bit limit"
      for 2**31, -1e30, 9**9**9, -sin 9**9**9;
    done_testing;
};

subtest 'the stack, variables and constants' => sub {
    is expand( '%p1' . join( q{}, map { "%{$_}" } 2 .. 21 ) . '%d,' x 21, 1, 0 ), join( q{,}, reverse( 0 .. 20 ), q{} ),
      "the terminfo stack holds twenty values, as tparm's does";
    is expand( '%p1%d%p9%d%gA%d%gz%d', 1, 2 ), 1000,
      'parameters after %p2 and unset variables are zero in a terminfo string';
    is expand( '%p1%d%p2%d', 2**31 - 1, -2**31 ), '2147483647-2147483648',
      'a terminfo string accepts the largest and smallest 32-bit parameters';
    is expand( '%{1}%PA%{2}%PZ%{3}%Pa%{4}%Pz%p1%gA%gZ%ga%gz%d%d%d%d', 0, 0 ), 4321,
      'the terminfo variables A, Z, a and z are distinct';
    is expand( '%p1%{1234567890}%d', 0, 0 ), 1_234_567_890, 'a terminfo integer constant may contain any decimal digit';
    done_testing;
};

subtest 'formats' => sub {
    my @VALUES = ( -2**31, -100, -1, 0, 1, 7, 8, 9, 10, 99, 100, 999, 1000, 2**31 - 1 );
    for my $letter (qw(d o x X)) {
        my @wrong;
        for my $flags ( q{}, qw(- + 0 -0 +0 -+), q{ }, q{ 0}, q{+ }, q{ +}, q{#}, q{#0}, q{-#} ) {
            for my $size ( q{}, qw(1 2 5 10 .0 .1 .2 5. 5.0 5.2 2.5 .10) ) {
                push @wrong, map { "%$flags$size$letter of $_" }
                  grep { expand( "%p1%:$flags$size$letter", $_, 0 ) ne printf_of( "$flags$size", $letter, $_ ) }
                  @VALUES;
            }
        }
        is "@wrong", q{}, "%$letter in a terminfo string matches printf for each flag, width and precision";
    }
    is expand( '%p1%05.2d|%p1%#x|%p1% d|%p1%.3d', 7, 0 ), '   07|0x7| 7|007',
      'the 0, # and space flags need no colon in a terminfo format, and a precision disables the 0 flag';
    is expand( '%p1%p2%0-%d,%p1%p2%0+%d', 5, 3 ), '2,8',
      'without a colon, - and + in a terminfo format are operators, not flags';
    done_testing;
};

subtest 'operators' => sub {
    my %OPERATORS = (
        q{+} => '5 6 7 4 2 0',
        q{-} => '-1 0 1 4 -2 0',
        q{*} => '6 9 12 0 0 0',
        q{&} => '2 3 0 0 0 0',
        q{|} => '3 3 7 4 2 0',
        q{^} => '1 0 7 4 2 0',
        q{=} => '0 1 0 0 0 1',
        q{<} => '1 0 0 0 1 0',
        q{>} => '0 0 1 1 0 0',
        A    => '1 1 1 0 0 0',
        O    => '1 1 1 1 1 0',
    );
    for my $operator ( sort keys %OPERATORS ) {
        is join( q{ },
            map { expand( "%p1%p2%$operator%d", @{$_} ) } [ 2, 3 ],
            [ 3, 3 ],
            [ 4, 3 ],
            [ 4, 0 ],
            [ 0, 2 ],
            [ 0, 0 ] ),
          $OPERATORS{$operator}, "the terminfo operator %$operator computes the right result for each pair of operands";
    }
    is expand( '%p1%p2%/%d %p1%p2%m%d %p2%!%d%{0}%!%d', -7, 2 ), '-3 -1 01',
      '%/ and %m truncate towards zero, and %! yields 0 or 1';
    done_testing;
};

subtest 'unknown codes' => sub {
    is expand( "%p1%d$_", 0, 0 ), 'OOPS',
      sprintf 'Tgoto returns OOPS for the unknown terminfo code with the characters %vx', $_
      for qw(%p0 %p: %P@ %P[ %g` %g{ %), "%\x{164}";
    done_testing;
};

subtest 'conditionals' => sub {
    is_deeply [
        map { expand( '%?%p1%t%?%p2%ta%eb%;c%ed%?%p2%te%;f%;g', @{$_} ) } [ 0, 0 ],
        [ 0,  1 ],
        [ 1,  0 ],
        [ -1, 1 ]
      ],
      [qw(dfg defg bcg acg)],
      'each path through nested terminfo conditionals sends the right text';
    done_testing;
};

subtest 'delays' => sub {
    is_deeply [ map { expand( "%p1$_", 0, 3 ) }
          qw($<1> $<1*> $<1/> $<1*/> $<1/*> $<.5> $<> $<*> $<1 $<1x> $<9> $</> $<:>) ],
      [qw(. ... . ... ... . $<> $<*> $<1 $<1x> ......... $</> $<:>)],
      'a well-formed $<..> in a terminfo string becomes padding, and a malformed $<..> stays as text';
    done_testing;
};

done_testing;
