# A script that loads only Term::Cap::Terminfo has Term::Cap too, though Cap.pm waits for its first call.
# Each case needs a Perl of its own.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(companion_output compiled perl_output terminfo_folder);
use Test::More;

local $ENV{TERM}     = 'demo';
local $ENV{TERMCAP}  = 'demo:md=<:cm=%d,%d:';
local $ENV{TERMPATH} = $0;
local $ENV{TERMINFO} = terminfo_folder( 'demo', compiled( 'demo', colors => 8 ) );

my $TGETENT = 'Term::Cap->Tgetent( { OSPEED => 9600 } )';
my $BOLD    = "print $TGETENT->Tputs('md')";

# The XS hands every call on a locked object to Perl, and a print with $\ set.
my $plain  = 'my $t = bless { _md => "<", md => "<", _cm => "%d,%d" }, "Term::Cap";';
my $locked = $plain . 'Internals::SvREADONLY( %$t, 1 );';

my %first_calls = (
    $BOLD                                                => '<',
    'print Term::Cap::termcap_path()'                    => $0,
    'print Term::Cap->VERSION'                           => $Term::Cap::VERSION,
    'Term::Cap::carp("oh")'                              => "oh at -e line 1.\n",
    'eval { Term::Cap::croak("oh") }; print $@ =~ /^oh/' => 1,
    $locked . '"3" =~ /(3)/; print $t->Tgoto( "cm", $1, 4 )' => '4,3',
    $locked . 'print $t->Tputs("md")'                    => '<',
    $plain . 'print $t->Tpad( "\x{100}" ) eq "\x{100}"'  => 1,
    $plain . 'eval { $t->Trequire("zz") }; print $@'     => "Terminal does not support: (zz) at -e line 1.\n",
    $plain . '$\ = "!"; $t->Tputs( "md", 1, \*STDOUT )'  => '<!',
);
for my $code ( sort keys %first_calls ) {
    my @output = ( companion_output($code), $first_calls{$code} );
    s/(line 1)[.]$/$1/m for @output;    # an old Carp has no full stop
    is $output[0], $output[1], $code;
}

# A sub that Cap.pm gains must get a stand-in too. The one for import goes when it has done its work.
my $subs = 'print join q{ }, sort grep { !/^dl_/ && defined &{"Term::Cap::$_"} } keys %Term::Cap::';
my $alone = perl_output( '-MTerm::Cap', '-e', $subs );
is companion_output("delete \$Term::Cap::{import}; $subs"), $alone, 'every sub is there from the start';
is companion_output("$TGETENT; $subs"),                     $alone, 'and after the first call there is no other';

is companion_output( "\@INC = (); $BOLD", '-T' ), '<', 'the first call needs no file, even under -T';
is companion_output("( \$@, \$! ) = ( 'kept', 1 ); $TGETENT; print \$@, 0 + \$!"), 'kept1', 'and leaves $@ and $! alone';
unlike companion_output( $TGETENT, '-W' ), qr/redefined/, 'and redefines nothing';
is companion_output("print -f \$INC{'Term/Cap.pm'}; \@INC = (); require Term::Cap; $BOLD"), '1<', 'nor does a later require need one';

my $is_compiled = 'print 0 + defined &Term::Cap::Private::run;';
is companion_output("Term::Cap::Terminfo->nearest->foreground(1); $is_compiled"), 0, 'the companion does not compile Cap.pm';
is companion_output("use Term::Cap; $is_compiled"),                               1, 'a later `use Term::Cap` does';
is companion_output( "$is_compiled $BOLD", '-MTerm::Cap' ), '1<', 'and an earlier one is left alone';

is companion_output("\@Mine::ISA = 'Term::Cap'; sub Mine::AUTOLOAD {} print ref Mine->Tgetent( { OSPEED => 1 } )"), 'Mine', 'a subclass finds Tgetent';
is companion_output('@Mine::ISA = qw(Term::Cap Other); sub Other::import { print @_ } Mine->import(1)'), 'Mine1', "and another parent's import";

is companion_output("my \$saved = Term::Cap->can('termcap_path'); $TGETENT; print \$saved->()"), $0, 'a stand-in that was saved goes on working';
is companion_output(<<"END"), 'in<in<', 'a wrapper stays';
my \$inner = \\&Term::Cap::Tgetent;
{ no warnings; *Term::Cap::Tgetent = sub { print 'in'; goto &\$inner } }
$BOLD for 1, 2;
END
is companion_output(<<"END"), "asked<$0", 'a mock is used, and then is gone';
{ no warnings; local *Term::Cap::termcap_path = sub { print 'asked'; return }; $BOLD }
print Term::Cap::termcap_path();
END

# As when a signal handler dies meanwhile.
is companion_output(<<"END"), 'failed<', 'if compiling fails, the next call tries again';
{ no warnings; local *strict::import = sub { die }; eval { $TGETENT } or print 'failed' }
$BOLD;
END

my $unload = q{delete @Term::Cap::{ grep { !/::/ } keys %Term::Cap:: }; delete $INC{'Term/Cap.pm'};};
is companion_output("\$^W = 0; $TGETENT; $unload require Term::Cap; $BOLD"), '<', 'Term::Cap can be unloaded and loaded again';

done_testing;
