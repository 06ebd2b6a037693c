package Term::Cap::Terminfo::Methods;

# The methods that Term::Cap::Terminfo's own file leaves out.

use strict;
use warnings;

# These come together, so that an object can read and print inside Safe or after a chroot, where no
# file can be loaded.
use Term::Cap::Terminfo::Entry  ();
use Term::Cap::Terminfo::Output ();

our $VERSION = '2.02';

# Carp skips the lines of a subclass, which trusts its parent and whom that trusts.
@Term::Cap::Terminfo::CARP_NOT = map { "Term::Cap::Terminfo::$_" } qw(Colour Entry Output);

our %BY_NAME = (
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

# Returns a sub that loads the file which defines `$code`, and goes on to that.
sub _when_called {
    my ( $file, $code ) = @_;
    my $load = sub { local ( $@, $! ) = ( q{}, 0 ); require "Term/Cap/Terminfo/$file.pm" };    ## no critic (RequireBarewordIncludes)

    # A relative folder in @INC would be lost at the script's first chdir.
    $load->() if index( __FILE__, q{/} ) != 0;
    return sub { $load->() if !defined &{$code}; goto &{$code} };
}

1;
