# A script that loads only Term::Cap::Terminfo has Term::Cap too, though Cap.pm waits for its first call.
# Each case needs a Perl of its own.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(compiled perl_output terminfo_folder);
use Test::More;

local $ENV{TERM}     = 'demo';
local $ENV{TERMCAP}  = 'demo:md=<:cm=%d,%d:';
local $ENV{TERMPATH} = $0;
local $ENV{TERMINFO} = terminfo_folder( 'demo', compiled( 'demo', colors => 8 ) );

my $SHOW_WARNINGS = 'BEGIN { $SIG{__WARN__} = sub { print @_ } }';

sub script {
    my ( $code, @switches ) = @_;
    return perl_output( '-w', @switches, '-e', "$SHOW_WARNINGS use Term::Cap::Terminfo; $code" );
}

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
    my @output = ( script($code), $first_calls{$code} );
    s/(line 1)[.]$/$1/m for @output;    # an old Carp has no full stop
    is $output[0], $output[1], $code;
}

# A sub that Cap.pm gains must get a stand-in too.
my $subs = 'print join q{ }, sort grep { !/^dl_/ && defined &{"Term::Cap::$_"} } keys %Term::Cap::';
is script($subs), perl_output( '-MTerm::Cap', '-e', $subs ), 'every sub is there from the start';

is script( "\@INC = (); $BOLD", '-T' ), '<', 'the first call needs no file, even under -T';
is script("( \$@, \$! ) = ( 'kept', 1 ); $TGETENT; print \$@, 0 + \$!"), 'kept1', 'and leaves $@ and $! alone';
is script("$TGETENT; require Term::Cap; print -f \$INC{'Term/Cap.pm'}"), 1,       'after it, Term::Cap counts as loaded';
is script("\@Mine::ISA = 'Term::Cap'; sub Mine::AUTOLOAD {} print ref Mine->Tgetent( { OSPEED => 1 } )"), 'Mine', 'a subclass finds Tgetent';

my $names = 'use B; print join q{ }, map { B::svref_2object( \&{"Term::Cap::$_"} )->GV->NAME } qw(Tgetent croak Private::Tgoto)';
is script("use Term::Cap; $names"), 'Tgetent croak Tgoto', 'a later `use Term::Cap` replaces the stand-ins, without a warning';
unlike script( 'use Term::Cap', '-W' ), qr/redefined/, 'even under -W';
is script( "print \$INC{'Term/Cap.pm'} && $TGETENT && 1; $names", '-MTerm::Cap' ), '1Tgetent croak Tgoto', 'an earlier one gets none';

# A stand-in that went on to whatever has its name would call itself for ever.
my $quiet = 'alarm 60; $^W = 0;';
is script("$quiet { local *Term::Cap::Tgetent; require Term::Cap } $BOLD"), '<', 'a stand-in works when `local` puts it back';
is script("$quiet my \$inner = \\&Term::Cap::Tgetent; *Term::Cap::Tgetent = sub { print 'in'; goto &\$inner }; $BOLD"), 'in<',
  'and inside a wrapper';

# Cap.pm must tell the extension that is loaded from one that is gone, or never was.
my $reload = "delete \$INC{'Term/Cap.pm'}; require Term::Cap; $BOLD";
is script("$quiet delete \@Term::Cap::{ grep { !/::/ } keys %Term::Cap:: }; $reload"), '<', 'Term::Cap can be unloaded and loaded again';
is perl_output( '-e', "sub Term::Cap::Tgoto {} $reload" ), '<', "or loaded over another of its name";

done_testing;
