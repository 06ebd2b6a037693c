# What scripts stored with version 2.00 goes on working.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(from_variable);
use Storable qw(thaw);
use Test::More;

my ( $text, $frozen ) = <DATA>;
chomp( $text, $frozen );

for ( [ 'a saved TERMCAP', from_variable($text) ], [ 'a frozen object', thaw( pack 'H*', $frozen ) ] ) {
    my ( $what, $terminal ) = @{$_};
    is_deeply [ @{$terminal}{qw(_l1 _bl)}, $terminal->Tgoto( 'cm', 1, 2 ), $terminal->Tgoto( 'ch', 0, 4 ), $terminal->Tputs('cl') ],
      [ 'pf1', '\e\s', "\2\1", '[5G', "C\0\0" ], $what;
}

done_testing;

__DATA__
demo|a test= of colons:bl=\134e\134s:cl=2C:ch=[%p1%{1}%+%dG:cm=%.%.:l1=pf1:
050b11095465726d3a3a436170030000000b0a10312e30343136363636363636363636370000000750414444494e470a045c655c73000000035f626c0900002580000000064f53504545440a023243000000035f636c0a0108000000035f62630a04252e252e000000035f636d0a03706631000000035f6c310a0100000000035f70630a0d5b257031257b317d252b256447000000035f63680a4b64656d6f7c6120746573743d206f6620636f6c6f6e733a626c3d5c313334655c313334733a636c3d32433a63683d5b257031257b317d252b2564473a636d3d252e252e3a6c313d7066313a000000075445524d4341500a0464656d6f000000045445524d
