# Our compiler and linker flags take effect when the user adds other flags, and when a tool rejects some of ours.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly script);
use Config;
use Cwd      qw(abs_path);
use Files    qw(scratch_path write_file);
use Oracles  qw(compile_c);
use Programs qw(output_of);
use Test::More;

my $mocks = abs_path('xt/mocks');
Checkout::enter();
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO)} = qw(0 off);

# These flags turn off the system compiler's defaults and link in an unused function, so that our flags have an effect.
my $unused    = compile_c( write_file( scratch_path() . '.c', "void never_called(void) {}\n" ), qw(-c -fPIC) );
my $LDDLFLAGS = "-shared -Wl,--no-as-needed -Wl,--no-eh-frame-hdr $unused";

# The aim of each of our flags, with a readelf option and a pattern that matches readelf's output if the aim is missed.
my %MISSED_IF = (
    'Perl is called directly'    => [ '--relocs',   qr/JUMP_SLOT.* Perl_/ ],
    'the engine is not exported' => [ '--dyn-syms', qr/ tc_tgoto$/m ],
    'unused code is dropped'     => [ '--syms',     qr/ never_called$/m ],
    'libm is not loaded'         => [ '--dynamic',  qr/libm[.]so/ ],
    'the unwinder is static'     => [ '--dyn-syms', qr/ UND _Unwind_/ ],
    'the unwinder has its index' => [ '--segments', qr/\A(?!.*GNU_EH_FRAME)/s ],
);

# Compiles and links the XS, with some variables on make's command line. Returns what make printed.
sub build {
    my @variables = @_;
    unlink 'Cap.o';
    return make(@variables);
}

sub missed_aims {
    my @readelf = ( qw(readelf --wide), "blib/arch/auto/Term/Cap/Cap.$Config{dlext}" );
    return [ grep { output_of( @readelf, $MISSED_IF{$_}[0] ) =~ $MISSED_IF{$_}[1] } sort keys %MISSED_IF ];
}

sub compiler_without {
    my ($pattern) = @_;
    return script(qq{for flag; do case \$flag in $pattern) exit 1 ;; esac; done; exec $Config{cc} "\$@"});
}

subtest "the user's flags add to ours" => sub {
    quietly( $^X, qw(Makefile.PL OPTIMIZE=-O0 INC=-I/mine), "CCFLAGS=$Config{ccflags} -DMINE", "LDDLFLAGS=$LDDLFLAGS" );
    like build(), qr{(?=.*-I/mine).*-DMINE}, 'INC and CCFLAGS passed to Makefile.PL are used';
    is_deeply missed_aims(), [], 'our flags still take effect when the user passes flags to Makefile.PL';

    my %needs = ( ( map { $_ => $Config{ lc() } } qw(CC CCFLAGS CCCDLFLAGS LD) ), LDDLFLAGS => $LDDLFLAGS );
    for my $variable ( sort( keys %needs ), qw(DEFINE INC OPTIMIZE LDLOADLIBS OTHERLDFLAGS) ) {
        like build( "$variable=" . ( $needs{$variable} // q{} ) . ' -DTHEIRS' ), qr/-DTHEIRS/,
          "$variable on make's command line is used";
        is_deeply missed_aims(), [], "our flags still take effect with $variable on make's command line";
    }
    build( map { "$_=-DTHEIRS" } qw(CFLAGS CPPFLAGS EXTRALIBS LDFLAGS LIBS) );
    is_deeply missed_aims(), [],
      'our flags still take effect when a packager sets CFLAGS, CPPFLAGS, EXTRALIBS, LDFLAGS and LIBS';
};

subtest 'only the flag that a tool rejects is omitted' => sub {
    my %aim_by_flag = (
        '-fno-plt'           => 'Perl is called directly',
        '*--gc-sections'     => 'unused code is dropped',
        '*--as-needed'       => 'libm is not loaded',
        '-lgcc_eh'           => 'the unwinder is static',
        '-Wl,--eh-frame-hdr' => 'the unwinder has its index',
    );
    my $apples_flags = '*-dead_strip*';
    for my $flag ( sort keys %aim_by_flag ) {
        my $tool = ( $flag eq '-fno-plt' ? 'CC=' : 'LD=' ) . compiler_without("$flag | $apples_flags");
        quietly( $^X, qw(Makefile.PL OPTIMIZE=-O0), "LDDLFLAGS=$LDDLFLAGS", $tool );
        build();
        is_deeply missed_aims(), [ $aim_by_flag{$flag} ], "when a tool rejects $flag, only that flag is omitted";
    }
};

quietly( $^X, "-I$mocks", qw(-MApplePerl Makefile.PL) );
unlink 'Cap.o';
like make(qw(-n Cap.o)), qr/-iwithsysroot "\Q$Config{archlibexp}\E.CORE"/, "Apple's Perl finds its headers in the SDK";

done_testing;
