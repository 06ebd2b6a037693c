# The XS is built by MakeMaker's own commands, with those of our flags that the user's tools accept.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly script);
use Config;
use Cwd qw(abs_path);
use Test::More;

my $mocks = abs_path('xt/mocks');
Checkout::enter();

# Returns the commands that would compile the XS, build the engine and link them.
sub commands {
    my @perl_arguments = @_;
    quietly( $^X, @perl_arguments );
    return commands_with();
}

# The same for the Makefile that is there, with some variables on make's command line.
sub commands_with {
    my @variables = @_;
    my $plan      = make( '-n', 'linkext', @variables ) =~ s/\\\n//gr;
    return map { $plan =~ /^(.*$_.*)$/m ? $1 : die "make has no command with '$_':\n$plan\n" } ' -c ', 'Engine::build',
      ' -o blib';
}

sub compiler_without {
    my ($pattern) = @_;
    return script(qq{for flag; do case \$flag in $pattern) exit 1 ;; esac; done; exec $Config{cc} "\$@"});
}

my $LINKER_FLAGS = qr/--version-script.*--gc-sections.*--as-needed.*--eh-frame-hdr/;

my ( $compile, $engine, $link ) = commands(qw(Makefile.PL INC=-I/mine CCFLAGS=-DMINE));
like $compile, qr{-I/mine .*-DMINE .*-Ixs -fno-plt }, "the user's INC and CCFLAGS leave ours in place";
like $engine,  qr/-lgcc_eh/,                          'the unwinder is static';
like $link,    $LINKER_FLAGS,                         "GNU's linker takes all four flags";

for my $variable (qw(CC CCFLAGS CCCDLFLAGS DEFINE INC OPTIMIZE LD LDDLFLAGS LDFLAGS LDLOADLIBS OTHERLDFLAGS)) {
    like join( "\n", commands_with("$variable=theirs") ),
      qr/\A(?=.*theirs).*-Ixs -fno-plt.*-lgcc_eh.*$LINKER_FLAGS `cat xs.engine.libs`/s,
      "$variable on make's command line adds to our flags";
}
is_deeply [ commands_with("$_=theirs") ], [ $compile, $engine, $link ], "$_ there changes nothing"
  for qw(CFLAGS CPPFLAGS EXTRALIBS LIBS);

( $compile, $engine, $link ) = commands(
    'Makefile.PL',
    'CC=' . compiler_without('-fno-plt'),
    'LD=' . compiler_without('*--gc-sections | *-dead_strip | -lgcc_eh')
);
unlike $compile, qr/-fno-plt/,                       'a flag that CC= refuses is left out';
unlike $engine,  qr/-lgcc_eh/,                       'and a library that LD= lacks';
like $link,      qr/exports[.]map +-Wl,--as-needed/, 'and a flag that LD= refuses, but no other';

($compile) = commands( "-I$mocks", qw(-MApplePerl Makefile.PL) );
like $compile, qr/-iwithsysroot "\Q$Config{archlibexp}\E.CORE"/, "Apple's Perl finds its headers in the SDK";

done_testing;
