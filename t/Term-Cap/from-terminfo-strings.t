# Which terminfo strings Tgetent converts to termcap notation, and what Tgoto then sends for them.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(from_terminfo from_variable);
use Test::More;

my $SAME = \'stays in terminfo notation';

subtest 'strings with parameters' => sub {

    # Each row: the terminfo string, its value in the object, what Tgoto sends at row 4, column 10, and the test name.
    my @with_parameters = (
        [ '%i%p1%d;%p2%dH$<1>',         '1%i%d;%dH',    "5;11H\0", 'a final delay moves to the front' ],
        [ '%p1%d$<.1*/>',               '.1*%d',        "4\0",     'a per-line delay keeps its *' ],
        [ '%p2%2d%p1%03d',              '%r%2%3',       '10004',   '%p2 before %p1 becomes %r' ],
        [ '%p2%.2d',                    '%r%2',         '10',      '%p2 alone becomes %r' ],
        [ '%p1%d%%',                    '%d%%',         '4%',      '%% is preserved' ],
        [ "\e[%p1%{1}%+%dG",            "\e[%i%dG",     "\e[5G",   'adding 1 becomes %i' ],
        [ "[%{1}%p1%+%d;%p2%'\1'%+%d",  '[%i%d;%d',     '[5;11',   'any spelling of adding 1 becomes %i' ],
        [ '%p1%d;%p2%{1}%+%d',          '%d;%i%d',      '4;11',    'adding 1 to %p2 alone becomes a later %i' ],
        [ '%p1%{1}%+%d;%p2%d',          $SAME,          '5;10',    'adding 1 to %p1 alone is not converted' ],
        [ '%i%p1%{1}%+%d;%p2%d',        $SAME,          '6;11',    'adding 1 after %i is not converted' ],
        [ '%p1%{30}%+%d',               $SAME,          '34',      'adding 30 before %d is not converted' ],
        [ '[%i%i%p1%d;%p2%dr',          '[%i%d;%dr',    '[5;11r',  'a second %i is dropped' ],
        [ q{%p1%' '%+%c%p2%{32}%+%c},   '%+ %+ ',       '$*',      'a constant added before %c becomes %+' ],
        [ q{%i%p1%{31}%+%c%'%'%c},      "%i%+\37%%",    '$%',      '%+ can follow %i; a constant %c becomes text' ],
        [ "%p1%'\200'%+%c",             "%p1%'\0'%+%c", "\204",    'adding \200 (NUL in termcap) is not converted' ],
        [ '%p1%{255}%+%c%p2%{129}%+%c', "%+\377%+\201", "\3\213",  'adding over 127 wraps in both notations' ],
        [ '%p2%c%p1%c',                 $SAME,          "\n\4",    '%c does not become %., which avoids 0, 4, 10' ],
        [ '%i%p1%c',                    $SAME,          "\5",      '%c after %i does not become %.' ],
        [ '%p2%{10}%/%{16}%*%p2%{10}%m%+%c',        $SAME,     "\x10", 'BCD sent with %c is not converted' ],
        [ '%p2%{10}%/%{16}%*%p2%{10}%m%+%d',        '%r%B%d',  '16',   'BCD arithmetic becomes %B' ],
        [ q{%p1%p1%{16}%m%{2}%*%-%'9'%+%c},         '%D%+9',   '5',    'Delta Data arithmetic becomes %D' ],
        [ '%p1%p1%{16}%m%{2}%*%-%.3d',              $SAME,     '-004', 'zero-padded %D arithmetic is not converted' ],
        [ '%p1%p1%?%{3}%>%t%{32}%+%;%d',            "%>\3 %d", '36',   'a conditional addition becomes %>' ],
        [ '%p1%?%p1%{4}%>%t%{32}%+%;%d',            "%>\4 %d", '4',    'the position of %? does not affect %>' ],
        [ '%p1%{1}%+%d;%p2%p2%?%{9}%>%t%{3}%+%;%d', $SAME,     '5;13', '%> is not used after adding 1 to %p1 alone' ],
        [
            '%p1%{1}%+%d;%p2%p2%?%{10}%>%t%{3}%+%;%{1}%+%d',
            $SAME, '5;11', '%> is not used if 1 is added to %p2 after it'
        ],
        [ '%p1%d%p2%d%p1%d',     $SAME,      '4104',       '%p1 sent again after %p2 is not converted' ],
        [ '%p1%:-2d',            $SAME,      '4 ',         'a left-aligned number is not converted' ],
        [ "\e[%p1%ds\e[%p1%dD",  $SAME,      "\e[4s\e[4D", '%p1 sent twice in a row is not converted' ],
        [ '%p1%d;%p2%d;%p3%d',   $SAME,      '4;10;0',     'a third parameter is not converted' ],
        [ '%p1%4d%p2%x',         $SAME,      '   4a',      '%4d and %x are not converted' ],
        [ '%p1%d$<1>;%p2%d$<1>', $SAME,      "4\0;10\0",   'a delay in the middle prevents conversion' ],
        [ '*%p1%d$<1>',          $SAME,      "*4\0",       'a leading * with a delay is not converted' ],
        [ '7%p1%d',              '0*7%p1%d', '74',         'a leading digit is protected by a 0* delay' ],
        [ '%p1%d%p2%s',          $SAME,      'OOPS',       '%s is not converted, and Tgoto returns OOPS' ],
    );
    for (@with_parameters) {
        my ( $stored, $value, $sent, $name ) = @{$_};
        my $terminal = from_terminfo( cup => $stored );
        is_deeply [ $terminal->{_cm}, $terminal->Tgoto( 'cm', 10, 4 ), from_variable( $terminal->{TERMCAP} )->{_cm} ],
          [ ref $value ? $stored : $value, $sent, ref $value ? $stored : $value ],
          "terminfo to termcap notation: $name";
    }
    done_testing;
};

