package Term::Cap::Terminfo::Methods;

# Loads the methods that Term::Cap::Terminfo's own file leaves out.

use strict;
use warnings;

# These come together, so that an object works inside Safe or after a chroot, where no file can be loaded.
use Term::Cap::Terminfo::Entry  ();
use Term::Cap::Terminfo::Output ();

our $VERSION = '2.02';

# Carp skips the lines of a subclass, which trusts its parent and whom that trusts.
@Term::Cap::Terminfo::CARP_NOT = map { "Term::Cap::Terminfo::$_" } qw(Colour Entry Methods Output);

# These take as long again to compile, and wait for their first call.
my %FILE_WITH = ( foreground => 'Colour', background => 'Colour', nearest => 'Nearest' );
sub Term::Cap::Terminfo::foreground;
sub Term::Cap::Terminfo::background;
sub Term::Cap::Terminfo::nearest;

# Returns the sub that AUTOLOAD was called for, or croaks as Perl would.
sub find {
    my ( $full_name, $invocant ) = @_;
    my $method = substr $full_name, 1 + rindex $full_name, q{:};
    _load( $FILE_WITH{$method} ) if $FILE_WITH{$method};
    return Term::Cap::Terminfo->can($method)
      // Term::Cap::croak( sprintf q{Can't locate object method "%s" via package "%s"}, $method, ref $invocant || $invocant );
}

sub _load {
    my ($file) = @_;
    local ( $@, $! ) = ( q{}, 0 );
    return require "Term/Cap/Terminfo/$file.pm";
}

# A relative folder in @INC would be lost at the script's first chdir.
if ( index( __FILE__, q{/} ) != 0 ) {
    for my $file ( values %FILE_WITH ) { _load($file) }
}

1;
