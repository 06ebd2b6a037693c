package Term::Cap::Terminfo::Methods;

# The methods that Term::Cap::Terminfo's own file leaves out.

use strict;
## no critic (RequireUseWarnings) as in Terminfo.pm

our $VERSION = '2.02';

# These come together, so that an object can read and print inside Safe, where they would not compile.
Term::Cap::Private::compile("Term/Cap/Terminfo/$_.pm") for qw(Entry Output);

sub Term::Cap::Private::croak { require Carp; goto &Carp::croak }

# Carp skips the lines of a subclass, which trusts its parent and whom that trusts.
@Term::Cap::Terminfo::CARP_NOT = map { "Term::Cap::Terminfo::$_" } qw(Colour Entry Output);

my %BY_NAME = (
    (
        map { ( $_ => Term::Cap::Terminfo::Entry->can($_) ) } qw(new name path),
        map { ( "get$_", "${_}_by_varname", "${_}_capnames", "${_}_varnames" ) } qw(flag num str)
    ),
    _tparm => \&Term::Cap::Terminfo::Output::tparm,
    tputs  => \&Term::Cap::Terminfo::Output::tputs,

    # These take as long again to compile, and wait for their own first call.
    foreground => _when_called( Colour  => \&Term::Cap::Terminfo::Colour::foreground ),
    background => _when_called( Colour  => \&Term::Cap::Terminfo::Colour::background ),
    nearest    => _when_called( Nearest => \&Term::Cap::Terminfo::Nearest::nearest ),
);

sub by_name { return \%BY_NAME }

# Returns a sub that compiles the part which defines `$code`, and goes on to that.
sub _when_called {
    my ( $part, $code ) = @_;
    return sub { Term::Cap::Private::compile("Term/Cap/Terminfo/$part.pm") if !defined &{$code}; goto &{$code} };
}

1;