subtest 'the limits of termcap notation' => sub {

    # Strings just inside and just outside what termcap notation can express, each with its value in the object.
    # $BCD and $DELTA are the terminfo arithmetic for termcap's %B and %D.
    my ( $BCD, $DELTA ) = ( '%p1%{10}%/%{16}%*%p1%{10}%m%+', '%p1%p1%{16}%m%{2}%*%-' );
    my @limits = (
        'a%{1}%c%p1%d'                               => "a\1%d",
        'a%{127}%c%p1%d'                             => "a\x7f%d",
        'a%{0}%c%p1%d'                               => $SAME,
        'a%{128}%c%p1%d'                             => $SAME,
        'a%{321}%c%p1%d'                             => $SAME,
        'a%{1}%d%p1%d'                               => $SAME,
        '%p1%d%{1}'                                  => $SAME,
        'a%p1'                                       => $SAME,
        '%?%p1%d'                                    => '%d',
        '%{32}%p1%+%c'                               => '%+ ',
        '%{32}%p1%-%c'                               => $SAME,
        '%{32}%p1%c'                                 => $SAME,
        '%{32}%p3%+%c'                               => $SAME,
        '%p1%{32}%c'                                 => $SAME,
        '%p1%{32}%-%c'                               => $SAME,
        '%p1%{30}%+%{2}%+%c'                         => '%+ ',
        '%p1%{1}%+%c'                                => "%+\1",
        '%p1%{127}%+%c'                              => "%+\x7f",
        '%p1%{128}%+%c'                              => $SAME,
        '%p1%{256}%+%c'                              => $SAME,
        '%p1%{289}%+%c'                              => $SAME,
        '%p1%{2147483647}%+%{2147483647}%+%{34}%+%c' => $SAME,
        '%i%{2147483647}%p1%+%c'                     => $SAME,
        '%p1%{1}%+%d%p2%{33}%+%c'                    => '%i%d%+ ',
        '%p3%d'                                      => $SAME,
        '%p1%d%p3%d'                                 => $SAME,
        '%p2%d%p2%d'                                 => $SAME,
        '%p1%1d'                                     => '%d',
        '%p1%3.2d'                                   => '%3',
        '%p1%2.3d'                                   => '%3',
        '%p1%.0d'                                    => $SAME,
        '%p1%:+d'                                    => $SAME,
        '%p1%x'                                      => $SAME,
        "$BCD%2d"                                    => '%B%2',
        "$BCD%{1}%+%c"                               => "%B%+\1",
        "%i$BCD%d"                                   => '%i%B%d',
        "$DELTA%d"                                   => '%D%d',
        "$DELTA%{16}%+%c"                            => "%D%+\20",
        "$DELTA%{15}%+%c"                            => $SAME,
        '%p1%p1%{1}%>%t%{127}%+%;%2d'                => "%>\1\x7f%2",
        '%p1%p1%{0}%>%t%{1}%+%;%d'                   => $SAME,
        '%p1%p1%{1}%>%t%{128}%+%;%d'                 => $SAME,
        '%p1%p1%{1}%<%t%{2}%+%;%d'                   => $SAME,
        '%p1%p1%{1}%>%t%{2}%-%;%d'                   => $SAME,
        '%p1%p1%{1}%{2}%d'                           => $SAME,
        '%p1%p1%p2%>%t%{2}%+%;%d'                    => $SAME,
        '%p1%p2%{1}%>%t%{2}%+%;%d'                   => $SAME,
    );
    while ( my ( $stored, $value ) = splice @limits, 0, 2 ) {
        is from_terminfo( cup => $stored )->{_cm}, ref $value ? $stored : $value, "the terminfo string $stored "
          . ( ref $value ? 'keeps terminfo notation' : 'is converted to termcap notation' );
    }

    # With any one operand or operator changed, the arithmetic is not %B or %D, and must not be converted.
    for my $arithmetic ( $BCD, $DELTA ) {
        my @steps = split /(?=%)/, $arithmetic;
        my @changed =
          map { my @copy = @steps; $copy[$_] = $copy[$_] =~ /\d/ ? '%{3}' : '%&'; join q{}, @copy, '%d' } 1 .. $#steps;
        is_deeply [ map { from_terminfo( cup => $_ )->{_cm} } @changed ], \@changed,
          "$arithmetic keeps terminfo notation if any one of its operations is changed";
    }
    done_testing;
};

