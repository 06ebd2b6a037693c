# How the XS reads a number in each of Perl's representations (IV, UV, NV and string), and at their limits.
use strict;
use warnings;
use lib 't/lib';

use Fixture      qw(error_of object terminfo);
use Scalar::Util qw(dualvar);
use Test::More;

my $terminal = object( _cm => '[%d', _up => '[%>!!%d', _in => '[%i%d' );
my $terminfo = terminfo( cup => '[%p1%d' );
my ( $MAX_SIGNED, $MAX_UNSIGNED ) = ( ~0 >> 1, ~0 );

sub used_as_float { my ($number) = @_; my $half = $number * 0.5; return $number }

subtest 'text and dualvars' => sub {
    my %TEXTS = ( '5' => 5, '05' => 5, '-5' => -5, '5.9' => 5, '5e1' => 50, ' 5' => 5, '5x' => 5, 'x' => 0, q{} => 0 );
    is_deeply {
        map { $_ => 0 + substr $terminal->Tgoto( 'cm', 0, "$_" ), 1 } keys %TEXTS
    }, \%TEXTS, 'Tgoto converts a string to a number as Perl does';
    is $terminal->Tgoto( 'cm', 0, dualvar( $_, '7' ) ), '[5',
      "Tgoto uses a dualvar's number, $_, rather than its string"
      for 5, 5.5;
    done_testing;
};

subtest 'large integers' => sub {

    # %>!! adds 33 to a value above 33, so it distinguishes a large number from one that has wrapped to negative.
    for my $large ( $MAX_SIGNED + 1, $MAX_UNSIGNED - 33 ) {
        my $expected = sprintf '[%d', $large + 33;
        is $terminal->Tgoto( 'up', 0, $large ),   $expected, "Tgoto does not read the integer $large as negative";
        is $terminal->Tgoto( 'up', 0, "$large" ), $expected, "Tgoto does not read the string '$large' as negative";
    }
    like error_of { $terminfo->tparm( 'cup', $_->[1] ) }, qr/32 bits/,
      "tparm croaks on the maximum unsigned integer as $_->[0], rather than reading -1"
      for [ 'a number' => $MAX_UNSIGNED ], [ 'a string' => "$MAX_UNSIGNED" ];

    for my $integer ( $MAX_SIGNED - 2, $MAX_UNSIGNED - 2 ) {
        my $expected = sprintf '[%d', $integer + 1;
        is_deeply [ map { $terminal->Tgoto( 'in', 0, $_ ) } $integer, "$integer", used_as_float($integer) ],
          [ ($expected) x 3 ],
          "Tgoto reads $integer exactly as an integer, as a string, and after its use as a float";
    }
    done_testing;
};

subtest "Tpad's count" => sub {
    my $slow = object( PADDING => $MAX_UNSIGNED / 4 );
    is_deeply [ map { $slow->Tpad( '1*x', $_ ) } $MAX_UNSIGNED, "$MAX_UNSIGNED" ], [ ('x....') x 2 ],
      'Tpad accepts the maximum unsigned integer as its count';
    is_deeply [ map { object()->Tpad( '2*x', $_ ) } 2, 1.5, -2, undef ], [qw(x.... x... x x)],
      'Tpad accepts an integer, fractional, negative or undefined count';
    done_testing;
};

done_testing;
