# Which notation a terminfo string gets, and what it then sends.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(from_terminfo from_variable);
use Test::More;

my $SAME = \'stays in terminfo notation';

subtest 'strings with parameters' => sub {

    # The stored string, its value, what it sends for row 4 and column 10, and why.
    my @with_parameters = (
        [ '%i%p1%d;%p2%dH$<1>',              '1%i%d;%dH',    "5;11H\0",   'ANSI motion, whose final delay leads' ],
        [ '%p1%d$<.1*/>',                    '.1*%d',        "4\0",       'a delay for each line' ],
        [ '%p2%2d%p1%03d',                   '%r%2%3',       '10004',     'the column first' ],
        [ '%p2%.2d',                         '%r%2',         '10',        'the column alone' ],
        [ '%p1%d%%',                         '%d%%',         '4%',        'a percent sign' ],
        [ "\e[%p1%{1}%+%dG",                 "\e[%i%dG",     "\e[5G",     'adding one is %i' ],
        [ "[%{1}%p1%+%d;%p2%'\1'%+%d",       '[%i%d;%d',     '[5;11',     'however it is spelt' ],
        [ '%p1%d;%p2%{1}%+%d',               '%d;%i%d',      '4;11',      'to the second value alone' ],
        [ '%p1%{1}%+%d;%p2%d',               $SAME,          '5;10',      'but not to the first alone' ],
        [ '%i%p1%{1}%+%d;%p2%d',             $SAME,          '6;11',      'nor on top of %i' ],
        [ '%p1%{30}%+%d',                    $SAME,          '34',        'adding more' ],
        [ '[%i%i%p1%d;%p2%dr',               '[%i%d;%dr',    '[5;11r',    'a second %i does nothing' ],
        [ q{%p1%' '%+%c%p2%{32}%+%c},        '%+ %+ ',       '$*',        'characters, with either kind of constant' ],
        [ q{%i%p1%{31}%+%c%'%'%c},           "%i%+\37%%",    '$%',        'after %i, and a constant one' ],
        [ "%p1%'\200'%+%c",                  "%p1%'\0'%+%c", "\204",      'a constant that termcap reads as NUL' ],
        [ '%p1%{255}%+%c%p2%{129}%+%c',      "%+\377%+\201", "\3\213",    'constants above 127, with which both wrap' ],
        [ '%p2%c%p1%c',                      $SAME,          "\n\4",      '%c, as %. would step' ],
        [ '%i%p1%c',                         $SAME,          "\5",        'even after %i' ],
        [ '%p2%{10}%/%{16}%*%p2%{10}%m%+%c', $SAME,          "\x10",      'or in binary-coded decimal' ],
        [ '%p2%{10}%/%{16}%*%p2%{10}%m%+%d', '%r%B%d',       '16',        '%B' ],
        [ q{%p1%p1%{16}%m%{2}%*%-%'9'%+%c},  '%D%+9',        '5',         '%D' ],
        [ '%p1%p1%{16}%m%{2}%*%-%.3d',       $SAME,          '-004',      'but not filled, as it can be negative' ],
        [ '%p1%p1%?%{3}%>%t%{32}%+%;%d',     "%>\3 %d",      '36',        '%>' ],
        [ '%p1%?%p1%{4}%>%t%{32}%+%;%d',     "%>\4 %d",      '4',         'wherever its %? stands' ],
        [ '%p1%{1}%+%d;%p2%p2%?%{9}%>%t%{3}%+%;%d',        $SAME, '5;13', 'but not after a %i that terminfo lacks' ],
        [ '%p1%{1}%+%d;%p2%p2%?%{10}%>%t%{3}%+%;%{1}%+%d', $SAME, '5;11', 'though it adds one later' ],
        [ '%p1%d%p2%d%p1%d',                               $SAME, '4104', 'a value that comes round again' ],
        [ '%p1%:-2d',                                      $SAME, '4 ',   'blanks on the right' ],
        [ "\e[%p1%ds\e[%p1%dD",  $SAME,                           "\e[4s\e[4D", 'a value that is sent twice' ],
        [ '%p1%d;%p2%d;%p3%d',   $SAME,                           '4;10;0',     'a third value' ],
        [ '%p1%4d%p2%x',         $SAME,                           '   4a',      'other formats' ],
        [ '%p1%d$<1>;%p2%d$<1>', $SAME,                           "4\0;10\0",   'a delay in the middle' ],
        [ '*%p1%d$<1>',          $SAME,                           "*4\0",       'text that would join the delay' ],
        [ '7%p1%d',              '0*7%p1%d',                      '74',         'text that would pass for a delay' ],
        [ '%p1%d%p2%s',          $SAME,                           'OOPS',       'text for a parameter' ],
    );
    for (@with_parameters) {
        my ( $stored, $value, $sent, $name ) = @{$_};
        my $terminal = from_terminfo( cup => $stored );
        is_deeply [ $terminal->{_cm}, $terminal->Tgoto( 'cm', 10, 4 ), from_variable( $terminal->{TERMCAP} )->{_cm} ],
          [ ref $value ? $stored : $value, $sent, ref $value ? $stored : $value ], $name;
    }
    done_testing;
};

