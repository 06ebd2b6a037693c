# Checks the examples for correction 4 in docs/differences.md against both core and this module.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files   qw(read_file);
use Oracles qw(load_core);
use Term::Cap;
use Test::More;

my $core = load_core();

my ($row) = read_file('docs/differences.md') =~ /^([|] 4 [|].*)/m;
my ( $corrected, $kept ) = $row =~ /`(\w\w=[^`]+)`/g;

sub in_core_and_ours {
    my ($field) = @_;
    local $ENV{TERMCAP} = "demo:$field";
    return [ map { $_->Tgetent( { TERM => 'demo', OSPEED => 9600 } )->{ '_' . substr $field, 0, 2 } } $core,
        'Term::Cap' ];
}

is_deeply in_core_and_ours($corrected), [ 'a\\', "a:\e[b" ],
  "core truncates $corrected at the escaped colon, and this module does not";
is_deeply in_core_and_ours($kept), [ ("\e[4\\") x 2 ], "both core and this module truncate $kept at the escaped colon";

done_testing;
