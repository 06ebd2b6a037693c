# The manuals are valid POD, and document every public sub.
use strict;
use warnings;

use Test::More;
use Test::Pod;
use Test::Pod::Coverage;

pod_file_ok($_) for qw(lib/Term/Cap.pm lib/Term/Cap/Terminfo.pm);
pod_coverage_ok( 'Term::Cap', { also_private => [qw(carp croak)] } );
pod_coverage_ok('Term::Cap::Terminfo');

done_testing;