subtest 'strings without parameters' => sub {
    my @without = (
        [ 'C$<50>',         '50C',            'a final delay moves to the front' ],
        [ 'A$<2.5*/>',      '2.5*A',          'a final per-line delay keeps its *' ],
        [ '$<5>',           '5',              'a delay with no text is converted' ],
        [ 'a$<100/>b$<2>',  '2ab',            'only the last of two delays is kept' ],
        [ '1$<10>',         '10*1',           'a * separates the delay from a leading digit' ],
        [ '.$<10>',         '10*.',           'a * separates the delay from a leading dot' ],
        [ '*x$<10>',        '10**x',          'a * separates the delay from a leading literal *' ],
        [ 'a$<5>b',         'ab',             'a delay in the middle is dropped' ],
        [ 'a$<x>$',         'a$<x>$',         'a dollar sign that starts no delay is literal' ],
        [ "\e%!0%%\e[%i%d", "\e%!0%%\e[%i%d", 'percent signs are literal' ],
    );
    is from_terminfo( bel => $_->[0] )->{_bl}, $_->[1], "in a terminfo string without parameters, $_->[2]" for @without;
    done_testing;
};

subtest 'colours' => sub {

    # A string that sends 38;5;n or 48;5;n from colour 16 up is reduced to that indexed form for every colour.
    my $usual   = "\e[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m";
    my @colours = (
        [ $usual, "\e[38;5;%dm", 'the usual 256-colour form' ],
        [
            "\e[%?%p1%'\10'%<%t3%p1%d%e%p1%'\20'%<%t9%p1%'\10'%-%d%e38;5;%p1%d%;m", "\e[38;5;%dm",
            'character constants, as the newest tic stores them'
        ],
        [ "\e[%?%p1%{8}%<%t4%p1%d%e48:5:%p1%d%;m\$<2>",             "2\e[48:5:%dm", 'colons and a delay' ],
        [ "%?%p1%{15}%>%t\e[38;5;%p1%dm%e\e[3%p1%dm%;",             "\e[38;5;%dm",  'the condition reversed' ],
        [ "\e[%?%p1%{256}%<%t38;5;%p1%d%e38:2::%p1%{65536}%/%d%;m", $SAME,          'another form from colour 256 up' ],
        [ "\e[%?%p1%{100}%=%t0%e38;5;%p1%d%;m",                     $SAME,          'another form for colour 100' ],
        [ "\e[%?%p1%{8}%<%t3%p1%d%e9%p1%{8}%-%d%;m",                $SAME,          'only sixteen colours' ],
        [ "\e[%?%p1%{16}%>%p1%{18}%<%A%t0%e38;5;%p1%d%;m",          $SAME,          'another form for colour 17' ],
        [ "\e[38;5;%p1%p1%{8}%/%{8}%/%{8}%/%+%dm",  $SAME,            'arithmetic that affects only large colours' ],
        [ "\e[%?%p1%{66051}%>%t0%e38;5;%p1%d%;m",   $SAME,            'another form above 66051, the largest sample' ],
        [ "\e[%?%p1%{2147483647}%<%t38;5;%p1%d%;m", "\e[38;5;%dm",    'a bound of 2**31 - 1, beyond any colour' ],
        [ "\e[16;%?%p1%{8}%<%t3%e38;5;%;%p1%dm",    "\e[16;38;5;%dm", 'a literal 16 before the colour' ],
        [ "%%\e[%?%p1%{8}%<%t3%e38;5;%;%p1%dm",     $SAME,            'a literal percent sign' ],
        [ "%%%%\e[%?%p1%{8}%<%t3%e38;5;%;%p1%dm",   $SAME,            'two literal percent signs' ],
        map { [ "\e[%?%p1%{8}%<%t3%e$_%;%p1%dm", $SAME, "$_ in place of 38;5;" ] } '28;5;',
        '58;5;', '39;5;', '38,5;', '38;6;', '38;5,',
    );
    for (@colours) {
        my ( $stored, $value, $feature ) = @{$_};
        is_deeply [ @{ from_terminfo( setaf => $stored, setab => $stored ) }{qw(_AF _AB)} ],
          [ ( ref $value ? $stored : $value ) x 2 ],
          "setaf and setab with $feature: " . ( ref $value ? 'left unchanged' : 'reduced to the indexed form' );
    }
    is from_terminfo( setf => $usual )->{_Sf}, $usual,
      'setf is not reduced to the indexed form, since it numbers the colours in another order';
    done_testing;
};

done_testing;
