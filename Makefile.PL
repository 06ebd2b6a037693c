use 5.012;
use strict;
use warnings;

use lib 'inc';
use Compiler;
use Config;
use Engine;
use ExtUtils::MakeMaker 6.56;
use File::Find qw(find);
use Rust;
use Text::ParseWords qw(shellwords);

# To CPAN clients and testers, exit 0 with no Makefile means "a requirement is not met".
sub give_up {
    my ($reason) = @_;
    print {*STDERR} $reason;
    unlink 'Makefile';
    exit 0;
}

give_up("OS unsupported: Term::Cap 2 needs a Unix-like system.\n") if $^O =~ /\A(?:MSWin32|VMS|os390|os2|dos)\z/;
eval { Rust::check_installation(); 1 } or give_up($@);

sub files_matching {
    my ( $pattern, @folders ) = @_;
    my @files;
    find( { wanted => sub { push @files, $_ if /$pattern/ }, no_chdir => 1 }, @folders );
    @files = sort @files;
    return @files;
}

my ( %modules, %provides );
for my $file ( files_matching( qr{/\w+[.]pm\z}, 'lib' ) ) {
    my ($path) = $file =~ m{\Alib/(.*)[.]pm\z};
    $modules{$file} = "\$(INST_LIB)/$path.pm";
    $provides{ join q{::}, split m{/}, $path } = { file => $file, version => MM->parse_version($file) };
}

require Devel::PPPort;
Devel::PPPort::WriteFile('xs/ppport.h') if !-e 'xs/ppport.h';

my @linker_flags = map { Compiler::first_linker_flag( @{$_} ) } (
    [ '-Wl,--version-script=xs/exports.map', '-Wl,-exported_symbol,_boot_Term__Cap' ],
    [ '-Wl,--gc-sections',                   '-Wl,-dead_strip' ],
    [ '-Wl,--as-needed',                     '-Wl,-dead_strip_dylibs' ],
);

# A method makes a few calls into Perl, and to skip the linker's stub for each saves a twentieth of its time.
my @xs_flags = Compiler::first_linker_flag('-fno-plt');

my @modules_for_tests = qw(
  B Config Cwd Encode Exporter File::Path File::Spec File::Temp Hash::Util IO::File MIME::Base64 POSIX Safe Scalar::Util Storable
  Term::ReadLine Tie::Hash Time::HiRes if lib overload parent
);

my %optional = (
    '6.64' => { TEST_REQUIRES => { 'Test::More' => '0.88', map { $_ => 0 } @modules_for_tests } },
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
    PREREQ_PM          => { map { $_ => 0 } qw(Carp IO::Handle XSLoader strict warnings) },
    META_MERGE         => {
        recommends => { 'Time::HiRes' => 0 },
        keywords => [qw(termcap terminfo terminal rust)],
        no_index => { directory => [qw(bench examples inc rust t vendor xt)] },
        provides => \%provides,
        x_rust   => { minimum_version => $Rust::OLDEST },
    },
    ( map { $ExtUtils::MakeMaker::VERSION ge $_ ? %{ $optional{$_} } : () } keys %optional ),

    NORECURS    => 1,
    PM          => \%modules,
    XS          => { 'xs/Cap.xs' => 'xs/Cap.c' },
    C           => ['xs/Cap.c'],
    H           => [ qw(xs/term_cap.h xs/ppport.h), glob 'xs/*.inc' ],
    OBJECT      => 'xs/Cap$(OBJ_EXT)',
    MYEXTLIB    => 'xs/engine$(LIB_EXT)',
    LDFROM      => '$(OBJECT)',
    dynamic_lib => { OTHERLDFLAGS => "@linker_flags" },
    test        => { TESTS => 't/*.t t/*/*.t' },
    clean       => { FILES => 'xs/engine.* xs/Cap.c xs/Cap$(OBJ_EXT) bench/build probe-*' },
    realclean   => { FILES => 'MANIFEST.bak xs/ppport.h target inc/probe/target rust/dev/target rust/fuzz/target Term-Cap-*' },
);

