# Tputs and its cache.
use strict;
use warnings;
use lib 't/lib';

use Fixture      qw(object);
use Scalar::Util ();
use Test::More;

subtest 'a count above one' => sub {
    my $terminal = object( _dl => '2*D' );
    is $terminal->Tputs( 'dl', 3 ), 'D......', 'a count above one is passed on';
    ok !exists $terminal->{dl}, 'and not cached';
    is $terminal->Tputs( 'no', 3 ), undef, 'a missing capability is undefined';
    ok !exists $terminal->{_no} && !exists $terminal->{no}, 'and adds no key';
    done_testing;
};

subtest 'the cache' => sub {
    my $terminal = object( _dl => '2*D', _am => 1 );
    for my $count ( undef, q{}, 0, 0.5, 1, -4, 'many' ) {
        delete $terminal->{dl};
        is_deeply [ $terminal->Tputs( 'dl', $count ), $terminal->{dl} ], [ 'D..', 'D..' ],
          'a count up to one pads once, and caches';
    }
    $terminal->{_dl} = 'changed';
    is $terminal->Tputs('dl'),        'D..',     'the cache is used';
    is $terminal->Tputs( 'dl', 1.5 ), 'changed', 'but not above one';
    is $terminal->Tputs('PADDING'),   1,         'any key is a cache';
    is $terminal->Tputs('am'),        q{.},      'a flag reads as a delay';

    is $terminal->Tputs('no'), undef, 'a miss';
    ok exists $terminal->{no}, 'is cached';
    $terminal->{_no} = 'late';
    is $terminal->Tputs('no'), undef, 'and stays one';

    is 0 + object( xx => Scalar::Util::dualvar( 5, 'five' ) )->Tputs('xx'), 5,
      'a cached value keeps its number beside its text';
    done_testing;
};

subtest 'the result' => sub {
    my $terminal = object( _dl => '2*D' );
    $_ .= 'edited' for $terminal->Tputs('dl');
    is $terminal->{dl}, 'D..', 'the result is a copy';
    @{$terminal}{qw(_aa _bb)} = ( "\x{263a}", "\xe9" );
    is_deeply [ map { $terminal->Tputs($_) } qw(aa bb aa bb) ], [ ( "\x{263a}", "\xe9" ) x 2 ],
      'each call has its own result';
    done_testing;
};

subtest 'names and cancelled capabilities' => sub {
    for my $name ( "\x{263a}", 'n' x 100, "a\0b", q{} ) {
        is object( "_$name" => 'found' )->Tputs($name), 'found', 'any string is a name';
    }

    is Fixture::from_variable('demo:md@:')->Tputs('md'), q{}, 'a cancelled capability is empty';
    done_testing;
};

done_testing;
