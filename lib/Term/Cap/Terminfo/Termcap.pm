package Term::Cap::Terminfo::Termcap;

# Compiles Cap.pm, for a script that loaded Term::Cap::Terminfo first and so has only stand-ins for it.

use strict;
## no critic (RequireUseWarnings) as in Terminfo.pm

our $VERSION = '2.02';

# The script may have wrapped or mocked a stand-in, so those keep their places.
local ( *Term::Cap::Tgetent, *Term::Cap::termcap_path, *Term::Cap::carp, *Term::Cap::croak );    ## no critic (RequireInitializationForLocalVars)
local $Term::Cap::EXTENSION_IS_LOADED = 1;
Term::Cap::Private::compile('Term/Cap.pm');

my %BY_NAME = (
    ( map { ( $_ => Term::Cap->can($_) ) } qw(Tgetent termcap_path carp croak) ),

    # A later `use Term::Cap`. A subclass may have another parent that has an import.
    import => sub { goto &{ $_[0]->can('import') // return } },

    # A call that the XS hands over. Perl gives its name in the package that compiled the stand-in.
    'Private::AUTOLOAD' => sub { goto &{$Term::Cap::Terminfo::AUTOLOAD} },
);

# Those two have done their work, and Term::Cap has neither.
delete $Term::Cap::{import};
delete $Term::Cap::Private::{AUTOLOAD};

sub by_name { return \%BY_NAME }

1;
