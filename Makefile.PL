use 5.012;
use strict;
use warnings;

use lib 'inc';
use ExtUtils::MakeMaker 6.56;
use File::Find qw(find);
use Toolchain;

# To CPAN clients and testers, exit 0 with no Makefile means "a requirement is not met".
sub give_up {
    my ($reason) = @_;
    print {*STDERR} $reason;
    unlink 'Makefile';
    exit 0;
}

give_up("OS unsupported: Term::Cap 2 needs a Unix-like system.\n") if $^O =~ /\A(?:MSWin32|VMS|os390|os2|dos)\z/;
if ( my $problem = Toolchain::rust_problem() ) {
    give_up(<<"END");
Term::Cap 2 needs Rust $Toolchain::OLDEST_RUST or later, but $problem.
Install cargo and rustc from your system's packages (on Debian: apt install cargo)
or with rustup, then run Makefile.PL again.
END
}

require Devel::PPPort;
Devel::PPPort::WriteFile('xs/ppport.h') if !-e 'xs/ppport.h';

my @linker_flags = map { Toolchain::first_linker_flag( 'boot_Term__Cap', @{$_} ) } (
    [ '-Wl,--version-script=xs/exports.map', '-Wl,-exported_symbol,_boot_Term__Cap' ],
    [ '-Wl,--gc-sections',                   '-Wl,-dead_strip' ],
    [ '-Wl,--as-needed',                     '-Wl,-dead_strip_dylibs' ],
);

# Loading the shared unwinder is a large part of start-up, and no panic leaves the extension.
my $libraries = Toolchain::native_libraries();
$libraries =~ s/(?=-lgcc_s\b)/$_ / for Toolchain::first_linker_flag( 'boot_Term__Cap', '-lgcc_eh' );

my $engine = 'xs/engine$(LIB_EXT)';

my %optional = (
    '6.64' => { TEST_REQUIRES => { 'Test::More' => '0.88', 'File::Temp' => 0 } },
);

WriteMakefile(
    NAME               => 'Term::Cap',
    DISTNAME           => 'Term-Cap',
    VERSION_FROM       => 'lib/Term/Cap.pm',
    ABSTRACT_FROM      => 'lib/Term/Cap.pm',
    AUTHOR             => 'The Term::Cap in Rust contributors',
    LICENSE            => 'perl',
    MIN_PERL_VERSION   => '5.012',
    CONFIGURE_REQUIRES => { 'ExtUtils::MakeMaker' => '6.56', 'Devel::PPPort' => 0, 'File::Temp' => 0 },
    PREREQ_PM          => { 'Carp' => 0, 'XSLoader' => 0, 'strict' => 0 },
    META_MERGE         => {
        keywords => [qw(termcap terminfo terminal rust)],
        no_index => { directory => [qw(bench examples inc rust t vendor xt)] },
        x_rust   => { minimum_version => $Toolchain::OLDEST_RUST },
    },
    ( map { $ExtUtils::MakeMaker::VERSION ge $_ ? %{ $optional{$_} } : () } keys %optional ),

    NORECURS    => 1,
    PM          => { 'lib/Term/Cap.pm' => '$(INST_LIB)/Term/Cap.pm' },
    XS          => { 'xs/Cap.xs'       => 'xs/Cap.c' },
    C           => ['xs/Cap.c'],
    H           => [ qw(xs/term_cap.h xs/ppport.h), glob 'xs/*.inc' ],
    OBJECT      => 'xs/Cap$(OBJ_EXT)',
    MYEXTLIB    => $engine,
    LDFROM      => '$(OBJECT)',
    dynamic_lib => { OTHERLDFLAGS => "@linker_flags" },
    clean       => { FILES => "$engine xs/Cap.c xs/Cap\$(OBJ_EXT) bench/build" },
    realclean   => { FILES => 'xs/ppport.h target rust/dev/target rust/fuzz/target Term-Cap-*' },
);

sub engine_sources {
    my @sources = qw(Cargo.toml Cargo.lock);
    my $wanted  = sub { push @sources, $_ if m{/(?:\w+[.]rs|Cargo[.]toml)\z} && !m{/tests/} };
    find( { wanted => $wanted, no_chdir => 1 }, qw(rust/engine rust/ffi rust/host) );
    return join " \\\n\t", sort @sources;
}

# MakeMaker would drop any flag in LIBS that it cannot match to a file, and rustc knows best.
sub MY::const_loadlibs {
    my ( $self, @arguments ) = @_;
    $self->{LDLOADLIBS} = $self->{EXTRALIBS} = $libraries;
    return $self->MM::const_loadlibs(@arguments);
}

sub MY::distdir {
    my ( $self, @arguments ) = @_;
    my $rules = $self->MM::distdir(@arguments);
    $rules =~ s/^(distdir *:.*)$/$1 distcrates/m or die "This MakeMaker has no distdir rule\n";
    return $rules;
}

sub MY::postamble {
    my $sources = engine_sources();
    return <<"END" . <<'END';
ENGINE_SOURCES = $sources
END
TASK = $(PERLRUN) -Iinc -MTasks -e
DEV = --locked --manifest-path rust/dev/Cargo.toml

$(MYEXTLIB) : $(ENGINE_SOURCES)
	$(TASK) 'Tasks::build_engine(@ARGV)' $@

xs/Cap$(OBJ_EXT) : xs/Cap.c $(H_FILES)
	$(CCCMD) $(CCCDLFLAGS) "-I$(PERL_INC)" $(PASTHRU_DEFINE) $(DEFINE) -o $@ xs/Cap.c

distcrates : create_distdir distmeta
	$(TASK) 'Tasks::vendor_crates(@ARGV)' $(DISTVNAME)

install-libtermcap :
	$(TASK) 'Tasks::install_libtermcap(@ARGV)' "$(LIBTERMCAP_PREFIX)" "$(DESTDIR)" $(VERSION)

example : pure_all
	$(NOECHO) $(FULLPERLRUNINST) examples/demo.pl

test-upstream : pure_all
	$(FULLPERLRUN) xt/upstream.pl "$(UPSTREAM)"

test-author : pure_all
	$(FULLPERLRUNINST) -MApp::Prove -e 'my $$p = App::Prove->new; $$p->process_args(@ARGV); exit !$$p->run' -- -b -j2 xt

bench : pure_all
	$(FULLPERLRUN) bench/run.pl

FUZZ_SECONDS = 600
FUZZ_TARGETS = termcap_reader terminfo_reader termcap_expander terminfo_expander

fuzz :
	cd rust/fuzz && mkdir -p corpus && cp -R seeds/*er corpus && tic -x -o corpus/terminfo_reader seeds/terminfo_reader.ti
	for target in $(FUZZ_TARGETS); do \
	    cargo +nightly fuzz run --fuzz-dir rust/fuzz $$target -- -max_total_time=$(FUZZ_SECONDS) -timeout=5 || exit; \
	done

bindings :
	cargo run --quiet $(DEV) --bin bindings > xs/bindings.tmp
	$(MV) xs/bindings.tmp rust/ffi/src/bindings.rs

.PHONY : distcrates install-libtermcap example test-upstream test-author bench fuzz bindings
END
}
