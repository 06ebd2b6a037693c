# Loads the extension that make has built and calls into Rust, so that a broken build is never installed.
use strict;
use warnings;

local $ENV{TERMCAP} = 'check:cm=%d,%d:';
my $motion = eval {
    require Term::Cap;
    Term::Cap->Tgetent( { TERM => 'check', OSPEED => 9600 } )->Tgoto( 'cm', 9, 4 );
} // die <<"END";
This Perl cannot use the Term::Cap that was built:
$@
In a cross build this is expected: pass CHECK_EXTENSION=: to each make
command to skip this check. Otherwise the module must not be installed.
END
die "The Term::Cap that was built gives '$motion' for '4,9', and must not be installed.\n" if $motion ne '4,9';