subtest "the limits of termcap's codes" => sub {

    # Each side of each limit of termcap's codes: the stored string, and its value.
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
        is from_terminfo( cup => $stored )->{_cm}, ref $value ? $stored : $value, $stored;
    }

    # To change any one step of the arithmetic of %B or %D makes it another.
    for my $arithmetic ( $BCD, $DELTA ) {
        my @steps = split /(?=%)/, $arithmetic;
        my @changed =
          map { my @copy = @steps; $copy[$_] = $copy[$_] =~ /\d/ ? '%{3}' : '%&'; join q{}, @copy, '%d' } 1 .. $#steps;
        is_deeply [ map { from_terminfo( cup => $_ )->{_cm} } @changed ], \@changed,
          "no step of $arithmetic may differ";
    }
    done_testing;
};

subtest 'strings without parameters' => sub {
    my @without = (
        [ 'C$<50>',         '50C',            'a final delay leads' ],
        [ 'A$<2.5*/>',      '2.5*A',          'with its star' ],
        [ '$<5>',           '5',              'even alone' ],
        [ 'a$<100/>b$<2>',  '2ab',            'any other is dropped' ],
        [ '1$<10>',         '10*1',           'a digit does not join it' ],
        [ '.$<10>',         '10*.',           'nor does a dot' ],
        [ '*x$<10>',        '10**x',          'and a star is not taken for its own' ],
        [ 'a$<5>b',         'ab',             'a delay before the end is not final' ],
        [ 'a$<x>$',         'a$<x>$',         'other dollar signs are text' ],
        [ "\e%!0%%\e[%i%d", "\e%!0%%\e[%i%d", 'and so are percent signs' ],
    );
    is from_terminfo( bel => $_->[0] )->{_bl}, $_->[1], "no parameters: $_->[2]" for @without;
    done_testing;
};

subtest 'colours' => sub {
    my $usual   = "\e[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m";
    my @colours = (
        [ $usual, "\e[38;5;%dm", 'the usual string' ],
        [
            "\e[%?%p1%'\10'%<%t3%p1%d%e%p1%'\20'%<%t9%p1%'\10'%-%d%e38;5;%p1%d%;m", "\e[38;5;%dm",
            'as the newest tic stores it'
        ],
        [ "\e[%?%p1%{8}%<%t4%p1%d%e48:5:%p1%d%;m\$<2>", "2\e[48:5:%dm",    'with colons and a delay' ],
        [ "%?%p1%{15}%>%t\e[38;5;%p1%dm%e\e[3%p1%dm%;", "\e[38;5;%dm",     'with the test the other way round' ],
        [ "\e[%?%p1%{256}%<%t38;5;%p1%d%e38:2::%p1%{65536}%/%d%;m", $SAME, 'not if it changes form further up' ],
        [ "\e[%?%p1%{100}%=%t0%e38;5;%p1%d%;m",                     $SAME, 'even for one colour' ],
        [ "\e[%?%p1%{8}%<%t3%p1%d%e9%p1%{8}%-%d%;m",                $SAME, 'nor if it has sixteen colours' ],
        [ "\e[%?%p1%{16}%>%p1%{18}%<%A%t0%e38;5;%p1%d%;m",          $SAME, 'nor if only 17 differs' ],
        [ "\e[38;5;%p1%p1%{8}%/%{8}%/%{8}%/%+%dm",                  $SAME, 'nor if only large colours do' ],
        [ "\e[%?%p1%{66051}%>%t0%e38;5;%p1%d%;m",                   $SAME, 'up to the largest that is tried' ],
        [ "\e[%?%p1%{2147483647}%<%t38;5;%p1%d%;m", "\e[38;5;%dm",         'the greatest constant is no colour' ],
        [ "\e[16;%?%p1%{8}%<%t3%e38;5;%;%p1%dm",    "\e[16;38;5;%dm",      'another 16 may come first' ],
        [ "%%\e[%?%p1%{8}%<%t3%e38;5;%;%p1%dm",     $SAME,                 'but no percent sign' ],
        [ "%%%%\e[%?%p1%{8}%<%t3%e38;5;%;%p1%dm",   $SAME,                 'nor two, which would be read as one' ],
        map { [ "\e[%?%p1%{8}%<%t3%e$_%;%p1%dm", $SAME, "nor is $_ that form" ] } '28;5;',
        '58;5;', '39;5;', '38,5;', '38;6;', '38;5,',
    );
    for (@colours) {
        my ( $stored, $value, $name ) = @{$_};
        is_deeply [ @{ from_terminfo( setaf => $stored, setab => $stored ) }{qw(_AF _AB)} ],
          [ ( ref $value ? $stored : $value ) x 2 ],
          "one form for every colour: $name";
    }
    is from_terminfo( setf => $usual )->{_Sf}, $usual, 'nor for setf, which numbers the colours in another order';
    done_testing;
};

done_testing;
