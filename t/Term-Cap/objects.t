# An object's whole state is in its hash, so hand-blessed, cloned, edited, tied and subclassed objects all work.
use strict;
use warnings;
use lib 't/lib';

use Storable qw(dclone);
use Tie::Hash;
use Fixture qw(capabilities error_of object);
use Test::More;

local $ENV{TERMCAP} = 'demo:am:cl=2C:cm=%d,%d:pc=.:';

sub works {
    my ( $terminal, $description ) = @_;
    my @results = ( $terminal->Tputs('cl'), $terminal->{cl}, $terminal->Tgoto( 'cm', 1, 2 ), $terminal->Tpad('1x') );
    return is_deeply [ @results, $terminal->Trequire('am') ], [ 'C..', 'C..', '2,1', 'x.', 0 ],
      "Tputs, Tgoto, Tpad and Trequire work on $description";
}

sub fill {
    my ( $class, $hash ) = @_;
    @{$hash}{qw(TERM OSPEED)} = ( 'demo', 13 );
    return $class->Tgetent($hash);
}

subtest 'hand-blessed, cloned and edited objects' => sub {
    works( object( _am => 1, _cl => '2C', _cm => '%d,%d' ), 'a hand-blessed object' );
    works( dclone( fill( 'Term::Cap', {} ) ),               'a cloned object' );

    my $edited = fill( 'Term::Cap', {} );
    @{$edited}{qw(_cm PADDING _pc)} = ( '4%d', 2, q{-} );
    is $edited->Tgoto( 'cm', 1, 2 ), '2--', 'Tgoto sees changes to _cm, PADDING and _pc at the next call';
    done_testing;
};

subtest 'a tied hash' => sub {
    tie my %tied, 'Tie::StdHash';
    $tied{_pc} = q{.};
    works( fill( 'Term::Cap', \%tied ), 'a tied object' );
    is_deeply capabilities( tied %tied ), { am => 1, cl => '2C', cm => '%d,%d' },
      'Tgetent stores the capabilities through a tied hash';
    is_deeply [ Term::Cap::Tputs( \%tied, 'no' ), exists tied(%tied)->{no} ], [ undef, 1 ],
      'Tputs caches a missing capability through a tied hash';
    done_testing;
};

{

    package Subclass;
    use parent -norequire, 'Term::Cap';
    sub Tpad { return 'overridden' }
}
{

    package InsideOut;    ## no critic (ProhibitMultiplePackages)
    use parent -norequire, 'Term::Cap';
    use overload '%{}' => sub { $_[0][0] }, fallback => 1;
}

subtest 'subclasses' => sub {
    my $child = fill( 'Subclass', {} );
    is_deeply [ ref $child, $child->Tputs('cl'), $child->Tgoto( 'cl', 0, 0 ) ], [qw(Subclass C.. C..)],
      "Tputs and Tgoto do not call a subclass's Tpad";
    works( fill( 'InsideOut', bless [ {} ], 'InsideOut' ), 'an object that overloads %{}' );
    done_testing;
};

subtest 'a locked hash' => sub {
    my $locked = fill( 'Term::Cap', {} );
    Internals::SvREADONLY( %{$locked}, 1 );
    like error_of { $locked->Tputs('cl') }, qr/disallowed key 'cl'/,
      'Tputs dies if a locked hash does not allow its cache key';
    done_testing;
};

subtest 'invocants that are not hash references' => sub {
    for my $invocant ( 'Term::Cap', 42, 0, [], \1, sub { }, qr/x/ ) {
        my $kind = ref $invocant || $invocant;
        for my $method (qw(Tputs Tgoto Tpad Trequire)) {
            like error_of { Term::Cap->can($method)->( $invocant, '1x' ) }, qr/HASH ref/,
              "$method dies if its invocant is not a hash reference ($kind)";
        }
        like error_of { Term::Cap->Tgetent($invocant) }, qr/HASH ref|non-reference|read-only/,
          "Tgetent dies if its argument is not a hash reference ($kind)";
    }
    is_deeply [ map { Term::Cap->can($_)->() } qw(Tputs Tgoto Tpad Trequire) ], [ undef, q{}, undef, 0 ],
      'Tputs, Tgoto, Tpad and Trequire treat a missing invocant as an empty hash, as in core';
    done_testing;
};

done_testing;
