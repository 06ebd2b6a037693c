# Runs Term::Terminfo's tests of its accessors, with the class name changed to ours.
use strict;
use warnings;
use lib qw(xt/outside xt/lib);

use Oracles qw(read_file scratch write_file);
use Suite;

my ( $folder, $failures ) = ( shift, 0 );
for my $file (qw(t/01get.t t/02names.t)) {
    my $renamed = read_file( Suite::find( $folder, $file ) ) =~ s/\bTerm::Terminfo\b/Term::Cap::Terminfo/gr;
    $failures++ if !Suite::passes( $file, Suite::our_perl(), write_file( scratch() . '/test.t', $renamed ) );
}
exit $failures;
