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
ok !exists $terminal->{_zz}, 'no key is added';

local $" = q{,};
is error_of { $terminal->Trequire( 'aa', undef, 5 ) }, 'Terminal does not support: (aa,,5)', 'the list is joined as Perl joins';

done_testing;
