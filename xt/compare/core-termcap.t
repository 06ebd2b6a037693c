# Compares this module with core on every name of every entry in tctest's termcap files.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Differences;
use Documented;
use Files   qw(read_file);
use Oracles qw(database_files entry_names);
use Test::More;

my $differences = Differences->new;
my $count       = 0;
delete $ENV{TERMCAP};
for my $path ( database_files() ) {
    local $ENV{TERMPATH} = $path;
    my $entries = Model::index_entries( read_file($path) );
    for my $names ( entry_names($path) ) {
        my $subject = $path =~ s{.*/}{}r . " $names->[0]";
        my ($object) = map { $differences->compare_entry( $subject, $entries, $_ ) } grep { length } @{$names};
        $differences->compare_methods( $subject, $object ) if $object;
        $count++;
    }
}
cmp_ok $count, '>', 1000, "over 1,000 termcap entries were compared with core ($count)";
$differences->report('entries');
is_deeply $differences->counts, Documented::corrections('termcap'),
  'differences.md has the right termcap count for each correction';

done_testing;
