package SlowPath;

# Wraps each sub that the XS hands a call over to, so that a test can see which path a call took.

use strict;
use warnings;

use Exporter qw(import);
use Term::Cap::Terminfo;

our @EXPORT_OK = qw($took_slow_path %IN_PERL);

# The wrappers set this, and a test clears it.
our $took_slow_path;    ## no critic (ProhibitPackageVars)

# The subs themselves, by name.
our %IN_PERL;

my %GLOBS = (
    ( map { $_ => \$Term::Cap::Terminfo::Private::{$_} } qw(tparm tputs) ),
    map { $_ => \$Term::Cap::Private::{$_} } qw(Tgoto Tputs Tpad Trequire print_to)
);
for my $name ( keys %GLOBS ) {
    $IN_PERL{$name} = *{ $GLOBS{$name} }{CODE};
    no warnings qw(redefine);    ## no critic (ProhibitNoWarnings)
    *{ $GLOBS{$name} } = sub { $took_slow_path = 1; goto &{ $IN_PERL{$name} } };
}

1;
