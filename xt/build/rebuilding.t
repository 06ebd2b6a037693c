# make rebuilds the engine when the user's cargo settings change, and installs only an extension that works.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Checkout qw(make quietly run_quietly);
use Config;
use Files    qw(read_file scratch_directory write_file);
use Programs qw(output_of);
use Test::More;

Checkout::enter();

# These tests build the engine several times, and do not need it to be fast.
local @ENV{qw(CARGO_PROFILE_RELEASE_OPT_LEVEL CARGO_PROFILE_RELEASE_LTO)} = qw(0 off);

my ($host) = output_of(qw(rustc -vV)) =~ /^host: (\S+)/m;

quietly( $^X, qw(Makefile.PL INSTALL_BASE=/base LIBS=-ltinfo) );
like make(),                        qr/-o blib.*-ltinfo/s, 'LIBS= reaches the link command';
unlike read_file('xs/engine.libs'), qr/-lpanel/,           'xs/engine.libs has no -lpanel before RUSTFLAGS adds it';
{
    local $ENV{CARGO} = '/no/such/cargo';
    unlike make(), qr/Engine::build/, 'with nothing changed, make needs no cargo';
}
{
    local $ENV{RUSTFLAGS} = '-l panel';
    like make(), qr/Compiling term-cap-engine.*-o blib/s, 'a change of RUSTFLAGS rebuilds the engine';
    like read_file('xs/engine.libs'), qr/-lpanel/,        'a library in RUSTFLAGS is added to xs/engine.libs';

    local $ENV{CARGO_BUILD_TARGET} = $host;
    make();
    ok -s "target/$host/release/libterm_cap_ffi.a", 'a change of CARGO_BUILD_TARGET rebuilds the engine';
}
{
    local @ENV{qw(CARGO CARGO_BUILD_TARGET)} = ( '/no/such/cargo', $host );
    unlike make(qw(test TEST_FILES=t/Term-Cap/tpad.t)), qr/Engine::build/,
      'unsetting RUSTFLAGS does not rebuild the engine';

    local $ENV{RUSTFLAGS} = '-l other';
    for my $goal (qw(install pure_install)) {
        my $staging = scratch_directory();
        make( $goal, "DESTDIR=$staging" );
        ok -d "$staging/base/lib", "make $goal installs the last build without cargo, even if RUSTFLAGS has changed";
    }
}
{
    utime undef, undef, 'Cargo.toml';
    make();
    local $ENV{RUSTFLAGS} = '-l panel';
    like make(), qr/Engine::build/, 'restoring RUSTFLAGS after a build without it rebuilds the engine';
}

# Simulate a cross build, whose extension is valid but for another architecture: change e_machine in the ELF header.
{
    my ( $extension, $staging ) = ( "blib/arch/auto/Term/Cap/Cap.$Config{dlext}", scratch_directory() );
    my $bytes = read_file($extension);
    substr $bytes, 18, 2, pack 'v', 22;
    write_file( $extension, $bytes );
    my ($advice) = ( run_quietly( $Config{make} ) )[0] =~ /cross build.*?(CHECK_EXTENSION=\S+)/s;
    is $advice, 'CHECK_EXTENSION=:', 'a cross build is told how to skip the extension check';
    make( 'install', "DESTDIR=$staging", $advice );
    ok -d "$staging/base/lib", 'a cross build installs with CHECK_EXTENSION=:';
}

# Apple's linker ignores an archive for another architecture. An empty archive has the same effect.
{
    write_file( 'xs/engine.a', "!<arch>\n" );
    my $staging = scratch_directory();
    my ( $report, $status ) = run_quietly( $Config{make}, 'install', "DESTDIR=$staging" );
    ok $status, 'with an empty engine, make install fails';
    like $report, qr/undefined symbol.*must not be installed/s,
      'with an empty engine, make install reports the undefined symbol';
    ok !-e "$staging/base", 'with an empty engine, nothing is installed';
}

done_testing;
