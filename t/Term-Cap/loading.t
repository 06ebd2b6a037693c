# Ours is the module that loads, and it loads where core's does.
use strict;
use warnings;
use lib 't/lib';

use B ();
use Fixture qw(perl_output);
use Test::More;

cmp_ok $Term::Cap::VERSION, '>=', 2, 'the version is ours';
ok B::svref_2object( Term::Cap->can($_) )->XSUB, "$_ is an XSUB" for qw(Tputs Tgoto Tpad Trequire);

my @subs = grep { defined &{"Term::Cap::$_"} && !/\A(?:bootstrap|dl_)/ } keys %Term::Cap::;
is_deeply [ sort @subs ], [qw(Tgetent Tgoto Tpad Tputs Trequire carp croak termcap_path)], "a subclass inherits only core's subs";

local $ENV{TERM}        = 'demo';
local $ENV{TERMCAP}     = 'demo:us=<:ue=>:md=[:me=]:';
local $ENV{PERL_RL}     = 'Stub';
local $ENV{PERLDB_OPTS} = 'NonStop=1 noTTY=1';

my $ornaments = 'Term::ReadLine::TermCap->ornaments(1); print @Term::ReadLine::TermCap::rl_term_set';
is perl_output( '-MTerm::ReadLine', '-e', $ornaments ), '<>[]', "Term::ReadLine's ornaments";

my $script = 'my $t = Term::Cap->Tgetent; $t->Tputs( "md", 1, \*STDOUT ); print $Term::Cap::VERSION;'
  . "\neval { \$t->Trequire('zz') }; print \$@ =~ /( at -e line \\d+)/";
is perl_output( '-d', '-MTerm::Cap', '-e', $script ), "[$Term::Cap::VERSION at -e line 2", 'under the debugger';

done_testing;
