# Runs Term::Terminfo's tests of its accessors, with the class name changed to ours.
use strict;
use warnings;
use lib qw(t/lib xt/lib xt/outside);

use Files qw(read_file scratch_directory write_file);
use Suite;

my ( $directory, $failures ) = ( shift, 0 );
for my $file (qw(t/01get.t t/02names.t)) {
    my $renamed = read_file( Suite::find( $directory, $file ) ) =~ s/\bTerm::Terminfo\b/Term::Cap::Terminfo/gr;
    $failures++
      if !Suite::passes( $file, Suite::perl_with_ours(), write_file( scratch_directory() . '/test.t', $renamed ) );
}
exit $failures;