# This is the first hook that sees the user's CC=, LIBS= and the like, and no Makefile exists yet.
sub MY::post_initialize {
    my ($self) = @_;
    my @cc     = shellwords( map { $self->{$_} // $Config{ lc $_ } // q{} } qw(CC CCFLAGS LDFLAGS LDLOADLIBS) );
    my @probes = eval { Engine::targets(@cc) } or give_up($@);
    print "The engine will be built for $_->{target}\n" for @probes;
    return q{};
}

# Rust's libraries follow the user's. They depend on settings that may yet change, so make finds them.
sub MY::const_loadlibs {
    my ( $self, @arguments ) = @_;
    my $users = $self->{LDLOADLIBS} // q{};
    $self->{$_} .= ' `cat xs/engine.libs`' for qw(LDLOADLIBS EXTRALIBS);
    return $self->MM::const_loadlibs(@arguments) . "USER_LIBS = $users\n";
}

sub MY::distdir {
    my ( $self, @arguments ) = @_;
    my $rules = $self->MM::distdir(@arguments);
    $rules =~ s/^(distdir *:.*)$/$1 distcrates/m or die "This MakeMaker has no distdir rule\n";
    return $rules;
}

sub MY::postamble {
    my @xs      = glob 'xs/*.xs';
    my @rust    = files_matching( qr{/(?:\w+[.]rs|Cargo[.]toml)\z}, qw(rust/engine rust/ffi rust/host) );
    my $sources = join " \\\n\t", qw(Cargo.toml Cargo.lock), grep { !m{/tests/} } @rust;
    return <<"END" . <<'END';
XS_SOURCES = @xs
XS_FLAGS = @xs_flags
ENGINE_SOURCES = $sources
END
DEV = --locked --manifest-path rust/dev/Cargo.toml

# make does not share its job slots with these commands, and cargo would complain of that.
TASK = MAKEFLAGS= MFLAGS= $(PERLRUN) -Iinc

xs/engine.settings : FORCE
	$(NOECHO) $(TASK) -MEngine -e 'Engine::record_settings(@ARGV)' $@

$(MYEXTLIB) : $(ENGINE_SOURCES) xs/engine.settings $(FIRST_MAKEFILE)
	$(TASK) -MEngine -e 'Engine::build(@ARGV)' $@ xs/engine.libs $(CC) $(CCFLAGS) $(LDFLAGS) $(USER_LIBS)

xs/Cap.c : $(XS_SOURCES)

xs/Cap$(OBJ_EXT) : xs/Cap.c $(H_FILES)
	$(CCCMD) $(CCCDLFLAGS) $(XS_FLAGS) "-I$(PERL_INC)" $(PASTHRU_DEFINE) $(DEFINE) -o $@ xs/Cap.c

CHECK_EXTENSION = PERL_DL_NONLAZY=1 $(FULLPERLRUNINST) inc/check-extension.pl

pure_all :: pm_to_blib linkext
	$(NOECHO) test "$(LINKTYPE)" = static || $(CHECK_EXTENSION)

distcrates : create_distdir distmeta
	$(TASK) -MCrates -e 'Crates::vendor(@ARGV)' $(DISTVNAME)

install-libtermcap :
	$(TASK) -MCLibrary -e 'CLibrary::install(@ARGV)' version $(VERSION) destdir "$(DESTDIR)" \
	    prefix "$(LIBTERMCAP_PREFIX)" lib "$(LIBTERMCAP_LIBDIR)" \
	    include "$(LIBTERMCAP_INCLUDEDIR)" man "$(LIBTERMCAP_MANDIR)"

example : pure_all
	$(NOECHO) $(FULLPERLRUNINST) examples/demo.pl

test-upstream : pure_all
	$(FULLPERLRUN) xt/outside/term-cap.pl "$(UPSTREAM)"

test-term-screen : pure_all
	$(FULLPERLRUN) xt/outside/term-screen.pl "$(UPSTREAM)"

test-term-terminfo : pure_all
	$(FULLPERLRUN) xt/outside/term-terminfo.pl "$(UPSTREAM)"

test-author : pure_all
	$(FULLPERLRUNINST) -MApp::Prove -e 'my $$p = App::Prove->new; $$p->process_args(@ARGV); exit !$$p->run' -- -b -r -j2 xt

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

.PHONY : distcrates install-libtermcap example bench fuzz bindings
.PHONY : test-upstream test-term-screen test-term-terminfo test-author
END
}
