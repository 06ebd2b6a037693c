# Loading Term::Cap::Terminfo also loads Term::Cap. Each case runs in a fresh Perl.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(terminfo_output perl_output);
use Test::More;

local $ENV{TERMCAP} = 'demo:md=<:';
my $BOLD = q{print Term::Cap->Tgetent( { TERM => 'demo', OSPEED => 9600 } )->Tputs('md')};

is terminfo_output("\@INC = (); require Term::Cap; $BOLD"), '<', 'loading Term::Cap::Terminfo also loads Term::Cap';
is terminfo_output( $BOLD, '-MTerm::Cap' ), '<', 'Term::Cap works if it was loaded before Term::Cap::Terminfo';

my $subs = 'print join q{ }, sort grep { defined &{"Term::Cap::$_"} } keys %Term::Cap::';
is terminfo_output($subs), perl_output( '-MTerm::Cap', '-e', $subs ),
  'Term::Cap has the same subs with and without Term::Cap::Terminfo';

SKIP: {
    ## no critic (ProhibitPackageVars)
    skip 'an extension that is linked into Perl cannot be loaded twice', 1
      if !grep { $_ eq 'Term::Cap' } @DynaLoader::dl_modules;
    my $unload = q{delete @Term::Cap::{ grep { !/::/ } keys %Term::Cap:: }; delete $INC{'Term/Cap.pm'};};
    is terminfo_output("\$^W = 0; $unload require Term::Cap; $BOLD"), '<',
      'Term::Cap can be unloaded and reloaded after Term::Cap::Terminfo is loaded';
}

my $load_core = q{$INC{'Term/Cap.pm'} = $Term::Cap::VERSION = 1.17;};
like perl_output( '-e', $load_core . 'eval { require Term::Cap::Terminfo }; print $@' ),
  qr/\ATerm::Cap version \S+ required--this is only version 1[.]17/,
  "Term::Cap::Terminfo dies with a version error if core's Term::Cap is loaded";

done_testing;
