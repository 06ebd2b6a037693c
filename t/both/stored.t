# TERMCAP text and frozen objects that scripts stored with earlier versions must still work.
use strict;
use warnings;
use lib 't/lib';

use Fixture  qw(from_variable);
use Storable qw(thaw);
use Term::Cap::Terminfo;
use Test::More;

# DATA has three paragraphs: TERMCAP text and a frozen Term::Cap object from version 2.00, and a frozen
# Term::Cap::Terminfo object from version 2.01. The objects are in hexadecimal.
my ( $text, $frozen, $frozen_terminfo ) = map { join q{}, split /\n/ } do { local $/ = q{}; <DATA> };

subtest 'Term::Cap' => sub {
    for ( [ 'a saved TERMCAP', from_variable($text) ], [ 'a frozen object', thaw( pack 'H*', $frozen ) ] ) {
        my ( $what, $terminal ) = @{$_};
        is_deeply [
            @{$terminal}{qw(_l1 _bl)}, $terminal->Tgoto( 'cm', 1, 2 ),
            $terminal->Tgoto( 'ch', 0, 4 ), $terminal->Tputs('cl')
          ],
          [ 'pf1', '\e\s', "\2\1", '[5G', "C\0\0" ],
          "$what from version 2.00 still has the same capabilities and output";
    }
    done_testing;
};

subtest 'Term::Cap::Terminfo' => sub {
    my $terminal = thaw( pack 'H*', $frozen_terminfo );
    is_deeply [ $terminal->tparm('bel'), $terminal->num_by_varname('columns'), $terminal->str_varnames ],
      [ 2, 132, qw(bell set_a_foreground) ],
      'a Term::Cap::Terminfo object frozen by version 2.01 keeps its capabilities and variables';
    local $ENV{LINES} = 50;
    is_deeply [ $terminal->name, $terminal->lines, $terminal->foreground('#ff0000') ], [ 'demo', 50, 'F1' ],
      'name, lines and foreground work on an object frozen by version 2.01';
    done_testing;
};

done_testing;

__DATA__
demo|a test= of colons:bl=\134e\134s:cl=2C:ch=[%p1%{1}%+%dG:cm=%.%.:l1=pf1:

050b11095465726d3a3a436170030000000b0a10312e30343136363636363636363636370000000750414444494e470a045c655c73000000
035f626c0900002580000000064f53504545440a023243000000035f636c0a0108000000035f62630a04252e252e000000035f636d0a0370
6631000000035f6c310a0100000000035f70630a0d5b257031257b317d252b256447000000035f63680a4b64656d6f7c6120746573743d20
6f6620636f6c6f6e733a626c3d5c313334655c313334733a636c3d32433a63683d5b257031257b317d252b2564473a636d3d252e252e3a6c
313d7066313a000000075445524d4341500a0464656d6f000000045445524d

050b11135465726d3a3a4361703a3a5465726d696e666f03000000080a680100000000000000000000000000000000000000000000000000
0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
00000000000000000000000000000000000000000000000000097661726961626c657304030000000208880000000a6d61785f636f6c6f72
73090000008400000007636f6c756d6e730000000e6e756d5f62795f7661726e616d65040300000002090000008400000004636f6c730888
00000006636f6c6f7273000000036e756d0403000000000000000f666c61675f62795f7661726e616d650a0974692f642f64656d6f000000
04706174680403000000020a11256741257b317d252b25504125674125640000000462656c6c0a06462570312564000000107365745f615f
666f726567726f756e640000000e7374725f62795f7661726e616d650403000000020a11256741257b317d252b2550412567412564000000
0362656c0a064625703125640000000573657461660000000373747204030000000000000004666c6167
