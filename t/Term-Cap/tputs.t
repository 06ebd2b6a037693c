# Tputs and its cache.
use strict;
use warnings;
use lib 't/lib';

use B            ();
use Fixture      qw(object);
use Scalar::Util ();
use Test::More;

subtest 'a count above one' => sub {
    my $terminal = object( _dl => '2*D' );
    is $terminal->Tputs( 'dl', 3 ), 'D......', 'Tputs multiplies a per-line delay by a count above one';
    ok !exists $terminal->{dl}, 'Tputs does not cache the result for a count above one';
    is $terminal->Tputs( 'no', 3 ), undef, 'Tputs with a count above one returns undef for a missing capability';
    ok !exists $terminal->{_no} && !exists $terminal->{no},
      'Tputs with a count above one adds no key for a missing capability';
    done_testing;
};

subtest 'the cache' => sub {
    my $terminal = object( _dl => '2*D', _am => 1 );
    for my $count ( undef, q{}, 0, 0.5, 1, -4, 'many' ) {
        delete $terminal->{dl};
        is_deeply [ $terminal->Tputs( 'dl', $count ), $terminal->{dl} ], [ 'D..', 'D..' ],
          sprintf 'Tputs with a count of %s pads for one line, and caches the result',
          defined $count ? "'$count'" : 'undef';
    }
    $terminal->{_dl} = 'changed';
    is $terminal->Tputs('dl'),        'D..',     'Tputs returns the cached string after the capability changes';
    is $terminal->Tputs( 'dl', 1.5 ), 'changed', 'Tputs bypasses the cache for a count of 1.5';
    is $terminal->Tputs('PADDING'),   1,         'Tputs treats any existing key, such as PADDING, as a cached result';
    is $terminal->Tputs('am'),        q{.},      'Tputs reads the 1 of a flag as a delay';

    is $terminal->Tputs('no'), undef, 'Tputs returns undef for a missing capability';
    ok exists $terminal->{no}, 'Tputs caches a missing capability';
    $terminal->{_no} = 'late';
    is $terminal->Tputs('no'), undef, 'Tputs still returns the cached undef after the capability is added';

    is 0 + object( xx => Scalar::Util::dualvar( 5, 'five' ) )->Tputs('xx'), 5,
      'Tputs keeps the numeric value of a cached dualvar';
    done_testing;
};

subtest 'the result' => sub {
    my $terminal = object( _dl => '2*D' );
    $_ .= 'edited' for $terminal->Tputs('dl');
    is $terminal->{dl}, 'D..', 'changing the result of Tputs does not change the cache';
    @{$terminal}{qw(_aa _bb)} = ( "\x{263a}", "\xe9" );
    is_deeply [ map { $terminal->Tputs($_) } qw(aa bb aa bb) ], [ ( "\x{263a}", "\xe9" ) x 2 ],
      'repeated Tputs calls from one call site return independent strings';
    done_testing;
};

subtest 'names and cancelled capabilities' => sub {
    for my $name ( "\x{263a}", 'n' x 100, "a\0b", q{} ) {
        is object( "_$name" => 'found' )->Tputs($name), 'found',
          'Tputs accepts the capability name ' . B::perlstring($name);
    }

    is Fixture::from_variable('demo:md@:')->Tputs('md'), q{},
      'Tputs returns an empty string for a cancelled capability';
    done_testing;
};

done_testing;
