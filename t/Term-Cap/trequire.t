# Which capabilities Trequire treats as missing, and how it reports them.
use strict;
use warnings;
use lib 't/lib';

use B       ();
use Fixture qw(error_of object);
use Test::More;

my $terminal = object( _ce => 'x', _am => 1, _no => q{}, _sg => '0', _un => undef );
is_deeply [ $terminal->Trequire(qw(ce am)) ], [0], 'Trequire returns 0 if every capability is present';
is scalar $terminal->Trequire, 0, 'Trequire returns 0 for an empty list';
is error_of { $terminal->Trequire(qw(zz ce no sg un)) }, 'Terminal does not support: (zz no sg un)',
  'Trequire croaks, listing every capability that is absent or false';
is error_of { $terminal->Trequire( @{$_} ) },
  'Terminal does not support: (' . join( q{}, grep { $_ ne 'am' } @{$_} ) . ')',
  "Trequire(@{$_}) croaks, naming only the absent or false capability"
  for map { ( [$_], [ $_, 'am' ], [ 'am', $_ ] ) } qw(zz no sg un);
is error_of { object( _xx => 0 )->Trequire('xx') }, 'Terminal does not support: (xx)',
  'Trequire treats the number 0 as missing';
is object( _xx => $_ )->Trequire('xx'), 0, 'Trequire accepts the true value ' . B::perlstring($_)
  for '00', '0.0', q{ }, "\0", -1, 0.5;
ok !exists $terminal->{_zz}, 'Trequire adds no key for a missing capability';

local $" = q{,};
is error_of { $terminal->Trequire( 'aa', undef, 5 ) }, 'Terminal does not support: (aa,,5)',
  'Trequire joins the missing names with $"';

done_testing;
