# Loads the extension that make has built and calls into Rust, so that a broken one is never installed.
use strict;
use warnings;

local $ENV{TERMCAP} = 'check:cm=%d,%d:';
my $motion = eval {
    require Term::Cap;
    Term::Cap->Tgetent( { TERM => 'check', OSPEED => 9600 } )->Tgoto( 'cm', 9, 4 );
} // die "The Term::Cap that was built does not work, and must not be installed:\n$@\n";
die "The Term::Cap that was built gives '$motion' for '4,9', and must not be installed.\n" if $motion ne '4,9';
