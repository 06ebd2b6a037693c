# Trequire.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(error_of object);
use Test::More;

my $terminal = object( _ce => 'x', _am => 1, _no => q{}, _sg => '0', _un => undef );
is_deeply [ $terminal->Trequire(qw(ce am)) ], [0], 'success is 0';
is scalar $terminal->Trequire, 0, 'even for nothing';
is error_of { $terminal->Trequire(qw(zz ce no sg un)) }, 'Terminal does not support: (zz no sg un)', 'false is missing';
is error_of { $terminal->Trequire( @{$_} ) },
  'Terminal does not support: (' . join( q{}, grep { $_ ne 'am' } @{$_} ) . ')', "each by itself: @{$_}"
  for map { ( [$_], [ $_, 'am' ], [ 'am', $_ ] ) } qw(zz no sg un);
is error_of { object( _xx => 0 )->Trequire('xx') }, 'Terminal does not support: (xx)', 'and the number 0';
is object( _xx => $_ )->Trequire('xx'), 0, "'$_' is true" for '00', '0.0', q{ }, "\0", -1, 0.5;
ok !exists $terminal->{_zz}, 'no key is added';

local $" = q{,};
is error_of { $terminal->Trequire( 'aa', undef, 5 ) }, 'Terminal does not support: (aa,,5)',
  'the list is joined as Perl joins';

done_testing;
