# The manual is sound, and covers the interface.
use strict;
use warnings;

use Test::More;
use Test::Pod;
use Test::Pod::Coverage;

pod_file_ok('lib/Term/Cap.pm');
pod_coverage_ok( 'Term::Cap', { also_private => [qw(carp croak)] } );

done_testing;
