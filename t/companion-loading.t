# What Term::Cap::Terminfo loads, and when. Each case needs a Perl of its own.
use strict;
use warnings;
use lib 't/lib';

use File::Spec;
use Fixture qw(companion_output compiled perl_output scratch terminfo_folder write_file);
use Test::More;

local $ENV{TERM}     = 'demo';
local $ENV{TERMINFO} = terminfo_folder( 'demo', compiled( 'demo', colors => 8, setaf => 'F%p1%d', tsl => '<%p1%s>' ) );

my $loaded = 'print join q{ }, sort grep { /^(?:Term|Carp|List|IO|Time)/ } keys %INC';
is companion_output("Term::Cap::Terminfo->columns; $loaded"), 'Term/Cap.pm Term/Cap/Terminfo.pm', 'the size needs no other file';
unlike companion_output("Term::Cap::Terminfo->nearest->tputs( \\*STDOUT, 'tsl', 'x' ); $loaded"), qr/Carp|List|IO|Time/, 'nor does the rest need other modules';

# In a build's own folders XSLoader loads warnings.pm, so %INC would not tell.
is perl_output( '-e', <<'END' ), 'F1', 'nor does any of it ask for warnings.pm';
BEGIN { *CORE::GLOBAL::require = sub { print @_ if caller =~ /^Term/ && $_[0] =~ /warnings/; CORE::require( $_[0] ) } }
use Term::Cap::Terminfo;
print Term::Cap::Terminfo->nearest->foreground(1);
END

my @METHODS = ( qw(new nearest name path size columns lines tparm tputs foreground background),
    map { ( "get$_", "${_}_by_varname", "${_}_capnames", "${_}_varnames" ) } qw(flag num str) );
is companion_output("print grep { !UNIVERSAL::can( 'Term::Cap::Terminfo', \$_ ) } qw(@METHODS none)"), 'none', 'every method is there from the start';
is companion_output('( $@, $! ) = ( "kept", 1 ); Term::Cap::Terminfo->new->foreground(1); print $@, 0 + $!'), 'kept1', 'loading leaves $@ and $! alone';
is companion_output('my $before = keys %ENV; Term::Cap::Terminfo->new->size; print keys(%ENV) - $before'), 0, 'and no variable is added to %ENV';

my $by_hand = q{my $t = bless { str => { tsl => '<%p1%s>' } }, 'Term::Cap::Terminfo';};
is companion_output( $by_hand . 'print $t->tparm( "tsl", "x" )' ), '<x>',     'an object that new did not make has tparm';
is companion_output( $by_hand . 'print $t->getstr("tsl")' ),       '<%p1%s>', 'and the rest';

is companion_output(<<'END'), 'wrapped demo', 'a method can be wrapped before it is loaded';
my $new = \&Term::Cap::Terminfo::new;
no warnings;
*Term::Cap::Terminfo::new = sub { print 'wrapped '; $new->(@_) };
print Term::Cap::Terminfo->new->name;
END
is companion_output(<<'END'), '78', 'or mocked for a while';
no warnings;
{ local *Term::Cap::Terminfo::getnum = sub { 7 }; print Term::Cap::Terminfo->new->getnum('colors') }
print Term::Cap::Terminfo->new->getnum('colors');
END

my $subclass = 'package Mine; @Mine::ISA = "Term::Cap::Terminfo"; sub make { shift->new(@_) } sub AUTOLOAD { "mine" } package main;';
is companion_output( $subclass . 'print Mine->new->name, Mine->new->foreground(1)' ), 'demoF1', "a subclass's AUTOLOAD takes none of them";
like companion_output( $subclass . "\neval { Mine->make('none') }; print \$@" ), qr/ at -e line 2[.]?$/, "and a croak names the subclass's caller";

# With an empty @INC, as after a chroot, no module can be found.
my $use_all = 'my $t = Term::Cap::Terminfo->nearest; $t->tputs( \*STDOUT, "tsl", "x" ); print $t->num_varnames, $t->foreground(1)';
is companion_output("\@INC = (); $use_all"), '<x>max_colorsF1', 'the methods need no module once this one is loaded';
is perl_output( '-T', '-MTerm::Cap::Terminfo', '-e', "\@INC = (); $use_all" ), '<x>max_colorsF1', 'nor under -T';
is perl_output( '-e', "require( ( grep { -f } map { \"\$_/Term/Cap/Terminfo.pm\" } \@INC )[0] ); \@INC = (); $use_all" ), '<x>max_colorsF1',
  'nor if it was loaded by its path';
is companion_output('@INC = (); open my $fh, ">", "/dev/null"; print Term::Cap::Terminfo->new->tputs( $fh, "tsl", "\x{100}" )'), 1,
  'a warning that Carp cannot give is not fatal';

# A packed script gives Perl its modules through a hook, and has no files for them. It may say that
# they lie in the working folder, but what is there is a stranger's.
my $strangers = scratch();
write_file( 'print "stranger"; 1', "$strangers/Term/$_.pm" ) for qw(Cap Cap/Terminfo/Methods);
is perl_output( '-w', '-e', <<'END' . $use_all, $strangers ), '<x>max_colorsF1', 'it works from a packed script';
chdir shift or die;
my @folders = grep { m{\A/} } @INC;
unshift @INC, sub {
    my ($path) = grep { /Terminfo/ && -f } map { "$_/$_[1]" } @folders or return;
    open my $file, '<', $path or die;
    return \"#line 1 $_[1]\n", $file;
};
require Term::Cap::Terminfo;
END

my @relative = map { '-I' . File::Spec->abs2rel($_) } grep { !ref } @INC;
open my $pipe, '-|', $^X, @relative, '-MTerm::Cap::Terminfo', '-e', 'chdir "/"; print Term::Cap::Terminfo->nearest->foreground(1)'
  or die "Cannot run $^X: $!\n";
is scalar <$pipe>, 'F1', 'a script with a relative @INC may change its folder';
close $pipe;

done_testing;
