package CleanPerl;

# Removes the environment variables that change how Perl behaves, for a test and for the Perls that it starts.

use strict;
use warnings;

# Perl reads these variables at start-up, so they have already changed its I/O layers, modules or signal handling.
# If any was set, the test re-executes itself without them.
my $must_restart = grep { defined } delete @ENV{qw(PERL5OPT PERLIO PERL_SIGNALS PERL_UNICODE)};

delete @ENV{ grep { /\A(?:LANG|LC_|PERL5DB|PERLDB_|PERL_RL\z)/ } keys %ENV };

if ( $must_restart && $0 =~ /[.]t\z/ ) {
    exec $^X, ( map { "-I$_" } grep { !ref } @INC ), $0, @ARGV or die "Cannot run $^X: $!\n";
}

1;
