# Runs the test.pl of Term-Cap 1.18, unmodified, against the module in blib.
use strict;
use warnings;
use lib qw(t/lib xt/outside);

use Suite;

my $test = Suite::find( ( shift // q{} ) =~ /\A(.*?)(?:\/test[.]pl)?\z/s, 'test.pl' );
exit !Suite::passes( 'test.pl', Suite::perl_with_ours(), $test );
