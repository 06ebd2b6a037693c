# What each sub returns in list, scalar and void context. xt/compare/core-calls.t compares the same calls with core.
use strict;
use warnings;
use lib 't/lib';

use Contexts;
use Files qw(scratch_file);
use Fixture;
use Test::More;

my @files = map { scratch_file("demo:cl=C:cm=[%d,%d:no=%z:\n") } 1, 2;
local $ENV{TERMPATH} = "@files";

# For each call in Contexts.pm: its result in list context, then in scalar context.
my %expected = (
    'termcap_path'                     => [ \@files,       2 ],
    'termcap_path with no files'       => [ [],            0 ],
    'Tgetent'                          => [ ['an object'], 'an object' ],
    'Tputs'                            => [ ['C'],         'C' ],
    'Tputs of a missing code'          => [ [undef],       undef ],
    'Tputs of a missing code, count 2' => [ [undef],       undef ],
    'Tgoto'                            => [ ['[2,1'],      '[2,1' ],
    'Tgoto of a missing code'          => [ [q{}],         q{} ],
    'Tgoto with an unknown % code'     => [ ['OOPS'],      'OOPS' ],
    'Tpad'                             => [ ["x\0"],       "x\0" ],
    'Tpad of undef'                    => [ [undef],       undef ],
    'Trequire'                         => [ [0],           0 ],
    'Trequire with no arguments'       => [ [0],           0 ],
    'carp'                             => [ [1],           1 ],
    'croak'                            => [ ['died'],      'died' ],
);
my %printed = ( Tputs => 'CCC', Tgoto => '[2,1' x 3, Tpad => "x\0" x 3, carp => 'warned' x 3 );

for my $is_tied ( 0, 1 ) {
    my $kind    = $is_tied ? 'tied' : 'plain';
    my $results = Contexts::results( 'Term::Cap', $is_tied );
    is_deeply delete $results->{$_}, [ @{ $expected{$_} }, $printed{$_} // q{} ],
      "$_ has the expected result and output in list, scalar and void context ($kind object)"
      for sort keys %expected;
    is_deeply $results, {}, "every call in Contexts.pm has an expected result ($kind object)";
}

done_testing;
