# tc= fields.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(capabilities error_of from_file);
use Test::More;

sub chain {
    my ( $length, $width ) = @_;
    return join q{}, map( { "e$_:f$_:" . ( 'tc=e' . ( $_ + 1 ) . q{:} ) x $width . "\n" } 0 .. $length - 1 ), "e$length:end:\n";
}

is from_file( 'a', "b:bb:tc=c:\na|first:tc=b:aa:\nc:cc:\n" )->{TERMCAP}, 'a|first:aa:bb:cc:', 'own fields come first';
is from_file( 'a', "a:co#1:tc=b\nb:li#2" )->{TERMCAP},                   'a:co#1:li#2',       'no colon need follow';
is from_file( 'a', "a:tc=b:co#1\nb:li#2:\n" )->{_co},                    1,                   'entries do not run together';
is from_file( 'a', "a:tc=b:tc=c:\nb:tc=d:\nc:xx=c:\nd:xx=d:\n" )->{_xx}, 'd',                 'depth first';
is_deeply capabilities( from_file( 'a', "a:xx=a:yy\@:tc=b:\nb:xx\@:yy=b:\n" ) ), { xx => 'a', yy => q{} },
  'a cancel works in one direction';

is from_file( 'a', "a:tc=b:\n", "b:bb:\n" )->{_bb}, 1, 'a later file is searched';
is error_of { from_file( 'a', "b:bb:\n", "a:tc=b:\n" ) }, 'failed termcap lookup on b', 'an earlier one is not';
is from_file( 'a', "a:tc=b:tc=c:\nc:xx=1:\n", "b:bb:\nc:xx=2:\n" )->{_xx}, 1, "each tc= starts in its own entry's file";
is from_file( 'a', "a:tc=gone:tc=b:\nb:bb:\n" )->{_bb}, 1, 'as in core, a missing entry that is not the last is passed over';
is error_of { from_file( 'a', "a:tc=b:tc=gone:\nb:bb:\n" ) }, 'failed termcap lookup on gone', 'and the last is not';

is error_of { from_file( 'a', "a:tc=a:\n" ) },                   'failed termcap loop at a', 'a loop';
is error_of { from_file( 'a', "a:tc=b:\nb:tc=c:\nc:tc=a:\n" ) }, 'failed termcap loop at a', 'is named as core names it';
is error_of { from_file( 'a', "a:tc=b:\nb:tc=c:\nc:tc=b:\n" ) }, 'failed termcap loop at b', 'wherever it closes';

is from_file( 'e0', chain( 64, 1 ) )->{_end}, 1, '64 deep';
is error_of { from_file( 'e0', chain( 65, 1 ) ) }, 'failed termcap loop at e65: tc= depth exceeds the limit of 64', 'and no more';
is from_file( 'e0', chain( 64, 3 ) )->{TERMCAP}, from_file( 'e0', chain( 64, 1 ) )->{TERMCAP}, 'an entry is included once';

my $wide = join q{}, 'a:', map( { "tc=n$_:" } 1 .. 2000 ), "\n", map { "x|\\\n\tn$_|y:f$_:\n" } 1 .. 2000;
is scalar keys %{ capabilities( from_file( 'a', $wide ) ) }, 2000, 'any number side by side';

done_testing;
