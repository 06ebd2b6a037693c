# Building, packaging and installing, as a new user would.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly);
use CPAN::Meta;
use Files qw(read_file scratch_directory write_file);
use Test::More;

local $ENV{PERL_CPANM_HOME} = scratch_directory();

my $checkout = Checkout::enter();

# The mirror is an empty directory, so cpanm cannot fetch anything.
sub cpanm {
    my @arguments = @_;
    return quietly( qw(cpanm --verbose --mirror-only --mirror), 'file://' . scratch_directory(), @arguments );
}

sub is_installed_in {
    my ( $prefix, $how ) = @_;
    local $ENV{PERL5LIB} = "$prefix/lib/perl5";
    local $ENV{TERM}     = 'xterm';
    like quietly( $^X, '-MTerm::Cap', '-e', 'print $INC{"Term/Cap.pm"}' ), qr/\A\Q$prefix\E/,
      "$how: perl finds our module ahead of core";
    like quietly( $^X, 'examples/demo.pl' ), qr/\e\[1mTerm::Cap 2\S+ on xterm.*\e\[31mred/s, "$how: the example runs";
    like quietly(qw(perldoc -T -u -U Term::Cap)), qr/on a Rust engine/, "$how: perldoc shows our manual";
    return;
}

my $tarball = scratch_directory() . '/Term-Cap.tar.gz';
{
    local $ENV{CARGO_TARGET_DIR} = scratch_directory() . '/a target';
    my $staging = scratch_directory();
    quietly( $^X, 'Makefile.PL', 'INSTALL_BASE=/base' );
    make('-j4');
    ok -d $ENV{CARGO_TARGET_DIR} && !-e 'target', 'make -j builds in CARGO_TARGET_DIR';
    make( 'install', "DESTDIR=$staging" );
    is_installed_in( "$staging/base", 'installed with INSTALL_BASE and DESTDIR' );
    is quietly( 'find', $staging, '-name', '*termcap*' ), q{}, 'make install does not install the C library';

    unlike make('distcheck'), qr/Not in MANIFEST|No such file/, 'make distcheck finds MANIFEST up to date';
    like make('disttest'),    qr/^Result: PASS/m,               'make disttest passes';
    make('dist');
    write_file( $tarball, read_file( ( glob 'Term-Cap-*.tar.gz' )[0] ) );
    cmp_ok -s $tarball, '<', 2_000_000, 'the tarball is under 2 MB';

    my $source   = 'rust/engine/src/error.rs';
    my $original = read_file($source);
    write_file( $source, $original =~ s/valid termcap file/word that was edited/r );
    make();
    like quietly( $^X, qw(-Mblib -MTerm::Cap -e), 'eval { Term::Cap->Tgetent( { TERM => "none" } ) }; print $@' ),
      qr/word that was edited/, 'an edited Rust file is rebuilt and relinked';
    write_file( $source, $original );

    utime 1, 1, write_file( 'xs/Included.xs', q{} );
    quietly( $^X, 'Makefile.PL' );
    unlike make( '-n', 'Cap.c' ), qr/xsubpp/, 'Cap.c is not regenerated when every XS file is older';
    utime undef, undef, 'xs/Included.xs';
    like make( '-n', 'Cap.c' ), qr/xsubpp/, 'Cap.c is regenerated when any XS file is newer';
    unlink 'xs/Included.xs';
}
make('realclean');
is quietly(qw(git status --short --ignored)), q{}, 'make realclean leaves the checkout clean';

my $unpacked = scratch_directory();
quietly( qw(tar --strip-components=1 -xzf), $tarball, '-C', $unpacked );
for my $crate ( glob "$unpacked/vendor/*" ) {
    ok -s "$crate/LICENSE-MIT", 'the tarball has the licence of ' . $crate =~ s{.*/}{}r;
}
is quietly( 'find', $unpacked, qw(-name *.orig) ), q{},
  "the tarball has no *.orig file for a packager's clean-up to delete";
is quietly( 'find', "$unpacked/vendor", qw(-name *.md -o -iname readme* -o -iname contributing*) ), q{},
  'the vendored crates have no file that a packager would install as our documentation';
my $meta = CPAN::Meta->load_file( "$unpacked/META.json", { lazy_validation => 0 } );
is_deeply [ $meta->name, $meta->licenses, $meta->effective_prereqs->as_string_hash->{runtime}{requires}{perl} ],
  [qw(Term-Cap perl_5 5.012)], 'META.json is valid';

my %modules = map { $_ => read_file("$unpacked/$_") } grep { m{\Alib/.*[.]pm\z} } split q{ }, read_file('MANIFEST');
my %used =
  map { $_ => 1 } map { s/^__END__.*//msr =~ /(?:^|[{;=] *)(?:use|require) +([A-Za-z][\w:]*)/mg } values %modules;
my $runtime = $meta->effective_prereqs->as_string_hash->{runtime};
is_deeply [ sort grep { !/\ATerm::Cap/ } keys %used ],
  [ sort grep { $_ ne 'perl' } map { keys %{$_} } values %{$runtime} ],
  'META.json declares exactly the modules that are used at run time';

my %provided;
for my $file ( keys %modules ) {
    my ( $package, $version ) = $modules{$file} =~ /^package (\S+);.*?^our \$VERSION = '(.*?)'/ms;
    $provided{$package} = { file => $file, version => $version };
}
is_deeply( CPAN::Meta->load_file("$unpacked/$_")->provides, \%provided, "$_ provides every module" )
  for qw(META.json META.yml);

# Debian's own Rust is the oldest that is supported.
for my $rust ( [ 'installed offline', qw(cargo rustc) ],
    [ "installed with Debian's Rust", qw(/usr/bin/cargo /usr/bin/rustc) ] )
{
    my ( $how, @programs ) = @{$rust};
    local @ENV{qw(CARGO RUSTC CARGO_HOME CARGO_NET_OFFLINE)} = ( @programs, scratch_directory(), 'true' );
    my $prefix = scratch_directory();
    like cpanm( '--local-lib', $prefix, $tarball ), qr/^Result: PASS/m, "$how: cpanm builds and tests the tarball";
    is_installed_in( $prefix, $how );
}

my ( $repository, $prefix ) = ( scratch_directory() . '/repo.git', scratch_directory() );
quietly( qw(git clone --bare), $checkout, $repository );
cpanm( '--local-lib', $prefix, "file://$repository" );
is_installed_in( $prefix, 'installed from git' );

done_testing;
