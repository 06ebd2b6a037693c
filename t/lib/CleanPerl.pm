package CleanPerl;

# Keeps a tester's settings for Perl itself away from a test, and from the Perls that it starts.

use strict;
use warnings;

# These have already changed this Perl's layers, modules or signals, so the test starts again without them.
my $has_acted = grep { defined } delete @ENV{qw(PERL5OPT PERLIO PERL_SIGNALS PERL_UNICODE)};

delete @ENV{ grep { /\A(?:LANG|LC_|PERL5DB|PERLDB_|PERL_RL\z)/ } keys %ENV };

if ( $has_acted && $0 =~ /[.]t\z/ ) {
    exec $^X, ( map { "-I$_" } grep { !ref } @INC ), $0, @ARGV or die "Cannot run $^X: $!\n";
}

1;
